import { joinWords } from "../../../../src/common/words.js";
import { type Block, type Entry, prose, table } from "../../../../src/report/blocks.js";
import { pEntry } from "../../../../src/report/common-tables.js";
import type { Crews } from "./result.js";

export function crewsSection({ teams, verdict }: Crews, alpha: number): Block[] {
  const [first] = teams;
  if (!first) return [prose`${verdict}`];
  const labels = teams.map(({ crews }) => crews.join(" + "));
  const footnote = "A star marks a test that is rejected, and a dash one that cannot be made.";
  return [
    prose`Crews are compared on the tides that they fished together: ${joinWords(teams.map(({ tides }, t) => `${tides} for ${labels[t]}`))}.`,
    table({
      caption: "P-values of the two-factor analysis of variance, for the statistics of single sets.",
      columns: [
        { label: "Crews" },
        { label: "Statistic", words: true },
        { label: "Interaction" },
        { label: "Tide" },
        { label: "Crew" },
      ],
      rows: teams.flatMap(({ bySet }, t) =>
        bySet.map(({ statistic, interaction, tide, crew }, row): Entry[] => [
          row === 0 ? (labels[t] ?? "") : "",
          statistic,
          ...[interaction, tide, crew].map((test) => pEntry(test, alpha)),
        ]),
      ),
      footnote: `${footnote} Where the interaction is rejected, the crews differ on some tides, and the other two tests say little.`,
    }),
    table({
      caption: "P-values of Wilcoxon's test for two crews and Quade's for more, for the statistics of whole tides.",
      columns: [{ label: "Statistic" }, ...labels.map((label) => ({ label }))],
      rows: first.byTide.map(({ statistic }, row) => [
        statistic,
        ...teams.map(({ byTide }) => pEntry(byTide[row]?.test ?? null, alpha)),
      ]),
      footnote,
    }),
    prose`${verdict}`,
  ];
}
