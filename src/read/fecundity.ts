import { median } from "d3";
import { InputError } from "../common/errors.js";
import type { Notes } from "../common/notes.js";
import { formatNumber } from "../common/numbers.js";
import { joinFirstFew } from "../common/words.js";
import { countsEggs, parseLengthKind, recogniseColumn } from "./column-names.js";
import { lengthColumn, SHORTEST_IN_MM } from "./length-column.js";
import { isNotRecorded } from "./not-recorded.js";
import { describeRows } from "./questions.js";
import { readRows } from "./side-tables.js";
import type { Files, Source } from "./source.js";
import { numberIn } from "./table.js";
import { type ColumnType, numberColumn } from "./values.js";

export interface FecundFemale {
  readonly length: number;
  readonly eggs: number;
  readonly file: string;
  readonly row: number;
}

export interface FecunditySample {
  readonly file: string;
  readonly females: readonly FecundFemale[];
  /** The kind of length, such as fork, if a header names one and no line converts it. */
  readonly lengthKind: string | undefined;
}

// The smallest trout lay about a hundred eggs, so a smaller number is a weight or is in thousands.
const FEWEST_EGGS = 50;

const eggsAboveZero = numberColumn((eggs) => eggs > 0, "above zero, or blank for a female whose eggs were not counted");

const COLUMNS: Record<string, ColumnType> = {
  length: { ...lengthColumn, isHeader: (header) => recogniseColumn(header) === "length" },
  eggs: {
    isHeader: countsEggs,
    reader(context) {
      const read = eggsAboveZero.reader(context);
      return (text, year) => (isNotRecorded(text) ? null : read(text, year));
    },
  },
};

/** Reads the females whose length and eggs are both known. */
export function readFecundity(sources: readonly Source[], files: Files, notes: Notes): FecunditySample {
  const rows = readRows(sources, files, COLUMNS, ["length", "eggs"], notes);
  const tables = [...new Set(rows.map(({ table }) => table))];
  const read = rows.map((row) => ({
    length: numberIn(row, "length"),
    eggs: numberIn(row, "eggs"),
    file: row.table.file,
    row: row.number,
  }));
  const isWhole = (female: (typeof read)[number]): female is FecundFemale =>
    female.length !== null && female.eggs !== null;
  const partial = read.filter((female) => !isWhole(female));
  if (partial.length > 0) notes.info(`${describeRows(partial)}: left out, for want of a length or a number of eggs.`);
  const females = read.filter(isWhole);
  for (const { file } of tables)
    checkUnits(
      females.filter((female) => female.file === file),
      file,
    );
  const [lengthKind] = tables.flatMap(({ source, headers }) =>
    (source.length?.slope ?? source.length?.intercept) === undefined
      ? (parseLengthKind(headers.get("length") ?? "") ?? [])
      : [],
  );
  return { file: joinFirstFew(tables.map(({ file }) => file)), females, lengthKind };
}

function checkUnits(females: readonly FecundFemale[], file: string): void {
  const [length = Infinity, eggs = Infinity] = [
    median(females, (one) => one.length),
    median(females, (one) => one.eggs),
  ];
  if (length < SHORTEST_IN_MM)
    throw new InputError(
      `${file}: the females are read as about ${formatNumber(length)} mm long. Put the unit in the header, as Length (cm), or give length: {unit: cm} in its source.`,
    );
  if (eggs < FEWEST_EGGS)
    throw new InputError(
      `${file}: the females are read as having about ${formatNumber(eggs)} eggs each. Give each female's whole number of eggs, and not thousands or a weight.`,
    );
}
