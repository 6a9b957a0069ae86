import { range } from "d3";
import { at, columnSums, type Grid, rowSums, sum, sumOf } from "../../common/lists.js";
import { normalUpperTail } from "../../stats/distributions.js";
import { maximise } from "../../stats/optimise/maximise.js";
import { asShares } from "./classes.js";
import { type PearsonCurve, pearsonSelectivity } from "./pearson-curve.js";

/** Fish of one age, whose lengths in mm are normal. */
interface AgeGroup {
  readonly share: number;
  readonly mean: number;
  readonly sd: number;
}

/** A run as the share of it in each narrow band of length (the columns) and each age group (the rows). */
export interface LengthComposition {
  /** The middle of each band. */
  readonly lengths: readonly number[];
  readonly shares: Grid;
}

/** The width of a band of length, in mm. */
export const BAND = 5;
const SDS_COVERED = 5;

export function lengthComposition(groups: readonly AgeGroup[]): LengthComposition {
  const first = Math.max(0, Math.floor(Math.min(...groups.map(({ mean, sd }) => mean - SDS_COVERED * sd)) / BAND));
  const last = Math.floor(Math.max(...groups.map(({ mean, sd }) => mean + SDS_COVERED * sd)) / BAND);
  const edges = range(first, last + 2).map((band) => band * BAND);
  const weights = asShares(groups.map(({ share }) => share));
  return {
    lengths: edges.slice(1).map((edge) => edge - BAND / 2),
    shares: groups.map(({ mean, sd }, g) => {
      const above = edges.map((edge) => normalUpperTail((edge - mean) / sd));
      return asShares(above.slice(1).map((tail, k) => Math.max(0, at(above, k) - tail))).map(
        (share) => share * at(weights, g),
      );
    }),
  };
}

/** Each net's selectivity in each band. */
export function netSelectivities({ lengths }: LengthComposition, nets: readonly PearsonCurve[]): Grid {
  return nets.map((net) => lengths.map((length) => pearsonSelectivity(net, length)));
}

/** The chance that a fish of each band is caught, when it meets one net with chances in proportion to effort. */
export function combinedSelectivity(selectivities: Grid, efforts: readonly number[]): number[] {
  const chances = asShares(efforts);
  return columnSums(selectivities.map((row, net) => row.map((value) => value * at(chances, net))));
}

/** The expected catch, laid out as the run is (MacDonald and Labelle 2012, in Hamazaki 2018). */
export function expectedCatch(run: LengthComposition, selectivity: readonly number[]): LengthComposition {
  const caught = run.shares.map((row) => row.map((share, k) => share * at(selectivity, k)));
  const total = sum(rowSums(caught));
  return { ...run, shares: caught.map((row) => row.map((share) => share / total)) };
}

/** The coefficient of variation of the chance of capture among the fish. At zero, the catch mirrors the run. */
export function unevenness({ shares }: LengthComposition, selectivity: readonly number[]): number {
  const bands = columnSums(shares);
  const mean = sumOf(bands, (share, k) => share * at(selectivity, k));
  return Math.sqrt(sumOf(bands, (share, k) => share * (at(selectivity, k) / mean - 1) ** 2));
}

/**
 * The shares of effort that minimise `unevenness`, whose square is the chi-square distance from the lengths of the run
 * to those of the catch. The problem is non-negative least squares of a constant on the curves of the nets, so the
 * optimum is global.
 */
export function bestEfforts({ shares }: LengthComposition, selectivities: Grid): number[] {
  const bands = columnSums(shares);
  const inner = (a: readonly number[], b: readonly number[]): number =>
    sumOf(bands, (share, k) => share * (at(a, k) * at(b, k)));
  const sizes = selectivities.map((row) => Math.sqrt(inner(row, row)) || 1);
  const curves = selectivities.map((row, net) => row.map((value) => value / at(sizes, net)));
  const means = curves.map((row) => sumOf(bands, (share, k) => share * at(row, k)));
  // The tiny ridge shares effort evenly among nets that are alike.
  const hessian = curves.map((a, i) => curves.map((b, j) => -inner(a, b) - (i === j ? 1e-9 : 0)));
  const { point } = maximise(
    (efforts) => {
      const gradient = hessian.map((row, i) => at(means, i) + sumOf(row, (entry, j) => entry * at(efforts, j)));
      return {
        value: sumOf(efforts, (effort, i) => (effort * (at(means, i) + at(gradient, i))) / 2),
        derivatives: () => ({ gradient, hessian }),
      };
    },
    curves.map(() => 1 / curves.length),
    { lower: 0 },
  );
  return asShares(point.map((effort, net) => effort / at(sizes, net)));
}
