import { type Block, prose, table } from "../../../../src/report/blocks.js";
import { estimateColumns, estimateEntries } from "../../../../src/report/common-tables.js";
import { count, live } from "../../../../src/report/format.js";
import { columnWords } from "../../../../src/tally/fish-set.js";
import type { RecoverySources } from "./result.js";

export function recoverySourcesSection({ by, sources, test, verdict }: RecoverySources, confidence: number): Block[] {
  if (!by || !test) return [prose`${verdict}`];
  return [
    table({
      caption: `The marked share of the examined fish, by ${columnWords(by)}.`,
      columns: [
        { label: "Source" },
        { label: "Examined" },
        { label: "Marked" },
        ...estimateColumns("Proportion", confidence),
      ],
      rows: sources.map(({ name, examined, recaptured, proportion }) => [
        name,
        count(examined),
        count(recaptured),
        ...estimateEntries(proportion, 3),
      ]),
    }),
    prose`The test of equal shares gives ${live("recoverySources.test", test)}. ${verdict}`,
  ];
}
