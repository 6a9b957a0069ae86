import {
  at,
  type Grid,
  positionsWhere,
  sum,
  sumOf,
  sumsByBin,
  transpose,
  unique,
  zeros,
} from "../../../common/lists.js";
import { chiSquareUpperTail } from "../../../stats/distributions.js";
import type { Test } from "../../../stats/estimate.js";
import { dependentRows, safeInverse } from "../../../stats/linear-algebra.js";
import type { StratumSizes } from "../../run/stratum-sizes.js";
import { examinedByStratum, neverRecaptured, type Side, type StratifiedCounts } from "../counts.js";
import { findMaxima } from "./maxima.js";
import { type Profile, profileLikelihood } from "./profile.js";
import { type DarrochFit, type DarrochModel, inadmissible, type SizesByStratum, sizesIn } from "./solution.js";

/** A cell fitted at or below this is left out of the chi-square, as in SPAS. */
export const LEAST_TESTED = 0.1;

/** The index, from 0, of each release stratum's marking probability. Strata that share one have the same index. */
export function probabilityClasses(strata: number, share: DarrochModel["share"]): number[] {
  const leaders = zeros(strata).map((_, i) => share.find((set) => set.includes(i))?.[0] ?? i);
  const distinct = unique(leaders);
  return leaders.map((leader) => distinct.indexOf(leader));
}

/** Adds up the rows of each probability class, since rows that share their odds have the likelihood of their sum. */
export function pooledRows(recaptures: Grid, classOf: readonly number[]): Grid {
  return transpose(transpose(recaptures).map((column) => sumsByBin(column, classOf, Math.max(...classOf) + 1)));
}

/**
 * The event whose probabilities can be fitted: the first, unless it has more of them than there are recovery strata.
 */
export function fittedSide({ released, unmarked }: StratifiedCounts, share: DarrochModel["share"]): Side {
  return Math.max(...probabilityClasses(released.length, share)) < unmarked.length ? "release" : "recovery";
}

/**
 * Fits Darroch's model to a table of any shape by maximum likelihood (Plante, Rivest and Tremblay 1998).
 * The model is the same with the events exchanged, so a table with too many rows is fitted as its transpose.
 */
export function darrochLikelihood(counts: StratifiedCounts, { emptyCells, share }: DarrochModel): DarrochFit {
  const side = fittedSide(counts, share);
  const table = side === "release" ? counts : exchangeEvents(counts);
  const classOf = probabilityClasses(table.released.length, side === "release" ? share : []);
  const parameters = Math.max(...classOf) + 1;
  const pooled = pooledRows(table.recaptures, classOf);
  const rowsInClasses = (classes: readonly number[]): number[] => positionsWhere(classOf, (k) => classes.includes(k));

  const dependent = dependentRows(pooled);
  if (dependent.length > 0) return inadmissible("singular", { [side]: rowsInClasses(dependent) });
  const profileAt = profileLikelihood(pooled, table.unmarked, emptyCells);
  const [best, ...others] = findMaxima(profileAt, pooled, table.unmarked);
  if (!best?.converged) return inadmissible("flat");
  const profile = profileAt(best.odds);
  const covariance = oddsCovariance(profile, best.odds);
  if (!covariance) return inadmissible("flat");

  const odds = classOf.map((k) => at(best.odds, k));
  const rowCovariance = classOf.map((k) => classOf.map((other) => at(at(covariance, k), other)));
  const totalAt = (classOdds: readonly number[]): number =>
    sumOf(table.released, (marks, i) => marks * (1 + at(classOdds, at(classOf, i))));
  const unseen = expandByOdds(neverRecaptured(table), odds, rowCovariance, true);
  const fitted = fittedCounts(table, odds, classOf, profile);
  const likelihood = {
    side,
    deviance: best.deviance,
    aic: best.deviance + 2 * parameters,
    fit: pearsonTest(table, fitted, parameters),
    fitted:
      side === "release"
        ? { ...fitted, neverRecaptured: neverRecaptured(counts) }
        : { recaptures: transpose(fitted.recaptures), unmarked: counts.unmarked, neverRecaptured: fitted.unmarked },
    boundary: positionsWhere(odds, (b) => b === 0),
    otherMaxima: others.map((other) => ({ value: totalAt(other.odds), deviance: other.deviance })),
  };
  const strata = (): SizesByStratum => {
    const all = expandByOdds(table.released, odds, rowCovariance, false);
    return side === "release"
      ? { byRelease: all, byRecovery: null, unmarkedByRecovery: null }
      : { byRelease: null, byRecovery: all, unmarkedByRecovery: unseen };
  };
  const total = { value: totalAt(best.odds), variance: sum(unseen.covariance.flat()) };
  return { admissible: true, solution: { total, likelihood, strata, sizes: () => sizesIn(strata()) } };
}

function exchangeEvents(counts: StratifiedCounts): StratifiedCounts {
  return {
    recaptures: transpose(counts.recaptures),
    released: examinedByStratum(counts),
    unmarked: neverRecaptured(counts),
  };
}

/** The covariance of the odds, as the inverse of the information. Odds that are held at zero have no variance. */
function oddsCovariance(profile: Profile, odds: readonly number[]): Grid | null {
  const free = positionsWhere(odds, (b) => b > 0);
  const { hessian } = profile.derivatives();
  // The matrix is scaled to a unit diagonal, so that strata of very different sizes do not make it seem singular.
  const scale = (k: number, other: number): number => Math.sqrt(at(at(hessian, k), k) * at(at(hessian, other), other));
  const information = free.map((k) => free.map((other) => -at(at(hessian, k), other) / scale(k, other)));
  const inverse = free.length > 0 ? safeInverse(information) : undefined;
  if (inverse === null) return null;
  return odds.map((b, k) =>
    odds.map((otherOdds, other) =>
      inverse && b > 0 && otherOdds > 0 ? at(at(inverse, free.indexOf(k)), free.indexOf(other)) / scale(k, other) : 0,
    ),
  );
}

/**
 * Multiplies each count by one plus its odds. `addsCountError` adds the sampling error of the count itself, which is
 * right for a count that the odds were not estimated from.
 */
function expandByOdds(
  fish: readonly number[],
  odds: readonly number[],
  rowCovariance: Grid,
  addsCountError: boolean,
): StratumSizes {
  return {
    sizes: fish.map((count, i) => count * (1 + at(odds, i))),
    covariance: rowCovariance.map((row, i) =>
      row.map((entry, k) => {
        const countError = addsCountError && i === k ? at(odds, i) * (1 + at(odds, i)) : 0;
        return at(fish, i) * (entry * at(fish, k) + countError);
      }),
    ),
  };
}

type Cells = Pick<StratifiedCounts, "recaptures" | "unmarked">;

function fittedCounts(table: Cells, odds: readonly number[], classOf: readonly number[], profile: Profile): Cells {
  const { scale, fills } = profile.fitted();
  const recaptures = table.recaptures.map((row, i) =>
    row.map((fish, j) => {
      const fill = fills[j];
      if (fill && classOf.indexOf(fill.row) === i) return fill.count;
      return fish > 0 ? fish * at(at(scale, at(classOf, i)), j) : 0;
    }),
  );
  return {
    recaptures,
    unmarked: table.unmarked.map((_, j) => sumOf(recaptures, (row, i) => at(row, j) * at(odds, i))),
  };
}

function pearsonTest(observed: StratifiedCounts, fitted: Cells, parameters: number): Test | null {
  const df = examinedByStratum(observed).filter((fish) => fish > 0).length - parameters;
  if (df <= 0) return null;
  const counts = [...observed.recaptures.flat(), ...observed.unmarked];
  const statistic = sumOf([...fitted.recaptures.flat(), ...fitted.unmarked], (expected, cell) =>
    expected > LEAST_TESTED ? (at(counts, cell) - expected) ** 2 / expected : 0,
  );
  return { statistic, df, p: chiSquareUpperTail(statistic, df) };
}
