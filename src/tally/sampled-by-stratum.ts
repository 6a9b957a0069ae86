import { rollup } from "d3";
import { ifComputable } from "../common/errors.js";
import { at, sumOf, totalCount, zeros } from "../common/lists.js";
import type { Trait } from "../methods/selectivity/selection.js";
import { addShares, shareAmongStrata } from "./assign.js";
import { reliableMargin } from "./by-stratum.js";
import type { FishSet } from "./fish-set.js";
import { fishIn, marginWith } from "./fish-set.js";
import type { Row, Value } from "./margin.js";
import { groupBy } from "./margin.js";
import type { Strata } from "./strata.js";

/**
 * Counts by stratum the set's fish whose traits are known. A fish of unknown stratum is passed over. The result is
 * undefined if no table gives the traits with the strata's column, or if the strata cannot place its values.
 */
export function countKnownByStratum(fishSet: FishSet, traits: readonly Trait[], strata: Strata): number[] | undefined {
  if (strata.kind === "single") return [countKnown(fishSet, traits)];
  const margin = reliableMargin(fishSet, [...traits, strata.by]);
  if (!margin) return undefined;
  const counts = zeros(strata.labels.length);
  return ifComputable(() => {
    for (const [value, { count, place }] of knownByValue(groupBy(margin, [strata.by, ...traits])))
      if (value !== null) addShares(counts, shareAmongStrata(strata, value, place), count);
    return counts;
  });
}

/** Counts the set's fish whose traits are known. */
export function countKnown(fishSet: FishSet, traits: readonly Trait[]): number {
  if (traits.length === 0) return fishIn(fishSet);
  const margin = marginWith(fishSet, traits);
  return margin ? sumOf(groupBy(margin, traits), ({ values, count }) => (values.includes(null) ? 0 : count)) : 0;
}

type KnownByValue = ReadonlyMap<Value, { readonly count: number; readonly place: string }>;

// A drag asks for the same sums on every frame.
const summed = new WeakMap<readonly Row[], KnownByValue>();

/** Sums, by the first column, the rows whose other columns are all known. */
function knownByValue(rows: readonly Row[]): KnownByValue {
  const known =
    summed.get(rows) ??
    rollup(
      rows.filter(({ values, count }) => count > 0 && !values.includes(null, 1)),
      (alike) => ({ count: totalCount(alike), place: at(alike, 0).place }),
      ({ values }) => values[0] ?? null,
    );
  summed.set(rows, known);
  return known;
}
