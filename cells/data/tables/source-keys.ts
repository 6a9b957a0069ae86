import { isoDay } from "../../../src/common/days.js";
import { isPlainObject } from "../../../src/common/equal.js";
import { firstRepeatedName, normaliseName } from "../../../src/common/words.js";
import type { Schema } from "../../../src/notebook/schemas.js";
import {
  checked,
  day,
  decimal,
  dispatch,
  hasKey,
  listOf,
  mapping,
  nonEmpty,
  oneOf,
  oneOrMore,
  positive,
  recordOf,
  text,
} from "../../../src/notebook/schemas.js";
import type { Source } from "../../../src/read/source.js";
import {
  AGE_NOTATIONS,
  DATE_ORDERS,
  DOWNSTREAM_ANSWERS,
  UNREADABLE_ANSWERS,
  WITHOUT_TAG,
} from "../../../src/read/source.js";
import { columnName } from "../../../src/tally/fish-set.js";
import { conditions } from "./conditions.js";

export const LOCATION_KEYS = { file: oneOrMore(text), sheet: oneOrMore(text).optional() };

const READING_KEYS = {
  ...LOCATION_KEYS,
  columns: recordOf(columnName, () => oneOrMore(text)).optional(),
  codes: recordOf(columnName, () => recordOf(normaliseName, () => text)).optional(),
  where: conditions.optional(),
  duplicates: oneOf(["keep", "drop", "drop-copies"]).optional(),
};

const unit = oneOf(["mm", "cm", "in"]).optional();

/** Accepts a bare path in place of a source with no other keys. */
function pathOr<Full>(full: Schema<Full>): Schema<Full | { file: string[] }> {
  return dispatch<Full | { file: string[] }>((input) =>
    isPlainObject(input) ? full : text.transform((path) => ({ file: [path] })),
  );
}

const length = checked(
  mapping({
    unit,
    intercept: decimal().optional(),
    slope: positive.optional(),
    pairs: pathOr(mapping({ ...READING_KEYS, units: mapping({ from: unit, to: unit }).optional() })).optional(),
  }),
  ({ pairs, intercept, slope }) =>
    pairs && (intercept ?? slope) !== undefined
      ? "there are both a line and pairs to fit one to. Keep one or the other."
      : undefined,
);

export const SOURCE_KEYS = {
  ...READING_KEYS,
  unreadable: recordOf(columnName, () => oneOf(UNREADABLE_ANSWERS)).optional(),
  length: length.optional(),
  set: recordOf(columnName, () => text).optional(),
  ages: oneOf(AGE_NOTATIONS).optional(),
  dates: oneOf(DATE_ORDERS).optional(),
  repeats: oneOf(["first", "keep"]).optional(),
  prefixes: oneOf(["ignore", "keep"]).optional(),
  markedWithoutTag: oneOf(WITHOUT_TAG).optional(),
  secondEvent: day.transform((firstDay) => isoDay(firstDay)).optional(),
  downstream: oneOf(DOWNSTREAM_ANSWERS).optional(),
  blocks: oneOf(["stack", "ignore"]).optional(),
  rows: oneOf(["strata", "pooled"]).optional(),
};

export const source: Schema<Source> = pathOr(mapping(SOURCE_KEYS));

/** One source, or several whose rows are stacked into one table. */
export const stacked = checked(oneOrMore(source), (sources) => {
  const readings = sources.flatMap(({ file, sheet = [""], ...rest }) =>
    file.flatMap((path) => sheet.map((name) => JSON.stringify([path, normaliseName(name), rest]))),
  );
  return firstRepeatedName(readings, (reading) => reading) !== undefined
    ? "a file or sheet is listed twice, which would double its fish. Keep one."
    : undefined;
});

/** The tables of one role: a stack of sources for each of its margins. */
export const roleSources = dispatch<Source[][]>((input) =>
  hasKey(input, "margins") || hasKey(input, "margin")
    ? mapping({ margins: nonEmpty(listOf(stacked)) }).transform(({ margins }) => margins)
    : stacked.transform((sources) => [sources]),
);
