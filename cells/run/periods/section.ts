import { positionsWhere } from "../../../src/common/lists.js";
import { type Block, phrase, prose, table } from "../../../src/report/blocks.js";
import { estimateColumns, estimateEntries } from "../../../src/report/common-tables.js";
import { describeConfidence, live, ofResult } from "../../../src/report/format.js";
import { intervalFigure } from "../../../src/report/interval-figure.js";
import type { Periods } from "./result.js";

export function periodsSection({ each, strata, total, internal }: Periods, confidence: number): Block[] {
  const named = each.length > 1 ? each : [];
  const rows = [
    ...each.flatMap((period, p) => [
      ...strata
        .filter((stratum) => stratum.period === period.name)
        .map((stratum) => ({
          label: `${stratum.name}${stratum.predicted ? ", predicted" : ""}`,
          total: stratum.total,
          path: `periods.strata.${strata.indexOf(stratum)}.total`,
          isSum: false,
        })),
      ...(named.length > 0
        ? [{ label: period.name, total: period.total, path: `periods.each.${p}.total`, isSum: true }]
        : []),
    ]),
    { label: "Season", total, path: "periods.total", isSum: true },
  ];
  const parts = named.flatMap(
    (period, p) => phrase` ${period.name}: ${live(`periods.each.${p}.total`, period.total)}.`,
  );
  return [
    prose`The season comes to ${live("periods.total", total)} fish.${parts} ${internal.timing.meaning}`,
    table({
      caption: "The run by stratum and period.",
      columns: [{ label: "Days" }, ...estimateColumns("Fish", confidence)],
      rows: rows.map((row) => [row.label, ...ofResult(row.path, ...estimateEntries(row.total))]),
      totals: positionsWhere(rows, ({ isSum }) => isSum),
      footnote: `The SE of a sum allows for the covariance among strata.${strata.some(({ predicted }) => predicted) ? " The prediction is taken as independent of them." : ""}`,
    }),
    ...(named.length > 0
      ? [
          intervalFigure(
            `The periods, with their ${describeConfidence(confidence)} intervals.`,
            named.map(({ name, total: estimate }) => ({ label: name, estimate, isFilled: true })),
          ),
        ]
      : []),
  ];
}
