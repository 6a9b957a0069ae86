import { groups } from "d3";
import { InputError } from "../../../../src/common/errors.js";
import type { Notes } from "../../../../src/common/notes.js";
import { formatCount, parseDecimal } from "../../../../src/common/numbers.js";
import { countIn, createSpeller, readRows } from "../../../../src/read/study-tables.js";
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
import { isKnownIn, soundMargin } from "../../../../src/tally/by-stratum.js";
import { groupBy } from "../../../../src/tally/margin.js";
import type { Events, FishSet } from "../../../../src/tally/role.js";
import { defineSideTable } from "../../../data/tables/side-tables.js";

export const BURDENS = ["captures", "holding"] as const;
export type Burden = (typeof BURDENS)[number];

/** Marked fish, and whether they were recovered at one place: by the times they were caught, and by their hours in a live box. */
export interface Histories extends Readonly<Record<Burden, readonly Trials[]>> {
  readonly site: string;
  /** The hours held against the distance to final recovery. */
  readonly journeys: readonly { readonly x: number; readonly y: number; readonly count: number }[];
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

export const listedHistories = defineSideTable("handling", (named, files, notes): Histories[] => {
  const spell = createSpeller();
  const rows = readRows(named, files, COLUMNS, ["recovered"], notes);
  const bare = rows.find(({ table }) => !BURDENS.some((burden) => table.columns.has(burden)));
  if (bare)
    throw new InputError(
      `${bare.table.file} has no column "captures" or "holding". Add one, or name the file's own under columns.`,
    );
  return groups(rows, (row) => (row.table.columns.has("site") ? spell(requireText(row, "site")) : "Recovered")).map(
    ([site, own]) => {
      const trialsBy = (burden: Burden): Trials[] => {
        const known = own.filter((row) => row.get(burden) !== null);
        if (known.length > 0 && known.length < own.length)
          notes.info(
            `${site}: ${formatCount(own.length - known.length)} of the rows have no ${burden}, and are left out of that test.`,
          );
        return known.map((row) => ({
          x: numberIn(row, burden) ?? 0,
          size: countIn(row),
          successes: requireText(row, "recovered") === "yes" ? countIn(row) : 0,
        }));
      };
      const journeys = own.flatMap((row) => {
        const [x, y] = [numberIn(row, "holding"), numberIn(row, "distance")];
        return x === null || y === null || row.get("recovered") !== "yes" ? [] : [{ x, y, count: countIn(row) }];
      });
      return { site, captures: trialsBy("captures"), holding: trialsBy("holding"), journeys };
    },
  );
});

export function hasBurden({ marks, recaptures }: Events, burden: Burden): boolean {
  return isKnownIn(marks, [burden]) && isKnownIn(recaptures, [`release_${burden}`]);
}

/** From the marks' own columns, with recovery in the second event. */
export function historiesOf(events: Events, notes: Notes): Histories {
  const tally = (role: FishSet, column: string): { x: number; count: number }[] => {
    const margin = soundMargin(role, [column]);
    return (margin ? groupBy(margin, [column]) : []).flatMap(({ values: [value = null], count, place }) => {
      const x = parseDecimal(String(value));
      if (x === undefined && value !== null && role.name === "marks")
        notes.warn(`${place}: the ${column} "${value}" is not a number, so such fish are left out here. Correct it.`);
      return x === undefined ? [] : [{ x, count }];
    });
  };
  const trialsBy = (burden: Burden): Trials[] =>
    hasBurden(events, burden)
      ? [
          ...tally(events.marks, burden).map(({ x, count }) => ({ x, size: count, successes: 0 })),
          ...tally(events.recaptures, `release_${burden}`).map(({ x, count }) => ({ x, size: 0, successes: count })),
        ]
      : [];
  return { site: "The second event", captures: trialsBy("captures"), holding: trialsBy("holding"), journeys: [] };
}
