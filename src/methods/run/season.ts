import { at, sum, sumOf, zeros } from "../../common/lists.js";
import type { Moments } from "../../stats/estimate.js";
import { varianceOfSum } from "../../stats/linear-algebra.js";
import type { StratumSizes } from "./stratum-sizes.js";

/** Days, counted from 1970, both inclusive. */
export interface Days {
  readonly first: number;
  readonly last: number;
}

/** A run of days with an estimate of its own, or a part of one. */
export interface DateStratum extends Days {
  /** The fish caught in it, by day or by range of days. */
  readonly catches: readonly (Days & { readonly count: number })[];
  readonly isPredicted: boolean;
  /** The stratum of which this is only a part. */
  readonly cutFrom?: Days;
}

/** A run through time, as stretches in order with their numbers of fish. */
export interface Season extends StratumSizes {
  readonly stretches: readonly DateStratum[];
}

export function dayCount({ first, last }: Days): number {
  return last - first + 1;
}

export function overlap(a: Days, b: Days): number {
  return Math.max(0, dayCount({ first: Math.max(a.first, b.first), last: Math.min(a.last, b.last) }));
}

/** A range of days is taken as spread evenly over them. */
export function caughtIn(days: Days, catches: DateStratum["catches"]): number {
  return sumOf(catches, (own) => (own.count * overlap(own, days)) / dayCount(own));
}

/**
 * Cuts the stretches that the breaks fall in. A stratum has one chance of capture, so its fish are shared as its catch
 * was, with the multinomial error of that catch. A stretch without catches is shared by days.
 */
export function cutSeason({ stretches, sizes, covariance }: Season, breaks: readonly number[]): Season {
  const parts = stretches.flatMap((whole, parent) => {
    const caught = caughtIn(whole, whole.catches);
    const starts = [whole.first, ...breaks.filter((day) => day > whole.first && day <= whole.last)];
    const pieces = starts
      .map((first, k) => ({ first, last: (starts[k + 1] ?? whole.last + 1) - 1 }))
      .map((days) => ({
        days,
        share:
          starts.length === 1
            ? 1
            : caught > 0
              ? caughtIn(days, whole.catches) / caught
              : dayCount(days) / dayCount(whole),
      }))
      .filter(({ share }) => share > 0);
    const cutFrom = { first: whole.first, last: whole.last };
    return pieces.map(({ days, share }) => ({
      parent,
      share,
      caught,
      stretch: { ...whole, ...days, ...(pieces.length > 1 && { cutFrom }) },
    }));
  });
  return {
    stretches: parts.map(({ stretch }) => stretch),
    sizes: parts.map(({ parent, share }) => share * at(sizes, parent)),
    covariance: parts.map((a) =>
      parts.map((b) => {
        const fromShares =
          a.parent === b.parent && a.caught > 0
            ? (at(sizes, a.parent) ** 2 * a.share * (Number(a === b) - b.share)) / a.caught
            : 0;
        return a.share * b.share * at(at(covariance, a.parent), b.parent) + fromShares;
      }),
    ),
  };
}

/** The season with a last stretch whose estimate is independent of the rest. */
export function extended(
  { stretches, sizes, covariance }: Season,
  stretch: DateStratum,
  { value, variance }: Moments,
): Season {
  return {
    stretches: [...stretches, stretch],
    sizes: [...sizes, value],
    covariance: [...covariance.map((row) => [...row, 0]), [...zeros(sizes.length), variance ?? 0]],
  };
}

/** The stretches at the given positions, alone. */
export function selectStrata({ stretches, sizes, covariance }: Season, positions: readonly number[]): Season {
  const pick = <Item>(items: readonly Item[]): Item[] => positions.map((position) => at(items, position));
  return { stretches: pick(stretches), sizes: pick(sizes), covariance: pick(covariance).map(pick) };
}

/** The fish of a season, and how many of them were caught. */
export function totalOfSeason({ stretches, sizes, covariance }: Season): Moments & { readonly seen: number } {
  return {
    value: sum(sizes),
    variance: varianceOfSum(
      covariance,
      sizes.map(() => 1),
    ),
    seen: sumOf(stretches, (stretch) => caughtIn(stretch, stretch.catches)),
  };
}
