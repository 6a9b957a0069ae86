import { maxIndex } from "d3";
import { at, type Grid, positionsWhere, sum, sumOf } from "../../common/lists.js";
import { asShares } from "./classes.js";
import { leastAbsoluteMultipliers } from "./least-absolute.js";
import { type Covariances, covariancesAt, maximiseLikelihood } from "./likelihood.js";
import type { PairedCatch, SelectivityLikelihood } from "./year-likelihood.js";

export interface ClassFit {
  /**
   * The selectivities are on an arbitrary scale. A class that the gear never caught has NaN. A class that the reference
   * never matched, or that the fit gives no weight, has infinity.
   */
  readonly selectivities: readonly number[];
  /** The position of a class whose selectivity the fit could not settle. */
  readonly unsettled: number | undefined;
  /** The variance of the log of one class's selectivity over another's, or null where there is no formula. */
  logVariance(position: number, baseline: number, kind: keyof Covariances): number | null;
}

// Beyond this ratio, one fish would stand for a million of another class.
const GREATEST_RATIO = 1e6;

/**
 * Fits a selectivity for each class, by maximum likelihood or least absolute residuals (Hamazaki 2018). The search
 * starts from `previous`, an earlier answer, if there is one.
 */
export function fitClasses(
  allPairs: readonly PairedCatch[],
  criterion: SelectivityLikelihood | "absolute",
  previous?: readonly number[],
): ClassFit {
  const total = (term: (pair: PairedCatch, k: number) => number): number[] =>
    at(allPairs, 0).caught.map((_, k) => sumOf(allPairs, (pair) => term(pair, k)));
  const caught = total((pair, k) => at(pair.caught, k));
  const matched = total((pair, k) => (at(pair.caught, k) > 0 ? at(pair.reference, k) : 0));
  const fitted = positionsWhere(matched, (count) => count > 0);
  const pick = (values: readonly number[]): number[] => fitted.map((k) => at(values, k));
  const fixedClass = maxIndex(pick(matched));
  const toAllClasses = (values: readonly number[]): number[] =>
    caught.map((count, k) => values[fitted.indexOf(k)] ?? (count > 0 ? Infinity : Number.NaN));
  if (fitted.length < 2) return { selectivities: toAllClasses([1]), unsettled: undefined, logVariance: () => null };

  const pairs = allPairs
    .map((pair) => ({ caught: pick(pair.caught), reference: pick(pair.reference) }))
    .filter((pair) => sum(pair.caught) > 0 && sum(pair.reference) > 0);
  const pooled = fitted.map((k) => at(caught, k) / sum(caught) / (at(matched, k) / sum(matched)));
  const start = previous && pick(previous).every(Number.isFinite) ? pick(previous) : pooled;
  const { values, converged, covariances } =
    criterion !== "absolute"
      ? fitByLikelihood(pairs, criterion, start, fixedClass)
      : fitByAbsoluteResiduals(
          pairs,
          previous ? [start] : [start, ...pairs.map((pair) => singleYearRatios(pair, pooled))],
          fixedClass,
        );
  const logRatios = values.map((value) => (value < Infinity ? Math.abs(Math.log(value / at(values, fixedClass))) : 0));
  const isSound = converged && Math.max(...logRatios) < Math.log(GREATEST_RATIO);
  return {
    selectivities: toAllClasses(values),
    unsettled: isSound ? undefined : at(fitted, Math.max(0, maxIndex(logRatios))),
    logVariance(position, baseline, kind) {
      const [a, b, covariance] = [fitted.indexOf(position), fitted.indexOf(baseline), covariances()?.[kind]];
      if (!covariance || a < 0 || b < 0) return null;
      const entry = (i: number, j: number): number =>
        i === fixedClass || j === fixedClass
          ? 0
          : at(at(covariance, i - Number(i > fixedClass)), j - Number(j > fixedClass));
      return entry(a, a) + entry(b, b) - 2 * entry(a, b);
    },
  };
}

interface ClassSolution {
  readonly values: readonly number[];
  readonly converged: boolean;
  covariances(): Covariances | null;
}

function fitByLikelihood(
  pairs: readonly PairedCatch[],
  likelihood: SelectivityLikelihood,
  start: readonly number[],
  fixedClass: number,
): ClassSolution {
  const model = {
    logSelectivity: (free: readonly number[]) => free.toSpliced(fixedClass, 0, 0),
    isLinear: true,
    likelihood,
  };
  const from = start.map((value) => Math.log(value / at(start, fixedClass))).toSpliced(fixedClass, 1);
  const { point: parameters, converged } = maximiseLikelihood(pairs, model, [from]);
  const covariances = covariancesAt(pairs, model, parameters);
  return {
    values: model.logSelectivity(parameters).map(Math.exp),
    converged: converged && covariances !== null,
    covariances: () => covariances,
  };
}

function fitByAbsoluteResiduals(pairs: readonly PairedCatch[], starts: Grid, fixedClass: number): ClassSolution {
  const inverse = (values: readonly number[]): number[] => values.map((value) => 1 / value);
  const multipliers = leastAbsoluteMultipliers(pairs, starts.map(inverse), fixedClass);
  // Smoothing the absolute values leaves a multiplier of zero slightly above it.
  const greatestShare = (k: number): number =>
    Math.max(...pairs.map(({ caught }) => at(asShares(caught.map((count, j) => count * at(multipliers, j))), k)));
  const values = inverse(multipliers.map((multiplier, k) => (greatestShare(k) < 1e-6 ? 0 : multiplier)));
  return { values, converged: at(values, fixedClass) < Infinity, covariances: () => null };
}

/** The selectivities that would fit one year exactly, with the pooled ones where it lacks a class. */
function singleYearRatios({ caught, reference }: PairedCatch, pooled: readonly number[]): number[] {
  const [inGear, inReference] = [asShares(caught), asShares(reference)];
  return pooled.map((ratio, k) =>
    at(inGear, k) > 0 && at(inReference, k) > 0 ? at(inGear, k) / at(inReference, k) : ratio,
  );
}
