import { formatNumber } from "../../../../src/common/numbers.js";
import { type Block, COLOURS, figure, prose, table } from "../../../../src/report/blocks.js";
import { count, describeConfidence, live, percent } from "../../../../src/report/format.js";
import { intervalLine, writePercent } from "../../../../src/report/tips.js";
import type { Upstream } from "./result.js";

export function upstreamSection(
  { sites, oddsPer100, test, verdict, internal: { curve } }: Upstream,
  unit: string,
  confidence: number,
): Block[] {
  const points = sites.map(({ site, distance, proportion: { value, ci } }) => ({
    site,
    distance,
    value: 100 * value,
    low: ci[0] && 100 * ci[0],
    high: ci[1] && 100 * ci[1],
  }));
  const hasSources = sites.some(({ source }) => source);
  return [
    table({
      caption: "Marked fish among those examined upstream.",
      columns: [
        { label: "Site" },
        ...(hasSources ? [{ label: "Source", words: true }] : []),
        ...[`Distance, ${unit}`, "Examined", "Marked", "%"].map((label) => ({ label })),
      ],
      rows: sites.map((row) => [
        row.site,
        ...(hasSources ? [row.source ?? ""] : []),
        count(row.distance),
        count(row.examined),
        count(row.marked),
        percent(row.marked, row.examined),
      ]),
    }),
    figure(`The marked share against distance, with ${describeConfidence(confidence)} intervals.`, (Plot, width) => ({
      height: 240,
      marginTop: 28,
      marginBottom: 42,
      x: {
        label: `Distance from the first event (${unit})`,
        labelAnchor: "center",
        labelArrow: false,
        zero: true,
        nice: true,
        ticks: width / 110,
      },
      y: { label: "Marked (%)", labelArrow: false, grid: true, nice: true, zero: true },
      tips: () =>
        points.map((point) => ({
          x: point.distance,
          y: point.value,
          lines: [
            `${point.site}, at ${formatNumber(point.distance)} ${unit}`,
            `${writePercent(point.value)} marked`,
            intervalLine(point, writePercent),
          ],
        })),
      marks: [
        Plot.line(curve, { x: "distance", y: ({ share }) => 100 * share, stroke: COLOURS.estimate, strokeWidth: 2 }),
        Plot.ruleX(points, { x: "distance", y1: "low", y2: "high", stroke: COLOURS.first }),
        Plot.dot(points, { x: "distance", y: "value", fill: COLOURS.first, r: 3.5 }),
      ],
    })),
    test
      ? prose`In each 100 ${unit} the odds of a mark are multiplied by ${live("upstream.oddsPer100", oddsPer100)} (${live("upstream.test", test)},
          allowing for the scatter among sites). ${verdict}`
      : prose`${verdict}`,
  ];
}
