import { groups } from "d3";
import { InputError } from "../../../../src/common/errors.js";
import type { Notes } from "../../../../src/common/notes.js";
import { formatCount, parseDecimal } from "../../../../src/common/numbers.js";
import { createSpellingUnifier, fishInRow, readRows } from "../../../../src/read/side-tables.js";
import { numberIn, requireText } from "../../../../src/read/table.js";
import {
  BadValue,
  type ColumnType,
  countColumn,
  numberColumn,
  parseYesNo,
  textColumn,
} from "../../../../src/read/values.js";
import type { Trials } from "../../../../src/stats/logistic-trend.js";
import type { Point } from "../../../../src/stats/regression.js";
import { isKnownIn, reliableMargin } from "../../../../src/tally/by-stratum.js";
import type { Events, FishSet } from "../../../../src/tally/fish-set.js";
import { groupBy } from "../../../../src/tally/margin.js";
import { defineSideTable } from "../../../data/tables/side-tables.js";

/** Handling is measured by the times that a fish was caught, and by its hours in a live box. */
const HANDLING_MEASURES = ["captures", "holding"] as const;
type HandlingMeasure = (typeof HANDLING_MEASURES)[number];

/** The marked fish by each measure of handling, and how many of them were recovered at one site. */
export interface HandlingHistories extends Readonly<Record<HandlingMeasure, readonly Trials[]>> {
  readonly site: string;
  /** The hours held (x) against the distance to final recovery (y). */
  readonly distances: readonly Point[];
}

const recoveredColumn: ColumnType = {
  onBadValue: ["yes", "no"],
  reader: () => (typed) => {
    const answer = /lost/i.test(typed) ? undefined : parseYesNo(typed);
    if (answer === undefined) throw new BadValue("is neither yes nor no.");
    return answer;
  },
};

const COLUMNS = {
  site: textColumn,
  captures: numberColumn(
    (times) => Number.isInteger(times) && times >= 1,
    "a whole number, counting the capture at marking as 1",
  ),
  holding: numberColumn((hours) => hours >= 0, "zero or more hours"),
  distance: numberColumn(() => true, "a number"),
  recovered: recoveredColumn,
  count: countColumn,
};

export const listedHistories = defineSideTable("handling", (named, files, notes): HandlingHistories[] => {
  const spell = createSpellingUnifier();
  const rows = readRows(named, files, COLUMNS, ["recovered"], notes);
  const unmeasured = rows.find(({ table }) => !HANDLING_MEASURES.some((measure) => table.columns.has(measure)));
  if (unmeasured)
    throw new InputError(
      `${unmeasured.table.file} has no column "captures" or "holding". Add one, or name the file's own under columns.`,
    );
  const bySite = groups(rows, (row) => (row.table.columns.has("site") ? spell(requireText(row, "site")) : "Recovered"));
  return bySite.map(([site, siteRows]) => {
    const trialsBy = (measure: HandlingMeasure): Trials[] => {
      const known = siteRows.filter((row) => row.get(measure) !== null);
      if (known.length > 0 && known.length < siteRows.length)
        notes.info(
          `${site}: ${formatCount(siteRows.length - known.length)} of the rows have no ${measure}, and are left out of that test.`,
        );
      return known.map((row) => ({
        x: numberIn(row, measure) ?? 0,
        size: fishInRow(row),
        successes: requireText(row, "recovered") === "yes" ? fishInRow(row) : 0,
      }));
    };
    const distances = siteRows.flatMap((row) => {
      const [x, y] = [numberIn(row, "holding"), numberIn(row, "distance")];
      return x === null || y === null || row.get("recovered") !== "yes" ? [] : [{ x, y, count: fishInRow(row) }];
    });
    return { site, captures: trialsBy("captures"), holding: trialsBy("holding"), distances };
  });
});

function recordsMeasure({ marks, recaptures }: Events, measure: HandlingMeasure): boolean {
  return isKnownIn(marks, [measure]) && isKnownIn(recaptures, [`release_${measure}`]);
}

export function recordsHandling(events: Events): boolean {
  return HANDLING_MEASURES.some((measure) => recordsMeasure(events, measure));
}

/**
 * Takes the histories from the columns of the marks and the recaptures, so that recovery means recapture in the second
 * event.
 */
export function countHistories(events: Events, notes: Notes): HandlingHistories {
  const countBy = (fish: FishSet, column: string): { x: number; count: number }[] => {
    const margin = reliableMargin(fish, [column]);
    return (margin ? groupBy(margin, [column]) : []).flatMap(({ values: [value = null], count, place }) => {
      const x = parseDecimal(String(value));
      if (x === undefined && value !== null && fish.name === "marks")
        notes.warn(
          "unreadable-handling",
          `${place}: the ${column} "${value}" is not a number, so such fish are left out here. Correct it.`,
        );
      return x === undefined ? [] : [{ x, count }];
    });
  };
  const trialsBy = (measure: HandlingMeasure): Trials[] =>
    recordsMeasure(events, measure)
      ? [
          ...countBy(events.marks, measure).map(({ x, count }) => ({ x, size: count, successes: 0 })),
          ...countBy(events.recaptures, `release_${measure}`).map(({ x, count }) => ({ x, size: 0, successes: count })),
        ]
      : [];
  return { site: "The second event", captures: trialsBy("captures"), holding: trialsBy("holding"), distances: [] };
}
