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
import { type Profile, profileOf } from "./profile.js";
import { type DarrochFit, type DarrochModel, inadmissible, type SizesByStratum, sizesIn } from "./solution.js";

/** A cell fitted at or below this is left out of the chi-square, as in SPAS. */
export const LEAST_TESTED = 0.1;

/** For each release stratum, the number from 0 of its marking probability. */
export function probabilityClasses(strata: number, share: DarrochModel["share"]): number[] {
  const leaders = zeros(strata).map((_, i) => share.find((set) => set.includes(i))?.[0] ?? i);
  const distinct = unique(leaders);
  return leaders.map((leader) => distinct.indexOf(leader));
}

/** Rows that share their odds have the likelihood of their sum. */
export function pooledRows(recaptures: Grid, classOf: readonly number[]): Grid {
  return transpose(transpose(recaptures).map((column) => sumsByBin(column, classOf, Math.max(...classOf) + 1)));
}

/** The event whose probabilities can be fitted: the first, unless it has more of them than there are recovery strata. */
export function fittedSide({ released, unmarked }: StratifiedCounts, share: DarrochModel["share"]): Side {
  return Math.max(...probabilityClasses(released.length, share)) < unmarked.length ? "release" : "recovery";
}

/**
 * Fits Darroch's model to a table of any shape by maximum likelihood (Plante, Rivest and Tremblay 1998).
 * The model is the same with the events exchanged, so a table with too many rows is fitted as its transpose.
 */
export function darrochLikelihood(counts: StratifiedCounts, { emptyCells, share }: DarrochModel): DarrochFit {
  const side = fittedSide(counts, share);
  const table = side === "release" ? counts : exchanged(counts);
  const classOf = probabilityClasses(table.released.length, side === "release" ? share : []);
  const size = Math.max(...classOf) + 1;
  const pooled = pooledRows(table.recaptures, classOf);
  const rowsOf = (classes: readonly number[]): number[] => positionsWhere(classOf, (own) => classes.includes(own));

  const dependent = dependentRows(pooled);
  if (dependent.length > 0) return inadmissible("singular", { [side]: rowsOf(dependent) });
  const profileAt = profileOf(pooled, table.unmarked, emptyCells);
  const [best, ...others] = findMaxima(profileAt, pooled, table.unmarked);
  if (!best?.isPeak) return inadmissible("flat");
  const profile = profileAt(best.odds);
  const covariance = oddsCovariance(profile, best.odds);
  if (!covariance) return inadmissible("flat");

  const odds = classOf.map((own) => at(best.odds, own));
  const spread = classOf.map((own) => classOf.map((other) => at(at(covariance, own), other)));
  const totalAt = (each: readonly number[]): number =>
    sumOf(table.released, (marks, i) => marks * (1 + at(each, at(classOf, i))));
  const unseen = expand(neverRecaptured(table), odds, spread, true);
  const fitted = fittedCounts(table, odds, classOf, profile);
  const likelihood = {
    side,
    deviance: best.deviance,
    aic: best.deviance + 2 * size,
    fit: pearsonTest(table, fitted, size),
    fitted:
      side === "release"
        ? { ...fitted, neverRecaptured: neverRecaptured(counts) }
        : { recaptures: transpose(fitted.recaptures), unmarked: counts.unmarked, neverRecaptured: fitted.unmarked },
    boundary: positionsWhere(odds, (b) => b === 0),
    otherMaxima: others.map((other) => ({ value: totalAt(other.odds), deviance: other.deviance })),
  };
  const strata = (): SizesByStratum => {
    const all = expand(table.released, odds, spread, false);
    return side === "release"
      ? { byRelease: all, byRecovery: null, unmarkedByRecovery: null }
      : { byRelease: null, byRecovery: all, unmarkedByRecovery: unseen };
  };
  const total = { value: totalAt(best.odds), variance: sum(unseen.covariance.flat()) };
  return { admissible: true, solution: { total, likelihood, strata, sizes: () => sizesIn(strata()) } };
}

function exchanged(counts: StratifiedCounts): StratifiedCounts {
  return {
    recaptures: transpose(counts.recaptures),
    released: examinedByStratum(counts),
    unmarked: neverRecaptured(counts),
  };
}

/** The inverse of the information. Odds that are held at zero have no variance. */
function oddsCovariance(profile: Profile, odds: readonly number[]): Grid | null {
  const free = positionsWhere(odds, (b) => b > 0);
  const { hessian } = profile.derivatives();
  // Scaled to a unit diagonal, so that strata of very different sizes do not pass for a singular matrix.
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

/** Each count times one plus its odds. `isRandom` adds the count's own error, for one that the odds do not rest on. */
function expand(fish: readonly number[], odds: readonly number[], spread: Grid, isRandom: boolean): StratumSizes {
  return {
    sizes: fish.map((count, i) => count * (1 + at(odds, i))),
    covariance: spread.map((row, i) =>
      row.map(
        (entry, k) => at(fish, i) * (entry * at(fish, k) + (isRandom && i === k ? at(odds, i) * (1 + at(odds, i)) : 0)),
      ),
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
