import { maxIndex } from "d3";
import { at, type Grid, positionsWhere, sum, sumOf } from "../../common/lists.js";
import { asShares } from "./classes.js";
import { leastAbsoluteMultipliers } from "./least-absolute.js";
import { type Covariances, covariancesAt, maximiseLikelihood } from "./likelihood.js";
import type { Likelihood, Pair } from "./year-likelihood.js";

export interface ClassFit {
  /** On an arbitrary scale. NaN for a class that the gear never caught, and infinite for one that counts for nothing. */
  readonly selectivities: readonly number[];
  /** The position of a class whose selectivity the fit could not settle. */
  readonly unsettled: number | undefined;
  /** The variance of the log of one class's selectivity over another's. Null where there is no formula. */
  logVariance(position: number, baseline: number, of: keyof Covariances): number | null;
}

// Beyond this, one fish would stand for a million of another class.
const GREATEST_RATIO = 1e6;

/** A selectivity for each class, by maximum likelihood or least absolute residuals. `near` is an earlier answer. */
export function fitClasses(
  allPairs: readonly Pair[],
  criterion: Likelihood | "absolute",
  near?: readonly number[],
): ClassFit {
  const total = (term: (pair: Pair, k: number) => number): number[] =>
    at(allPairs, 0).caught.map((_, k) => sumOf(allPairs, (pair) => term(pair, k)));
  const caught = total((pair, k) => at(pair.caught, k));
  const matched = total((pair, k) => (at(pair.caught, k) > 0 ? at(pair.reference, k) : 0));
  const fitted = positionsWhere(matched, (count) => count > 0);
  const pick = (values: readonly number[]): number[] => fitted.map((k) => at(values, k));
  const held = maxIndex(pick(matched));
  const spread = (values: readonly number[]): number[] =>
    caught.map((count, k) => values[fitted.indexOf(k)] ?? (count > 0 ? Infinity : Number.NaN));
  if (fitted.length < 2) return { selectivities: spread([1]), unsettled: undefined, logVariance: () => null };

  const pairs = allPairs
    .map((pair) => ({ caught: pick(pair.caught), reference: pick(pair.reference) }))
    .filter((pair) => sum(pair.caught) > 0 && sum(pair.reference) > 0);
  const pooled = fitted.map((k) => at(caught, k) / sum(caught) / (at(matched, k) / sum(matched)));
  const start = near && pick(near).every(Number.isFinite) ? pick(near) : pooled;
  const { values, isSettled, covariances } =
    criterion !== "absolute"
      ? byLikelihood(pairs, criterion, start, held)
      : byAbsoluteResiduals(pairs, near ? [start] : [start, ...pairs.map((pair) => ownRatios(pair, pooled))], held);
  const extremes = values.map((value) => (value < Infinity ? Math.abs(Math.log(value / at(values, held))) : 0));
  const isSound = isSettled && Math.max(...extremes) < Math.log(GREATEST_RATIO);
  return {
    selectivities: spread(values),
    unsettled: isSound ? undefined : at(fitted, Math.max(0, maxIndex(extremes))),
    logVariance(position, baseline, of) {
      const [a, b, covariance] = [fitted.indexOf(position), fitted.indexOf(baseline), covariances()?.[of]];
      if (!covariance || a < 0 || b < 0) return null;
      const entry = (i: number, j: number): number =>
        i === held || j === held ? 0 : at(at(covariance, i - Number(i > held)), j - Number(j > held));
      return entry(a, a) + entry(b, b) - 2 * entry(a, b);
    },
  };
}

interface Solved {
  readonly values: readonly number[];
  readonly isSettled: boolean;
  covariances(): Covariances | null;
}

function byLikelihood(pairs: readonly Pair[], likelihood: Likelihood, start: readonly number[], held: number): Solved {
  const model = { logSelectivity: (free: readonly number[]) => free.toSpliced(held, 0, 0), isLinear: true, likelihood };
  const from = start.map((value) => Math.log(value / at(start, held))).toSpliced(held, 1);
  const { point: parameters, converged } = maximiseLikelihood(pairs, model, [from]);
  const covariances = covariancesAt(pairs, model, parameters);
  return {
    values: model.logSelectivity(parameters).map(Math.exp),
    isSettled: converged && covariances !== null,
    covariances: () => covariances,
  };
}

function byAbsoluteResiduals(pairs: readonly Pair[], starts: Grid, held: number): Solved {
  const inverse = (values: readonly number[]): number[] => values.map((value) => 1 / value);
  const multipliers = leastAbsoluteMultipliers(pairs, starts.map(inverse), held);
  // The rounded corners leave a multiplier of zero a hair above it.
  const shareOf = (k: number): number =>
    Math.max(...pairs.map(({ caught }) => at(asShares(caught.map((count, j) => count * at(multipliers, j))), k)));
  const values = inverse(multipliers.map((multiplier, k) => (shareOf(k) < 1e-6 ? 0 : multiplier)));
  return { values, isSettled: at(values, held) < Infinity, covariances: () => null };
}

/** The selectivities that would fit one year exactly, with the pooled ones where it lacks a class. */
function ownRatios({ caught, reference }: Pair, pooled: readonly number[]): number[] {
  const [own, other] = [asShares(caught), asShares(reference)];
  return pooled.map((ratio, k) => (at(own, k) > 0 && at(other, k) > 0 ? at(own, k) / at(other, k) : ratio));
}
