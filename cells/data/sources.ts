import { isPlainObject } from "../../src/common/equal.js";
import { unique } from "../../src/common/lists.js";
import { checkStratifiedCounts, type StratifiedCounts } from "../../src/methods/counts.js";
import { defineAssumption } from "../../src/notebook/assumption.js";
import {
  checked,
  decimal,
  dispatch,
  hasKey,
  listOf,
  mapping,
  nonEmpty,
  oneOf,
  oneOrMore,
  recordOf,
  type Schema,
  text,
} from "../../src/notebook/schemas.js";
import type { Source } from "../../src/read/source.js";
import { columnName } from "../../src/tally/role.js";
import { MOST_STRATA } from "../../src/tally/strata.js";
import { conditions } from "./conditions.js";

const fullSource: Schema<Source> = mapping({
  file: oneOrMore(text),
  columns: recordOf(columnName, () => text).optional(),
  set: recordOf(columnName, () => text).optional(),
  where: conditions.optional(),
  ages: oneOf(["european", "gilbert-rich", "years"]).optional(),
  repeats: oneOf(["first", "keep"]).optional(),
});

const source = dispatch<Source>((input) =>
  isPlainObject(input) ? fullSource : text.transform((path) => ({ file: [path] })),
);

const stacked = checked(oneOrMore(source), (sources) => {
  const readings = sources.flatMap(({ file, ...rest }) => file.map((path) => JSON.stringify([path, rest])));
  return unique(readings).length < readings.length
    ? "a file is listed twice, which would double its fish. Keep one."
    : undefined;
});

const role = dispatch<Source[][]>((input) =>
  hasKey(input, "margins") || hasKey(input, "margin")
    ? mapping({ margins: nonEmpty(listOf(stacked)) }).transform(({ margins }) => margins)
    : stacked.transform((sources) => [sources]),
);

const counts = listOf(
  decimal("a number of fish, zero or more", (fish) => fish >= 0 && fish <= Number.MAX_SAFE_INTEGER),
);

const matrix = checked(mapping({ recaptures: listOf(counts), released: counts, unmarked: counts }), matrixFault);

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

const layout = mapping({
  marks: role.optional(),
  examined: role.optional(),
  recaptures: role.optional(),
  matrix: matrix.optional(),
  samples: role.optional(),
  surveys: stacked.optional(),
  lengthAtAge: stacked.optional(),
});

const schema = checked(layout, ({ marks, examined, recaptures, matrix, samples, surveys, lengthAtAge }) => {
  const lacking = Object.entries({ marks, examined, recaptures }).flatMap(([name, given]) => (given ? [] : [name]));
  if (matrix && lacking.length < 3) return "there is both a matrix and tables of the same fish. Keep one or the other.";
  if (lacking.length === 1 || lacking.length === 2) {
    return `${lacking[0]} is missing. A study needs marks, examined and recaptures: name a table for each.`;
  }
  const hasFish = Boolean(marks ?? matrix ?? samples);
  if (lengthAtAge && !hasFish) return "lengthAtAge adds to a study's fish, and there are none. Name their tables too.";
  return hasFish || surveys
    ? undefined
    : "no table is named. Give marks, examined and recaptures; or a matrix, samples or surveys.";
});

export const sources = defineAssumption("data", {
  label: "Data",
  help: "The study's tables, by paths relative to the notebook.",
  schema,
  form: { kind: "yaml", example: "{marks: marks.csv, examined: carcasses.csv, recaptures: recaptures.csv}" },
});

export type Sources = NonNullable<typeof sources.valueType>;

export function filesNamed({ matrix: _matrix, ...tables }: Sources): string[] {
  return unique(
    Object.values(tables)
      .flat(2)
      .flatMap((table) => table?.file ?? []),
  );
}
