import { dateOfDay } from "../common/days.js";
import { unique } from "../common/lists.js";
import { type FishSet, fishIn, isRecorded } from "./fish-set.js";
import { groupBy, keepShares, type Value } from "./margin.js";
import { coveringSpan, parseSpan } from "./spans.js";

// A run that spans New Year belongs to the year in which it began.
const LONGEST_RUN = 180;

/** The years in which the fish were caught, from their `year` column or else their dates. */
export function yearsIn(fishSets: readonly FishSet[]): number[] {
  const stated = valuesIn(fishSets, "year").map(Number);
  const dated = valuesIn(fishSets, "date").flatMap((value) => parseSpan(value ?? "", "date") ?? []);
  const season = coveringSpan(dated);
  const days = season && season.last - season.first <= LONGEST_RUN ? [season] : dated;
  return unique(stated.length > 0 ? stated : days.map(({ first }) => dateOfDay(first).getUTCFullYear())).sort(
    (a, b) => a - b,
  );
}

function valuesIn(fishSets: readonly FishSet[], column: string): Value[] {
  return fishSets
    .flatMap(({ margins }) => margins.filter(({ columns }) => columns.includes(column)))
    .flatMap((margin) => groupBy(margin, [column]))
    .flatMap(({ count, values: [value = null] }) => (count > 0 && value !== null ? [value] : []));
}

/** The calendar year of a value: a year as it stands, or the year in which a date or a range of dates begins. */
export function calendarYear(value: Value): number | null {
  return typeof value === "string" ? Number(value.slice(0, 4)) : value;
}

/** The set's fish of one year, or undefined if it has none. A fish set that gives no years is kept whole. */
export function selectYear(fishSet: FishSet, year: number): FishSet | undefined {
  const column = ["year", "date"].find((name) => isRecorded(fishSet, name));
  if (!column || yearsIn([fishSet]).every((caughtIn) => caughtIn === year)) return fishSet;
  const margins = fishSet.margins
    .filter(({ columns }) => columns.includes(column))
    .map((margin) => keepShares(margin, column, (value) => Number(calendarYear(value) === year)));
  return fishIn({ ...fishSet, margins }) > 0 ? { ...fishSet, margins } : undefined;
}
