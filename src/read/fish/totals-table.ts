import { InputError } from "../../common/errors.js";
import { sum } from "../../common/lists.js";
import { columnName } from "../../tally/fish-set.js";
import type { Reading } from "../questions.js";
import type { TextRow } from "../sheet.js";
import { type TypedTable, typeTable } from "../table.js";
import type { TextTable } from "../text-table.js";
import { isSumLabel, TOTALS } from "../total-names.js";
import { type ColumnType, countColumn } from "../values.js";
import { rowsWhere } from "../where.js";
import { FISH_COLUMNS } from "./columns.js";

/** Several columns are added up, as the unmarked fish and the recaptures are to give those examined. */
const totalColumn: ColumnType = {
  reader: (context) => {
    const read = countColumn.reader(context);
    return (text, year) => sum(text.split("+").map((part) => Number(read(part, year))));
  },
};

// Every other column is a label, since a length here is a class such as "200-299".
const TYPES = new Map(TOTALS.map((total) => [total, totalColumn]));

function areTotals(has: (column: string) => boolean): boolean {
  const isOfFish = ["tag", "history"].some(has);
  return !isOfFish && has("marked") && has("recaptured") && (has("examined") || has("unmarked"));
}

/** Whether a table gives the numbers marked, examined and recaptured, and not the fish themselves. */
export function holdsTotals({ layout, headers }: TextTable): boolean {
  return areTotals(
    (column) => layout.has(column) || (column === "recaptured" && headers.map(columnName).includes(column)),
  );
}

export function isTotals({ columns }: TypedTable): boolean {
  return areTotals((column) => columns.has(column));
}

export function typeTotals(typed: TextTable, reading: Reading): TypedTable {
  const text = withAddedColumns(typed);
  const table = typeTable(text, withoutSums(text, rowsWhere(text, FISH_COLUMNS, reading)), TYPES, reading);
  if (table.rows.length === 0) throw new InputError(`${text.file} has no row of totals. Fill in the numbers of fish.`);
  return table;
}

/** Joins the columns of a total as a sum. The recaptures keep a column of their own though they are part of one. */
function withAddedColumns(text: TextTable): TextTable {
  const recaptured = text.layout.get("recaptured") ?? [text.headers.map(columnName).indexOf("recaptured")];
  const layout = new Map(text.layout).set("recaptured", recaptured);
  const cellIn: TextTable["cellIn"] = (column) => {
    const positions = layout.get(column);
    if (typeof positions !== "object" || !TOTALS.some((total) => total === column)) return text.cellIn(column);
    return ({ cells }) => positions.flatMap((position) => cells[position] || []).join("+");
  };
  return { ...text, layout, cellIn };
}

/** Leaves out the rows without numbers, and those that add up the rows above them. */
function withoutSums({ layout, cellIn, ledger }: TextTable, rows: readonly TextRow[]): TextRow[] {
  const cellsIn = TOTALS.filter((total) => layout.has(total)).map(cellIn);
  const filled = ledger.keep(rows, (row) => cellsIn.every((cellOf) => cellOf(row) === "") && "has no numbers of fish");
  const isLabelledSum = ({ cells }: TextRow): boolean => cells.some(isSumLabel);
  const parts = filled.filter((row) => !isLabelledSum(row));
  // A label that every row has, such as "both" for the sex, marks no sum.
  if (parts.length === 0) return filled;
  const numberIn = (cell: string): number => sum(cell.split("+").map((part) => Number(part.replace(/[, '’]/g, ""))));
  const isSumOfRest = (row: TextRow): boolean =>
    parts.length > 2 &&
    row === parts.at(-1) &&
    cellsIn.every((cellOf) => 2 * numberIn(cellOf(row)) === sum(parts.map((part) => numberIn(cellOf(part)))));
  return ledger.keep(filled, (row) => (isLabelledSum(row) || isSumOfRest(row)) && "is a total");
}
