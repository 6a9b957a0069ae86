import { extent, range } from "d3";
import type { Test } from "../../stats/estimate.js";
import { type LogisticTrend, logisticTrend } from "../../stats/logistic-trend.js";

/** The fish that were examined at one site, at a distance from the first event. */
export interface UpstreamSample {
  readonly distance: number;
  readonly examined: number;
  readonly marked: number;
}

export interface ShareAtDistance {
  readonly distance: number;
  readonly share: number;
}

interface UpstreamTrend {
  /** The factor by which the odds of a mark change in 100 units of distance. */
  readonly oddsPer100: number;
  /** The overdispersion factor, which is at least 1. */
  readonly dispersion: number;
  readonly test: Test | null;
  /** Whether some site expects less than one mark, which makes the test rough. */
  readonly isSparse: boolean;
  /** The fitted share, at even steps from the nearest site to the farthest. */
  readonly curve: readonly ShareAtDistance[];
}

const CURVE_STEPS = 40;

/**
 * Regresses the marked share on distance, to see whether marks are lost or diluted on the way upstream. The regression
 * is logistic, and allows for scatter among sites. It is "untestable" without three sites, two distances and both
 * marked and unmarked fish.
 */
export function fitUpstreamTrend(samples: readonly UpstreamSample[]): {
  readonly status: LogisticTrend["status"] | "untestable";
  readonly trend: UpstreamTrend | null;
} {
  const trials = samples.map(({ distance, examined, marked }) => ({ x: distance, size: examined, successes: marked }));
  const fit = logisticTrend(trials, true);
  if (!fit?.slope) return { status: fit?.status ?? "untestable", trend: null };
  const [nearest = 0, farthest = 0] = extent(samples, ({ distance }) => distance);
  const distances = range(CURVE_STEPS + 1).map((step) => nearest + ((farthest - nearest) * step) / CURVE_STEPS);
  return {
    status: fit.status,
    trend: {
      oddsPer100: Math.exp(100 * fit.slope.value),
      dispersion: fit.dispersion,
      test: fit.test,
      isSparse: samples.some(({ distance, examined }) => examined * fit.chanceAt(distance) < 1),
      curve: distances.map((distance) => ({ distance, share: fit.chanceAt(distance) })),
    },
  };
}
