import { formatNumber } from "../../../../src/common/numbers.js";
import { type Block, COLOURS, type Entry, figure, prose, table } from "../../../../src/report/blocks.js";
import { count, fixed, formatResult, percent } from "../../../../src/report/format.js";
import type { Test } from "../../../../src/stats/estimate.js";
import { type Handling, MOST_CAPTURES } from "./result.js";

export function handlingSection({ sites, verdict, internal: { distances } }: Handling, alpha: number): Block[] {
  const blocks: Block[] = [];
  if (sites.some(({ byCaptures }) => byCaptures.length > 0)) {
    blocks.push(
      table({
        caption: "Recovery by the number of times that a fish had been caught.",
        columns: [
          { label: "Recoveries" },
          ...["Times caught", "Fish", "Recovered", "Expected", "%"].map((label) => ({ label })),
        ],
        rows: sites.flatMap(({ site, byCaptures }) =>
          byCaptures.map(({ captures, marked, recovered, expected }, k) => [
            k === 0 ? site : "",
            captures >= MOST_CAPTURES ? `${captures} or more` : String(captures),
            count(marked),
            count(recovered),
            fixed(expected, 1),
            percent(recovered, marked),
          ]),
        ),
      }),
    );
  }
  const testRow = (site: string, subject: string, effect: string, test: Test | null): Entry[][] =>
    test
      ? [[site, subject, effect, formatResult("handling", test) ?? "", test.p < alpha ? "rejected" : "not rejected"]]
      : [];
  const rows = sites.flatMap(({ site, capturesTest, oddsPerHour, holdingTest, distancePerHour, distanceTest }) => [
    ...testRow(site, "Times caught", "", capturesTest),
    ...testRow(site, "Hours held", `odds × ${formatResult("handling", oddsPerHour)} an hour`, holdingTest),
    ...testRow(site, "Hours held, on distance", `${formatResult("handling", distancePerHour)} an hour`, distanceTest),
  ]);
  if (rows.length > 0) {
    blocks.push(
      table({
        caption: "Tests that handling had no effect.",
        columns: ["Recoveries", "Of", "Effect", "Test", "Outcome"].map((label) => ({ label, words: true })),
        rows,
      }),
    );
  }
  if (distances.length > 0) {
    blocks.push(
      figure("Holding time against the distance to final recovery.", (Plot, width) => ({
        height: 240,
        marginTop: 28,
        marginLeft: 48,
        marginBottom: 42,
        x: { label: "Hours held", labelAnchor: "center", labelArrow: false, nice: true, ticks: width / 90 },
        y: { label: "Distance", labelArrow: false, grid: true, nice: true, zero: true },
        tips: () =>
          distances.map(({ x, y }) => ({
            x,
            y,
            lines: [`Held for ${formatNumber(x)} hours`, `Recovered at a distance of ${formatNumber(y)}`],
          })),
        marks: [Plot.dot(distances, { x: "x", y: "y", fill: COLOURS.third, fillOpacity: 0.5, r: 2.5 })],
      })),
    );
  }
  return [...blocks, prose`${verdict}`];
}
