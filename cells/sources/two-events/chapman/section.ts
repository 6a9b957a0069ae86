import type { Counts } from "../../../../src/methods/two-events/counts.js";
import { type Block, prose, table } from "../../../../src/report/blocks.js";
import { estimateColumns, estimateEntries } from "../../../../src/report/common-tables.js";
import { count, describeConfidence, live, ofResult } from "../../../../src/report/format.js";
import type { IntervalRule } from "../../../../src/stats/intervals.js";
import type { ChapmanResult } from "./result.js";

export function chapmanSection(
  { total }: ChapmanResult,
  tallies: Counts,
  { confidence, interval }: IntervalRule,
): Block[] {
  const limits = live("chapman.total.ci", total.ci);
  const level = describeConfidence(confidence);
  return [
    total.value === null
      ? prose`No marked fish was found again. With ${level} confidence there were ${limits} fish; the data set no upper limit.`
      : prose`Pooling all strata, Chapman's (1951) estimator gives ${live("chapman.total", total)} fish, with a ${level}
            ${interval === "normal" ? "normal" : "transformed-logit"} interval of ${limits}.`,
    table({
      caption: "Chapman's estimate of abundance.",
      columns: [
        { label: "Strata" },
        { label: "Marked" },
        { label: "Examined" },
        { label: "Recaptured" },
        ...estimateColumns("Estimate", confidence),
      ],
      rows: [
        [
          "Pooled",
          count(tallies.marked),
          count(tallies.examined),
          count(tallies.recaptured),
          ...ofResult("chapman.total", ...estimateEntries(total)),
        ],
      ],
    }),
  ];
}
