import { isoDay } from "../../../src/common/days.js";
import { isPlainObject } from "../../../src/common/equal.js";
import { unique } from "../../../src/common/lists.js";
import { firstRepeatedName, normaliseName } from "../../../src/common/words.js";
import { checkStratifiedCounts, type StratifiedCounts } from "../../../src/methods/two-events/counts.js";
import { defineAssumption } from "../../../src/notebook/assumption.js";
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
  type Schema,
  text,
} from "../../../src/notebook/schemas.js";
import { AGE_NOTATIONS, DATE_ORDERS, type Source, WITHOUT_TAG } from "../../../src/read/source.js";
import { columnName } from "../../../src/tally/fish-set.js";
import { MOST_STRATA } from "../../../src/tally/strata.js";
import { conditions } from "./conditions.js";

const LOCATION_KEYS = { file: oneOrMore(text), sheet: oneOrMore(text).optional() };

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

const fullSource: Schema<Source> = mapping({
  ...READING_KEYS,
  length: length.optional(),
  set: recordOf(columnName, () => text).optional(),
  ages: oneOf(AGE_NOTATIONS).optional(),
  dates: oneOf(DATE_ORDERS).optional(),
  repeats: oneOf(["first", "keep"]).optional(),
  prefixes: oneOf(["ignore", "keep"]).optional(),
  markedWithoutTag: oneOf(WITHOUT_TAG).optional(),
  secondEvent: day.transform((firstDay) => isoDay(firstDay)).optional(),
  rows: oneOf(["strata", "pooled"]).optional(),
});

const source: Schema<Source> = pathOr(fullSource);

/** One source, or several whose rows are stacked into one table. */
const stacked = checked(oneOrMore(source), (sources) => {
  const readings = sources.flatMap(({ file, sheet = [""], ...rest }) =>
    file.flatMap((path) => sheet.map((name) => JSON.stringify([path, normaliseName(name), rest]))),
  );
  return firstRepeatedName(readings, (reading) => reading) !== undefined
    ? "a file or sheet is listed twice, which would double its fish. Keep one."
    : undefined;
});

/** The tables of one role: a stack of sources for each of its margins. */
const role = dispatch<Source[][]>((input) =>
  hasKey(input, "margins") || hasKey(input, "margin")
    ? mapping({ margins: nonEmpty(listOf(stacked)) }).transform(({ margins }) => margins)
    : stacked.transform((sources) => [sources]),
);

const counts = listOf(
  decimal("a number of fish, zero or more", (fish) => fish >= 0 && fish <= Number.MAX_SAFE_INTEGER),
);

const inlineMatrix = checked(mapping({ recaptures: listOf(counts), released: counts, unmarked: counts }), matrixFault);

const matrix = dispatch<StratifiedCounts | Source>((input) =>
  typeof input === "string" ? source : hasKey(input, "file") ? mapping(LOCATION_KEYS) : inlineMatrix,
);

function matrixFault(table: StratifiedCounts): string | undefined {
  if (Math.max(table.released.length, table.unmarked.length) > MOST_STRATA)
    return `there are more than ${MOST_STRATA} strata. Pool some.`;
  try {
    checkStratifiedCounts(table);
    return undefined;
  } catch (error) {
    if (error instanceof RangeError) return `${error.message} Correct the counts.`;
    throw error;
  }
}

/** Tables that stand beside the study's fish, and each serve a section or two. */
const SIDE_TABLES = {
  sets: stacked.optional(),
  recoverySets: stacked.optional(),
  harvest: stacked.optional(),
  harvestLengths: stacked.optional(),
  spawners: stacked.optional(),
  tagChecks: stacked.optional(),
  outside: stacked.optional(),
  upstream: stacked.optional(),
  banks: stacked.optional(),
  handling: stacked.optional(),
  classifications: stacked.optional(),
};

export type SideTable = keyof typeof SIDE_TABLES;

const layout = mapping({
  marks: role.optional(),
  examined: role.optional(),
  recaptures: role.optional(),
  captures: stacked.optional(),
  matrix: matrix.optional(),
  samples: role.optional(),
  passage: stacked.optional(),
  surveys: stacked.optional(),
  lengthAtAge: stacked.optional(),
  proportions: stacked.optional(),
  ...SIDE_TABLES,
});

const schema = checked(layout, ({ lengthAtAge, ...fish }) => {
  const { marks, examined, recaptures, captures, matrix, samples, passage } = fish;
  const layouts = Object.entries({
    "tables for each event": marks ?? examined ?? recaptures,
    captures,
    "a matrix": matrix,
  }).flatMap(([name, isPresent]) => (isPresent ? [name] : []));
  if (layouts.length > 1)
    return `there are both ${layouts[0]} and ${layouts[1]} for the same fish. Keep one or the other.`;
  if ((marks ?? examined ?? recaptures) && !(marks && examined)) {
    return `${marks ? "examined" : "marks"} is missing. A study needs both marks and examined: name a table for each.`;
  }
  if ([marks, examined, recaptures, samples, passage].flat(2).some((table) => table?.secondEvent)) {
    return "secondEvent divides a table of both events. Put that table under captures.";
  }
  if (passage && (layouts.length > 0 || !samples))
    return "passage weights samples that stand alone. Name it with samples and no events.";
  const hasFish = layouts.length > 0 || samples;
  if (lengthAtAge && !hasFish) return "lengthAtAge adds to a study's fish, and there are none. Name their tables too.";
  if (fish.harvestLengths && !fish.harvest)
    return "harvestLengths adds to the fish under harvest, and there are none. Name their table too.";
  return Object.keys(fish).length > 0
    ? undefined
    : "no table is named. Give marks and examined; or captures, a matrix, samples or surveys.";
});

export const sources = defineAssumption("data", {
  label: "Data",
  help: "The study's tables, by paths relative to the notebook.",
  // The key is optional here, because the catalogue decides which notebooks may have no data.
  schema: schema.default({}),
  form: { kind: "yaml", example: "{marks: marks.csv, examined: carcasses.csv}" },
});

export type Sources = NonNullable<typeof sources.valueType>;

export function filesNamed(dataSources: Sources): string[] {
  return unique(
    Object.values(dataSources)
      .flat(2)
      .flatMap((table) => (table && "file" in table ? [...table.file, ...(table.length?.pairs?.file ?? [])] : [])),
  );
}
