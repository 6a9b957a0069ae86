import { normaliseName } from "../../common/words.js";
import { ageColumn } from "../age-column.js";
import { dateColumn } from "../date-column.js";
import { lengthColumn } from "../length-column.js";
import type { ColumnTypes } from "../text-table.js";
import { BadValue, type ColumnType, countColumn, sexColumn, textColumn, yearColumn, yesNoColumn } from "../values.js";
import { tagColumn } from "./tag-column.js";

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

const EVENT_WORDS = {
  first:
    /^((event|e|pass) ?)?(1|i|one)$|^(1st|first|m|marks?|marked|marking|tag|tagged|tagging|release[ds]?|capture)( event)?$/,
  second:
    /^((event|e|pass) ?)?(2|ii|two)$|^(2nd|second|r|recaps?|recapture[ds]?|recovery|recovered|examined|carcass(es)?)( event)?$/,
};

export function parseEvent(text: string): string | undefined {
  return Object.entries(EVENT_WORDS).find(([, pattern]) => pattern.test(normaliseName(text)))?.[0];
}

const eventColumn: ColumnType = {
  onBadValue: ["first", "second"],
  reader: () => (text) => {
    const event = parseEvent(text);
    if (event === undefined) throw new BadValue("could be either event.");
    return event;
  },
};

const historyColumn: ColumnType = {
  reader:
    ({ note }) =>
    (text) => {
      const history = text.replace(/^'|[ ,;]/g, "");
      if (history === "1") note("the history 1 is read as 01, which has lost its zero.");
      if (/^(10|0?1|11|00)$/.test(history)) return history.padStart(2, "0");
      throw new BadValue("is not the history of a fish caught in one or both of two events. Write 10, 01 or 11.");
    },
};

/** The columns of a table that holds both events. */
export const CAPTURE_COLUMNS: ColumnTypes = new Map([
  ...FISH_COLUMNS,
  ["event", eventColumn],
  ["history", historyColumn],
]);
