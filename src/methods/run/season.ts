import { at, pick, positionsWhere, sumOf, sumsByBin, zeros } from "../../common/lists.js";
import type { KnownEstimate, Moments } from "../../stats/estimate.js";
import type { IntervalRule } from "../../stats/intervals.js";
import { sumEstimate, totalEstimate } from "../../stats/intervals.js";
import type { StratumSizes } from "./stratum-sizes.js";
import { sumSizes } from "./stratum-sizes.js";

/** Days, counted from 1970, both inclusive. */
export interface Days {
  readonly first: number;
  readonly last: number;
}

/** A run of days that has an estimate of its own, or a piece of such a run. */
export interface DateStratum extends Days {
  /** The fish caught in the season, by day or by range of days. */
  readonly catches: readonly (Days & { readonly count: number })[];
  readonly isPredicted: boolean;
  /** Whether the stratum's fish were counted, and not estimated. */
  readonly isCounted: boolean;
  /** The whole stratum, where this is a piece whose share of it is uncertain. */
  readonly cutFrom?: Days;
}

/** A run through time, as strata in order with their numbers of fish. */
export interface Season extends StratumSizes {
  readonly strata: readonly DateStratum[];
}

export function dayCount({ first, last }: Days): number {
  return last - first + 1;
}

export function overlap(a: Days, b: Days): number {
  return Math.max(0, dayCount({ first: Math.max(a.first, b.first), last: Math.min(a.last, b.last) }));
}

/** A range of days is taken as spread evenly over them. */
export function caughtIn(days: Days, catches: DateStratum["catches"]): number {
  return sumOf(catches, (caught) => (caught.count * overlap(caught, days)) / dayCount(caught));
}

/** A stratum, or the part of it between two breaks. */
interface Piece {
  readonly stratum: DateStratum;
  /** The position of the stratum that the piece comes from. */
  readonly parent: number;
  readonly share: number;
  /** The parent's catch, which is the sample behind the share. It is zero if the share has no sampling error. */
  readonly sampleSize: number;
}

export interface CutSeason extends Season {
  readonly pieces: readonly Piece[];
}

function cutStratum(whole: DateStratum, parent: number, size: number, breaks: readonly number[]): Piece[] {
  const starts = [whole.first, ...breaks.filter((day) => day > whole.first && day <= whole.last)];
  if (starts.length === 1) return [{ stratum: whole, parent, share: 1, sampleSize: 0 }];
  const caught = caughtIn(whole, whole.catches);
  const parts = starts
    .map((first, index) => ({ first, last: (starts[index + 1] ?? whole.last + 1) - 1 }))
    .map((days) => ({
      days,
      share: caught > 0 ? caughtIn(days, whole.catches) / caught : dayCount(days) / dayCount(whole),
    }))
    .filter(({ share }) => share > 0);
  // Where every fish was counted by day, as at a weir, the pieces are counts too.
  const cutsRange = whole.catches.some(({ first, last }) => starts.slice(1).some((day) => first < day && day <= last));
  const isCensus = whole.isCounted && caught >= size * (1 - 1e-9);
  const isExact = parts.length === 1 || (isCensus && !cutsRange);
  const uncertain = { isCounted: false, cutFrom: { first: whole.first, last: whole.last } };
  return parts.map(({ days, share }) => ({
    stratum: { ...whole, ...days, ...(!isExact && uncertain) },
    parent,
    share,
    sampleSize: isExact ? 0 : caught,
  }));
}

/** Shares each stratum's fish among its pieces. In a draw, `catchFactors` multiply the catch of each piece. */
export function sizesOfPieces(
  pieces: readonly Piece[],
  sizes: readonly number[],
  catchFactors?: ArrayLike<number>,
): number[] {
  const shares = pieces.map(({ share }, index) => share * (catchFactors?.[index] ?? 1));
  const parents = pieces.map(({ parent }) => parent);
  const totals = sumsByBin(shares, parents, sizes.length);
  return parents.map((parent, index) => (at(sizes, parent) * at(shares, index)) / at(totals, parent));
}

/**
 * Cuts the strata at breaks in rising order. A stratum has one chance of capture, so its fish are shared as its catch
 * was, with the multinomial error of that catch. A stratum without catches is shared by days.
 */
export function cutSeason({ strata, sizes, covariance }: Season, breaks: readonly number[]): CutSeason {
  const pieces = strata.flatMap((whole, parent) => cutStratum(whole, parent, at(sizes, parent), breaks));
  const covarianceBetween = (a: Piece, b: Piece): number => {
    const fromSizes = a.share * b.share * at(at(covariance, a.parent), b.parent);
    if (a.parent !== b.parent || a.sampleSize === 0) return fromSizes;
    return fromSizes + (at(sizes, a.parent) ** 2 * a.share * (Number(a === b) - b.share)) / a.sampleSize;
  };
  return {
    pieces,
    strata: pieces.map(({ stratum }) => stratum),
    sizes: sizesOfPieces(pieces, sizes),
    covariance: pieces.map((a) => pieces.map((b) => covarianceBetween(a, b))),
  };
}

/** Adds a last stratum, whose estimate is independent of the rest. */
export function appendStratum(
  { strata, sizes, covariance }: Season,
  stratum: DateStratum,
  { value, variance }: Moments,
): Season {
  return {
    strata: [...strata, stratum],
    sizes: [...sizes, value],
    covariance: [...covariance.map((row) => [...row, 0]), [...zeros(sizes.length), variance ?? 0]],
  };
}

/** Keeps only the strata at the given positions. */
export function selectStrata({ strata, sizes, covariance }: Season, positions: readonly number[]): Season {
  const kept = pick(strata, positions);
  return {
    strata: kept,
    sizes: pick(sizes, positions),
    covariance: pick(covariance, positions).map((row) => pick(row, positions)),
    counted: kept.map(({ isCounted }) => isCounted),
  };
}

/**
 * Sums a season. The predicted days and the rest have an interval each, which are then joined, since one log-normal
 * would spread the prediction's great error over the whole and reach far below the estimated days.
 */
export function seasonTotal(season: Season, rule: IntervalRule): KnownEstimate {
  const parts = [false, true].map((wanted) =>
    positionsWhere(season.strata, ({ isPredicted }) => isPredicted === wanted),
  );
  if (rule.interval === "auto" && parts.every(({ length }) => length > 0))
    return sumEstimate(parts.map((positions) => seasonTotal(selectStrata(season, positions), rule)));
  const seen = sumOf(season.strata, (stratum) => caughtIn(stratum, stratum.catches));
  return totalEstimate(sumSizes(season), rule, { seen, normalFloor: seen });
}
