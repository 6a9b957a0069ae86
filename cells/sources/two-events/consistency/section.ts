import { joinWords } from "../../../../src/common/words.js";
import { type Block, prose, table } from "../../../../src/report/blocks.js";
import { testColumns, testEntries } from "../../../../src/report/common-tables.js";
import { ofResult } from "../../../../src/report/format.js";
import type { Consistency } from "./result.js";
import { HYPOTHESES, sortHypotheses, type Verdicts } from "./verdicts.js";

export function consistencySection(tests: Consistency, alpha: number): Block[] {
  const verdicts = sortHypotheses(tests, alpha);
  const opening = prose`An unstratified estimate is consistent if any one of three conditions holds: marked fish mix
      completely with the rest, every fish is as likely to be marked, or every fish is as likely to be examined
      (Seber 1982). ${describeVerdicts(verdicts, alpha)}`;
  if (verdicts.untested.length === HYPOTHESES.length) return [opening];
  return [
    opening,
    table({
      caption: "Chi-square tests of the conditions for an unstratified estimate.",
      columns: [{ label: "Hypothesis" }, ...testColumns()],
      rows: HYPOTHESES.map(({ name, hypothesis }) => [
        hypothesis,
        ...ofResult(`consistency.${name}`, ...testEntries(tests[name], alpha)),
      ]),
    }),
  ];
}

function describeVerdicts({ rejected, standing }: Verdicts, alpha: number): string {
  if (standing.length > 0)
    return `At α = ${alpha} the data do not reject ${joinWords(standing, "or")}, so the fish may be pooled.`;
  if (rejected.length === HYPOTHESES.length)
    return `At α = ${alpha} all three tests are rejected, so an unstratified estimate may be biased.`;
  if (rejected.length === 0) return "None can be tested, for want of strata or of recaptures.";
  return `At α = ${alpha} the data reject ${joinWords(rejected)}, and these strata cannot test the rest.`;
}
