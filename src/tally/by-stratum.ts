import { at } from "../common/lists.js";
import { cacheByOwner } from "../common/memoise.js";
import { shareAmongStrata, stratumAt } from "./assign.js";
import { type FishSet, recaptureColumn, type Side } from "./fish-set.js";
import { groupBy, hasColumns, type Margin, type Value } from "./margin.js";
import type { Catch } from "./spans.js";
import { catchesAlong, parseSpan } from "./spans.js";
import type { CategoryStrata, OrderedStrata, Strata } from "./strata.js";

/** The first table of the fish set that has the columns, and can be relied on for them. */
export function reliableMargin(fishSet: FishSet | undefined, columns: readonly string[]): Margin | undefined {
  return fishSet?.margins.find(
    (margin) => hasColumns(margin, columns) && !columns.some((column) => margin.unreadable?.has(column)),
  );
}

/** Whether some fish of the set is known in all the columns at once. */
export function isKnownIn(fishSet: FishSet | undefined, columns: readonly string[]): boolean {
  const margin = reliableMargin(fishSet, columns);
  return (
    margin !== undefined && groupBy(margin, columns).some(({ count, values }) => count > 0 && !values.includes(null))
  );
}

/** The column, if any, that places a set's fish in one event's strata. */
export function columnsForStrata(fishSet: FishSet, side: Side, strata: Strata): string[] {
  if (strata.kind === "single") return [];
  return [fishSet.name === "recaptures" ? recaptureColumn(fishSet, side, strata.by) : strata.by];
}

/** The stratum in which a value lies, or undefined if the value is unknown or could lie in several. */
export function findStratum(strata: Strata, value: Value | undefined, place: string): number | undefined {
  if (strata.kind === "single") return 0;
  if (value === null || value === undefined) return undefined;
  return knownStrata(strata, value, () => placeValue(strata, value, place));
}

// Every fish of a day asks the same.
const knownStrata = cacheByOwner<number | undefined>();

function placeValue(strata: OrderedStrata | CategoryStrata, value: string | number, place: string): number | undefined {
  if (strata.kind === "categories")
    return String(value).includes("..") ? undefined : shareAmongStrata(strata, value, place).indexOf(1);
  const span = parseSpan(value, strata.scale);
  const ends = span ? [span.first, span.last].map(stratumAt(strata)) : [0, 1];
  return ends[0] === ends[1] ? at(ends, 0) : undefined;
}

/** Lists the fish by date. The list is empty if no table gives sound dates. */
export function catchesByDate(fish: FishSet): readonly Catch[] {
  const margin = reliableMargin(fish, ["date"]);
  return margin ? catchesAlong(margin, "date", "date") : [];
}
