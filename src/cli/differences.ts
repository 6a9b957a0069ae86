import { unique } from "../common/lists.js";
import { countOf, joinWords } from "../common/words.js";
import type { ExplainedDiscrepancy } from "../publish/corrections/explain.js";
import type { Discrepancy } from "../publish/discrepancies.js";

const MOST_LISTED = 15;

export function listDifferences(differences: readonly Discrepancy[]): string[] {
  const lines = differences
    .slice(0, MOST_LISTED)
    .map(({ place, inFile, recomputed }) => `  ${place}: the file has ${inFile}, and recomputing gives ${recomputed}`);
  const unlisted = differences.slice(MOST_LISTED);
  if (unlisted.length === 0) return lines;
  const cells = unique(unlisted.flatMap(({ result }) => result?.[0] ?? []));
  return [
    ...lines,
    `  and ${countOf(unlisted.length, "more difference")}${cells.length > 0 ? `, in ${joinWords(cells)}` : ""}`,
  ];
}

/** Lists the differences under the corrections that explain them. Those that none explains come first. */
export function listByCorrection(differences: readonly ExplainedDiscrepancy[]): string[] {
  const namesOf = ({ corrections }: ExplainedDiscrepancy): string => joinWords(corrections.map(({ name }) => name));
  const unexplained = differences.filter(({ corrections }) => corrections.length === 0);
  const explained = differences.filter(({ corrections }) => corrections.length > 0);
  const groups = unique(explained.map(namesOf)).flatMap((names) => {
    const group = explained.filter((difference) => namesOf(difference) === names);
    const subject =
      group[0]?.corrections.length === 1 ? `correction ${names} explains` : `corrections ${names} explain`;
    return [`The ${subject} ${countOf(group.length, "difference")}:`, ...listDifferences(group)];
  });
  const used = unique(explained.flatMap(({ corrections }) => corrections));
  return [
    unexplained.length > 0
      ? `No correction explains ${countOf(unexplained.length, "difference")}:`
      : "Every difference is in a result that has been corrected since the file was made.",
    ...listDifferences(unexplained),
    ...groups,
    ...(used.length > 0 ? ["What was corrected (see docs/corrections.md):"] : []),
    ...used.map(({ name, summary }) => `  ${name}: ${summary}`),
  ];
}
