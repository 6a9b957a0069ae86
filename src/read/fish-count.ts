import { InputError } from "../common/errors.js";
import type { Notes } from "../common/notes.js";
import { editDistance } from "../common/words.js";
import { type ColumnTypes, requireNumber, type TypedRow, type TypedTable, textIn } from "./table.js";

const LIKE_A_COUNT =
  /^(n|no\.?|num|number|fish|freq|frequency|tally|catch|qty|marks|marked|tagged|released|examined|recaptures|recaptured|(number|num|n|no\.?)_.+|(.+_)?(count|total)s?(_.+)?)$/;

/** How many fish each row of the table stands for. */
export function fishCounter(table: TypedTable, known: ColumnTypes, notes: Notes): (row: TypedRow) => number {
  const { file, columns, rows } = table;
  if (columns.includes("count")) return (row) => requireNumber(row, "count", "Write 0 for no fish.");
  // Taking a tally for one fish a row would give a small, plausible and wrong number.
  const suspect = columns.find((column) => !known.has(column) && looksLikeCounts(table, column));
  if (suspect) {
    throw new InputError(
      `${file} has no column "count", but has "${suspect}". If that is the number of fish in each row, add columns: {count: ${suspect}} ` +
        "to its source; if each row is one fish, add set: {count: 1}.",
    );
  }
  if (rows.length > 0) notes.info(`${file} has no count column, so each of its rows is one fish.`);
  return () => 1;
}

function looksLikeCounts({ columns, rows }: TypedTable, column: string): boolean {
  const cells = rows.flatMap((row) => textIn(row, column) ?? []);
  const isWhole = (cell: string): boolean => /^[\d, ]+$/.test(cell);
  if (!cells.some((cell) => isWhole(cell) && cell !== "1")) return false;
  if (LIKE_A_COUNT.test(column) || editDistance(column, "count") <= 2) return true;
  // Whatever its name: the rest of a tally's row never repeats, while single fish do, unless tagged or measured.
  const rests = rows.map(({ values }) => JSON.stringify([...values].filter(([name]) => name !== column)));
  return (
    cells.every(isWhole) &&
    !columns.includes("tag") &&
    !columns.includes("length") &&
    new Set(rests).size === rows.length
  );
}
