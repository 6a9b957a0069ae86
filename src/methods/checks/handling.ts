import { groups } from "d3";
import { sumOf, totalCount } from "../../common/lists.js";
import { studentTwoTails } from "../../stats/distributions.js";
import type { Test } from "../../stats/estimate.js";
import { type LogisticTrend, logisticTrend, type Trials } from "../../stats/logistic-trend.js";
import { fitLine, type Point } from "../../stats/regression.js";
import { testEqualRates } from "./equal-rates.js";

// In every `Trials` here, `size` marked fish had `x` of some handling, and `successes` of them were recovered.

/** Sums the fish that were handled alike, with the least handled first. Those above `ceiling` are counted with it. */
export function poolByHandling(trials: readonly Trials[], ceiling = Infinity): Trials[] {
  return groups(trials, ({ x }) => Math.min(ceiling, x))
    .sort(([a], [b]) => a - b)
    .map(([x, alike]) => ({
      x,
      size: sumOf(alike, ({ size }) => size),
      successes: sumOf(alike, ({ successes }) => successes),
    }));
}

export interface CaptureClass {
  readonly captures: number;
  readonly marked: number;
  readonly recovered: number;
  /** The recoveries to be expected if being caught again had no effect. */
  readonly expected: number;
}

/** Tests whether the chance of recovery depends on the number of times that a fish was caught. */
export function testRepeatedCapture(byCaptures: readonly Trials[]): {
  readonly classes: readonly CaptureClass[];
  readonly test: Test | null;
  readonly isSparse: boolean;
} {
  const recoveryRate = sumOf(byCaptures, ({ successes }) => successes) / sumOf(byCaptures, ({ size }) => size);
  const chiSquare = testEqualRates(byCaptures);
  return {
    classes: byCaptures.map(({ x, size, successes }) => ({
      captures: x,
      marked: size,
      recovered: successes,
      expected: recoveryRate * size,
    })),
    test: chiSquare?.test ?? null,
    isSparse: chiSquare?.sparse ?? false,
  };
}

export interface HoldingEffect {
  /** The fit is "untestable" if the fish were all held alike, or all had one fate. */
  readonly status: LogisticTrend["status"] | "untestable";
  /** The factor by which the odds of recovery change with each hour held. */
  readonly oddsPerHour: number | null;
  readonly test: Test | null;
  /** Under separation, the end of the holding times at which all the recovered fish lie. */
  readonly onlyRecovered: "least" | "longest" | null;
}

/** Regresses recovery on the hours that a fish was held, by logistic regression. */
export function testHoldingTime(byHours: readonly Trials[]): HoldingEffect {
  const fit = logisticTrend(byHours);
  const meanHours = (fish: "size" | "successes"): number =>
    sumOf(byHours, (row) => row.x * row[fish]) / sumOf(byHours, (row) => row[fish]);
  const recoveredEnd = meanHours("successes") < meanHours("size") ? "least" : "longest";
  return {
    status: fit?.status ?? "untestable",
    oddsPerHour: fit?.slope ? Math.exp(fit.slope.value) : null,
    test: fit?.test ?? null,
    onlyRecovered: fit?.status === "separated" ? recoveredEnd : null,
  };
}

/** Regresses the distance to final recovery (y) on the hours held (x), with Student's test that the slope is zero. */
export function testHoldingOnDistance(points: readonly Point[]): {
  readonly distancePerHour: number | null;
  readonly test: Test | null;
} {
  const slope = fitLine(points)?.slope;
  if (!slope?.variance) return { distancePerHour: slope?.value ?? null, test: null };
  const statistic = slope.value / Math.sqrt(slope.variance);
  const df = totalCount(points) - 2;
  return { distancePerHour: slope.value, test: { name: "t", statistic, df, p: studentTwoTails(statistic, df) } };
}
