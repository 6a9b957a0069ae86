import { extent, range } from "d3";
import { AnalysisError } from "../../src/common/errors.js";
import { formatNumber } from "../../src/common/numbers.js";
import { type PearsonCurve, pearsonSelectivity } from "../../src/methods/pearson-curve.js";
import { type Block, COLOURS, figure, prose } from "../../src/report/blocks.js";
import type { Rule } from "./assumption.js";

// Below this, one fish would stand for a million.
const LEAST_SELECTIVITY = 1e-6;

/** The curve as a class that holds every measured fish. */
export function curveRule(curve: PearsonCurve, lengths: readonly number[]): Rule {
  if (lengths.length === 0)
    throw new AnalysisError(
      "selectivity.pearson weights fish by length, and none was measured. Name the length column, or remove it.",
    );
  const missed = lengths.find((length) => !(pearsonSelectivity(curve, length) >= LEAST_SELECTIVITY));
  if (missed === undefined) return { length: {}, value: 1, curve };
  throw new AnalysisError(
    `selectivity.pearson says that a fish of ${formatNumber(missed)} mm is all but never caught, yet one was. Check that length, and that the mesh is in mm.`,
  );
}

export function curveSection(curve: PearsonCurve, lengths: readonly number[]): Block[] {
  const [least = 0, greatest = 0] = extent(lengths);
  const points = range(61)
    .map((step) => least + ((greatest - least) * step) / 60)
    .map((length) => ({ length, value: pearsonSelectivity(curve, length) }));
  return [
    prose`Selectivity by length follows a Pearson curve (Hamazaki 2018). A fish that was not measured takes the mean weight of those like it.`,
    figure("Assumed selectivity over the lengths that were sampled.", (Plot, width) => ({
      height: 220,
      marginTop: 28,
      marginBottom: 42,
      x: { label: "Length (mm)", labelAnchor: "center", labelArrow: false, ticks: width / 90 },
      y: { label: "Selectivity", labelArrow: false, grid: true, nice: true, zero: true },
      marks: [Plot.line(points, { x: "length", y: "value", stroke: COLOURS.first, strokeWidth: 2 })],
    })),
  ];
}
