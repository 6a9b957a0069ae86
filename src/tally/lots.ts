import { groups } from "d3";
import { at, totalCount, unique } from "../common/lists.js";
import { SEX_CODES } from "../methods/two-events/bias-within-strata.js";
import type { Frequency } from "../stats/kolmogorov-smirnov.js";
import { groupBy, type Margin, type Row, type Value } from "./margin.js";

/** The fish of known length or sex that were caught alike, as on one day, and so fall in the same stratum. */
export interface Lot {
  /** The values of the columns that place the fish. */
  readonly caught: readonly Value[];
  readonly place: string;
  readonly count: number;
  /** For each tally, the position of its length or sex among the sorted values. */
  readonly positions: Int32Array;
  readonly counts: Float64Array;
}

export interface Lots {
  readonly values: readonly number[];
  readonly lots: readonly Lot[];
}

// Lots do not depend on the strata, so a drag places a few lots on each frame, and not every fish.
const cache = new WeakMap<readonly Row[], Lots>();

/** Gathers a margin's fish into lots by the `placing` columns. `trait` is a column of lengths or of sexes. */
export function listLots(margin: Margin, trait: string, placing: readonly string[]): Lots {
  const rows = groupBy(margin, [trait, ...placing]);
  const lots = cache.get(rows) ?? gatherLots(rows);
  cache.set(rows, lots);
  return lots;
}

function gatherLots(rows: readonly Row[]): Lots {
  const known = rows.flatMap(({ values: [trait, ...caught], count, place }) => {
    const value = trait === "F" || trait === "M" ? SEX_CODES[trait] : trait;
    return typeof value === "number" && count > 0 ? [{ value, caught, count, place }] : [];
  });
  const values = unique(known.map(({ value }) => value)).sort((a, b) => a - b);
  const positions = new Map(values.map((value, position) => [value, position]));
  const lots = groups(known, ({ caught }) => JSON.stringify(caught)).map(([, alike]) => ({
    caught: at(alike, 0).caught,
    place: at(alike, 0).place,
    count: totalCount(alike),
    positions: Int32Array.from(alike, ({ value }) => positions.get(value) ?? 0),
    counts: Float64Array.from(alike, ({ count }) => count),
  }));
  return { values, lots };
}

/** Adds up the given share of each lot. */
export function sumLots({ values, lots }: Lots, shareOf: (lot: number) => number): Frequency[] {
  const sums = new Float64Array(values.length);
  lots.forEach(({ positions, counts }, lot) => {
    const share = shareOf(lot);
    if (share > 0)
      for (let index = 0; index < counts.length; index++)
        (sums[positions[index] as number] as number) += share * (counts[index] as number);
  });
  const frequencies: Frequency[] = [];
  for (let position = 0; position < sums.length; position++)
    if (sums[position]) frequencies.push({ value: values[position] as number, count: sums[position] as number });
  return frequencies;
}
