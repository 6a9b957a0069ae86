import { extent, greatest, least } from "d3";
import { at, sum } from "../../common/lists.js";
import { sortIntoClasses } from "./classes.js";
import type { Classification, FishCount, Traits } from "./selection.js";

/** One year of the gear's catch, which either went into the fit or is only corrected by it. */
export interface GearYear {
  readonly year: number | null;
  readonly isFitted: boolean;
  readonly fish: readonly FishCount[];
}

type Limits = readonly [least: number, greatest: number];

/** The range of a measure in the years fitted, and in the other years. */
export interface Ranges {
  readonly fitted: Limits;
  readonly corrected: Limits;
}

/** The range of one class's share of a year's catch. */
export interface ClassRange extends Traits, Ranges {
  /** The years whose share lies beyond the fitted range by more than chance. */
  readonly outside: readonly (number | null)[];
}

/** A year in which the share of one class lies beyond the fitted range by more than chance. */
interface OutlyingShare {
  readonly year: number | null;
  readonly range: ClassRange;
  readonly share: number;
  /** The distance beyond the range, in standard errors. */
  readonly z: number;
}

interface SampleShare {
  readonly share: number;
  readonly size: number;
}

// A long series has many classes and years, so a smaller gap would nearly always be found.
const STANDARD_ERRORS = 3;

/**
 * Finds the years whose composition is unlike that of any year fitted, so that correcting them is an extrapolation.
 * Each share is compared with the least and the greatest fitted share by a two-proportion z test.
 */
export function classRanges(
  classing: Classification,
  years: readonly GearYear[],
): { ranges: ClassRange[]; outliers: OutlyingShare[] } {
  const classes = sortIntoClasses(
    classing,
    years.flatMap(({ fish }) => fish),
  );
  const counted = years.map(({ year, isFitted, fish }) => ({ year, isFitted, counts: classes.count(fish) }));
  const byClass = classes.list.map((traits, k) => {
    const shares = counted.map(({ year, isFitted, counts }) => {
      const size = sum(counts);
      return { year, isFitted, size, share: at(counts, k) / size };
    });
    const fitted = shares.filter(({ isFitted }) => isFitted);
    const lowest = least(fitted, ({ share }) => share);
    const highest = greatest(fitted, ({ share }) => share);
    const beyond = shares.flatMap((sample) => {
      const z = Math.max(twoProportionZ(lowest ?? sample, sample), twoProportionZ(sample, highest ?? sample));
      return z > STANDARD_ERRORS ? [{ year: sample.year, share: sample.share, z }] : [];
    });
    const range = { ...traits, ...findRanges(shares, ({ share }) => share), outside: beyond.map(({ year }) => year) };
    return { range, outliers: beyond.map((outlier) => ({ ...outlier, range })) };
  });
  return { ranges: byClass.map(({ range }) => range), outliers: byClass.flatMap(({ outliers }) => outliers) };
}

/**
 * The range of lengths, and the fish that lie more than `margin` mm outside the fitted range. Every fish must have
 * a length.
 */
export function lengthRanges(
  years: readonly GearYear[],
  margin: number,
): { ranges: Ranges; outliers: { year: number | null; length: number; count: number }[] } {
  const measured = years.flatMap(({ year, isFitted, fish }) =>
    fish.map(({ length, count }) => ({ year, isFitted, count, length: length ?? 0 })),
  );
  const ranges = findRanges(measured, ({ length }) => length);
  const [shortest, longest] = ranges.fitted;
  return { ranges, outliers: measured.filter(({ length }) => length < shortest - margin || length > longest + margin) };
}

/** Gives the first share less the second, in standard errors. Two shares that are both 0, or both 1, give zero. */
function twoProportionZ(a: SampleShare, b: SampleShare): number {
  const pooled = (a.share * a.size + b.share * b.size) / (a.size + b.size);
  const se = Math.sqrt(pooled * (1 - pooled) * (1 / a.size + 1 / b.size));
  return (a.share - b.share) / se || 0;
}

function findRanges<Item extends { isFitted: boolean }>(
  items: readonly Item[],
  measure: (item: Item) => number,
): Ranges {
  const limits = (isFitted: boolean): Limits => {
    const chosen = items.filter((item) => item.isFitted === isFitted);
    const [low = 0, high = 0] = extent(chosen, measure);
    return [low, high];
  };
  return { fitted: limits(true), corrected: limits(false) };
}
