import { extent, range } from "d3";
import { defineCell } from "../../../../src/notebook/cell.js";
import { checkPart, readRows } from "../../../../src/read/study-tables.js";
import { requireNumber, requireText, textIn } from "../../../../src/read/table.js";
import { countColumn, numberColumn, textColumn } from "../../../../src/read/values.js";
import { type Block, COLOURS, figure, prose, table } from "../../../../src/report/blocks.js";
import { count, describeConfidence, live, percent } from "../../../../src/report/format.js";
import type { KnownEstimate, Test } from "../../../../src/stats/estimate.js";
import { sampleProportion } from "../../../../src/stats/intervals.js";
import { logisticTrend } from "../../../../src/stats/logistic-trend.js";
import { alpha, intervalRule } from "../../../common/assumptions.js";
import { defineSideTable } from "../../../data/tables/side-tables.js";
import { travelSettings } from "../travel/assumption.js";

const COLUMNS = {
  site: textColumn,
  source: textColumn,
  distance: numberColumn((distance) => distance >= 0, "zero or more"),
  examined: numberColumn((fish) => Number.isSafeInteger(fish) && fish > 0, "a whole number of fish, one or more"),
  marked: countColumn,
};

const samples = defineSideTable("upstream", (named, files, notes) =>
  readRows(named, files, COLUMNS, ["site", "distance", "examined", "marked"], notes).map((row) => {
    checkPart(row, "marked", "examined");
    const [distance = 0, examined = 0, marked = 0] = ["distance", "examined", "marked"].map((column) =>
      requireNumber(row, column),
    );
    return { site: requireText(row, "site"), source: textIn(row, "source"), distance, examined, marked };
  }),
);

export interface Upstream {
  readonly sites: readonly {
    readonly site: string;
    readonly source: string | null;
    readonly distance: number;
    readonly examined: number;
    readonly marked: number;
    readonly proportion: KnownEstimate;
  }[];
  /** The factor by which the odds of a mark change in 100 units of distance. */
  readonly oddsPer100: number | null;
  readonly dispersion: number | null;
  readonly test: Test | null;
  readonly verdict: string;
  readonly internal: readonly { readonly distance: number; readonly share: number }[];
}

export const upstream = defineCell({
  name: "upstream",
  title: "The marked share upstream",
  needs: "upstream under data",
  isAlwaysPlaced: true,
  inputs: { samples, travelSettings, alpha, intervalRule },
  compute: ({ samples, alpha, intervalRule }, notes): Upstream => {
    const trend = logisticTrend(
      samples.map(({ distance, examined, marked }) => ({ x: distance, size: examined, successes: marked })),
      true,
    );
    if (trend && !trend.slope)
      notes.warn(
        trend.status === "separated"
          ? "There is separation: the marks are all at one end, so the slope has no finite value and there is no test."
          : "The fit does not converge, so there is no test.",
      );
    if (trend?.slope && samples.some(({ distance, examined }) => examined * trend.chanceAt(distance) < 1))
      notes.info("Some sites expect less than one mark, so the P-value is rough.");
    const [near = 0, far = 0] = extent(samples, ({ distance }) => distance);
    const distances = trend?.slope ? range(41).map((step) => near + ((far - near) * step) / 40) : [];
    return {
      sites: samples.map((row) => ({ ...row, proportion: sampleProportion(row.marked, row.examined, intervalRule) })),
      oddsPer100: trend?.slope ? Math.exp(100 * trend.slope.value) : null,
      dispersion: trend?.slope ? trend.dispersion : null,
      test: trend?.test ?? null,
      verdict: verdictOn(trend?.test ?? null, alpha),
      internal: distances.map((distance) => ({ distance, share: trend?.chanceAt(distance) ?? 0 })),
    };
  },
  section: (result, { travelSettings, intervalRule }) => section(result, travelSettings.unit, intervalRule.confidence),
});

function verdictOn(test: Test | null, alpha: number): string {
  if (!test)
    return "No trend can be tested, which takes marked fish and three sites at different distances, so this says nothing of the estimate.";
  if (test.p >= alpha)
    return "The marked share holds up with distance, so there is no sign that marks are lost or diluted on the way.";
  return test.statistic < 0
    ? "The marked share falls with distance, so marks are dying, dropping out or being diluted, and the estimate is too high if that began before the second event."
    : "The marked share rises with distance, so the far stocks were marked more than the rest, and the estimate is biased if the second event also favoured some stocks.";
}

function section(
  { sites, oddsPer100, test, verdict, internal: curve }: Upstream,
  unit: string,
  confidence: number,
): Block[] {
  const points = sites.map(({ distance, proportion: { value, ci } }) => ({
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
      marks: [
        Plot.line(curve, { x: "distance", y: ({ share }) => 100 * share, stroke: COLOURS.second, strokeWidth: 2 }),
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
