import { ageColumn } from "../age-column.js";
import { dateColumn } from "../date-column.js";
import { lengthColumn } from "../length-column.js";
import type { ColumnTypes, TextTable } from "../text-table.js";
import {
  type ColumnType,
  countColumn,
  numberColumn,
  sexColumn,
  textColumn,
  yearColumn,
  yesNoColumn,
} from "../values.js";
import { eventColumn } from "./event-column.js";
import { historyColumn } from "./history-column.js";
import { recapturedColumn } from "./recapture-flags.js";
import { tagColumn } from "./tag-column.js";

export { parseEvent } from "./event-column.js";

const AT_EITHER_EVENT: Record<string, ColumnType> = {
  date: dateColumn,
  site: textColumn,
  length: lengthColumn,
  sex: sexColumn,
  age: ageColumn,
  year: { ...yearColumn, onBadValue: "defer" },
  gear: textColumn,
  mesh: textColumn,
};

export const FISH_COLUMNS: ColumnTypes = new Map([
  ...Object.entries({ ...AT_EITHER_EVENT, tag: tagColumn, tag_lost: yesNoColumn, count: countColumn }),
  ...Object.entries(AT_EITHER_EVENT).map(([name, type]): [string, ColumnType] => [`release_${name}`, type]),
]);

/** The columns of a table that holds both events. */
export const CAPTURE_COLUMNS: ColumnTypes = new Map([
  ...FISH_COLUMNS,
  ["event", eventColumn],
  ["history", historyColumn],
]);

const signedCountColumn = numberColumn(Number.isSafeInteger, "a whole number of fish");

/** The types for one table of both events, which depend on how it is laid out. */
export function captureColumns({ layout, source }: TextTable): ColumnTypes {
  if (layout.has("history")) return new Map(CAPTURE_COLUMNS).set("count", signedCountColumn);
  const types = new Map(source.secondEvent ? FISH_COLUMNS : CAPTURE_COLUMNS);
  return layout.has("tag") ? types : types.set("recaptured", recapturedColumn);
}
