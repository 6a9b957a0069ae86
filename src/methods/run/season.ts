import { at, pick, sumOf, zeros } from "../../common/lists.js";
import type { KnownEstimate, Moments } from "../../stats/estimate.js";
import type { IntervalRule } from "../../stats/intervals.js";
import { totalEstimate } from "../../stats/intervals.js";
import type { Portion, StratumSizes } from "./stratum-sizes.js";
import { divideSizes, selectSizes, sumSizes } from "./stratum-sizes.js";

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
export interface Piece extends Portion {
  readonly stratum: DateStratum;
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

/**
 * Cuts the strata at breaks in rising order. A stratum has one chance of capture, so its fish are shared as its catch
 * was, with the multinomial error of that catch. A stratum without catches is shared by days.
 */
export function cutSeason(season: Season, breaks: readonly number[]): CutSeason {
  const pieces = season.strata.flatMap((whole, parent) => cutStratum(whole, parent, at(season.sizes, parent), breaks));
  return { pieces, strata: pieces.map(({ stratum }) => stratum), ...divideSizes(season, pieces) };
}

/** Lists the pieces without their dates and catches. */
export function toPortions({ pieces }: CutSeason): Portion[] {
  return pieces.map(({ parent, share, sampleSize }) => ({ parent, share, sampleSize }));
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
export function selectStrata(season: Season, positions: readonly number[]): Season {
  const strata = pick(season.strata, positions);
  return { strata, ...selectSizes(season, positions), counted: strata.map(({ isCounted }) => isCounted) };
}

/** Sums a season. No limit of the sum's interval is below the fish that were caught in it. */
export function seasonTotal(season: Season, rule: IntervalRule): KnownEstimate {
  const seen = sumOf(season.strata, (stratum) => caughtIn(stratum, stratum.catches));
  return totalEstimate(sumSizes(season), rule, { seen, normalFloor: seen });
}
