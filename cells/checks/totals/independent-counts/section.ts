import { formatPercent } from "../../../../src/common/numbers.js";
import { type Block, type Entry, prose, table } from "../../../../src/report/blocks.js";
import { estimateColumns, estimateEntries } from "../../../../src/report/common-tables.js";
import { describeConfidence, live, withSe } from "../../../../src/report/format.js";
import { intervalFigure } from "../../../../src/report/interval-figure.js";
import type { KnownEstimate } from "../../../../src/stats/estimate.js";
import type { IndependentCounts } from "./result.js";

export function countsSection(
  { parts, total, ours, difference, test }: IndependentCounts,
  alpha: number,
  confidence: number,
): Block[] {
  const isDated = parts.some(({ days }) => days !== null);
  const ourEntries = (estimate: KnownEstimate | null): Entry[] => (isDated ? withSe(estimate) : []);
  const hasMethods = parts.some(({ method }) => method !== null);
  const methodEntries = (method: string | null): Entry[] => (hasMethods ? [method ?? ""] : []);
  const withoutUnknownError = <Item>(all: Item[]): Item[] => all.slice(0, total.se === null ? 1 : all.length);
  const caveat = parts.some((part) => part.total.se === null)
    ? " Counts without an SE are taken as exact, which makes a difference look surer than it is."
    : "";
  const verdict = test
    ? [
        `That is ${test.p < alpha ? "more" : "no more"} than their errors would explain (`,
        live("independentCounts.test", test),
        `).${caveat}`,
      ]
    : "";
  return [
    prose`Counts made apart from this study come to ${live("independentCounts.total", total)} fish. The estimate of
      ${live("independentCounts.ours", ours, "whole")}${isDated ? " for the same days" : ""} is ${formatPercent(Math.abs(difference))} ${difference < 0 ? "below" : "above"} them. ${verdict}`,
    table({
      caption: "Counts of the same run that were made apart from this study.",
      columns: [
        { label: "Count" },
        ...(hasMethods ? [{ label: "Method", words: true }] : []),
        ...withoutUnknownError(estimateColumns("Fish", confidence)),
        ...(isDated ? ["Fish", "SE"].map((label) => ({ label, group: "This study" })) : []),
      ],
      rows: [
        ...parts.map((part) => [
          part.days ? `${part.name}, ${part.days}` : part.name,
          ...methodEntries(part.method),
          ...withoutUnknownError(estimateEntries(part.total)),
          ...ourEntries(part.ours),
        ]),
        ["All", ...methodEntries(null), ...withoutUnknownError(estimateEntries(total)), ...ourEntries(ours)],
      ],
      totals: [parts.length],
    }),
    intervalFigure(
      `This study's estimate (filled) and the other counts (open), with their ${describeConfidence(confidence)} intervals.`,
      [
        ...parts.flatMap(({ days, total: counted, ours: estimated }) =>
          days && parts.length > 1
            ? [
                { label: days, estimate: estimated, isFilled: true },
                { label: "counted", estimate: counted, isFilled: false },
              ]
            : [],
        ),
        { label: "This study", estimate: ours, isFilled: true },
        { label: "Other counts", estimate: total, isFilled: false },
      ],
    ),
  ];
}
