import { groups } from "d3";
import { isoDay } from "../common/days.js";
import { InputError } from "../common/errors.js";
import type { Notes } from "../common/notes.js";
import { joinWords } from "../common/words.js";
import { recogniseColumn } from "./column-names.js";
import { parseSerialDay } from "./date-forms.js";
import type { Layout } from "./header.js";
import { fillMergedCells, type PlacedColumn } from "./merged-cells.js";
import { placeOfRows } from "./questions.js";
import type { FormulaCell, TextRow, WorkbookFeatures } from "./sheet.js";
import type { Source } from "./source.js";
import { type ColumnType, isUnknown } from "./values.js";

export const CALCULATE = "Open the workbook in a spreadsheet program, and save it again.";

const DAYS_FROM_1900_TO_1904 = 1462;
// A formula that sums up a range of rows is a total or a mean, and no fish's value.
const SUMMARY = /\b(SUM|SUBTOTAL|COUNT|AVERAGE|MEDIAN|MIN|MAX|STDEV)[\w.]*\((\d+,)?\$?([A-Z]+)\$?\d+:\$?\3\$?\d/i;

interface WorkbookTable {
  readonly file: string;
  readonly source: Source;
  readonly headerRow: number;
  readonly headers: readonly string[];
  readonly layout: Layout;
  readonly types: ReadonlyMap<string, ColumnType>;
}

/** Applies to a table's rows what only a workbook can hold: merged, hidden and uncalculated cells, and dates from 1904. */
export function applyWorkbookFeatures(
  rows: readonly TextRow[],
  features: WorkbookFeatures | undefined,
  table: WorkbookTable,
  notes: Notes,
): readonly TextRow[] {
  if (!features) return rows;
  const columns = placeColumns(table);
  checkFormulas(features.uncalculated, columns, table, notes);
  warnOfErrors(rows, features.errors, columns, table.file, notes);
  noteHidden(rows, features, columns, table.file, notes);
  const merged = features.merges.length > 0 ? fillMergedCells(rows, features.merges, columns) : undefined;
  if (merged?.filled.size) {
    const names = [...merged.filled].map((position) => `"${columns[position]?.header}"`);
    notes.info(
      `${table.file}: a cell that is merged down over several rows stands in each, under ${joinWords(names)}.`,
    );
  }
  const filled = merged?.rows ?? rows;
  return features.date1904 ? countFrom1904(filled, columns, table.file, notes) : filled;
}

function placeColumns({ headers, layout, types, source }: WorkbookTable): PlacedColumn[] {
  const read = [...layout].filter(([name]) => types.has(name) || source.columns?.[name] || source.where?.[name]);
  return headers.map((header, position) => ({
    header,
    name: read.find(([, origin]) => typeof origin === "object" && origin.includes(position))?.[0],
  }));
}

/** A formula with no value would be read as a blank, and a blank tag is an unmarked fish. */
function checkFormulas(
  uncalculated: readonly FormulaCell[],
  columns: readonly PlacedColumn[],
  { file, headerRow }: WorkbookTable,
  notes: Notes,
): void {
  const inTable = uncalculated.filter(({ row, formula }) => row > headerRow && !SUMMARY.test(formula));
  for (const [position, cells] of groups(inTable, ({ column }) => column)) {
    const { name, header } = columns[position] ?? {};
    if (!header) continue;
    const rows = cells.map(({ row }) => row);
    const finding = `${placeOfRows(file, rows)}, column "${header}": a formula has no stored value, as in a workbook that a script wrote. ${CALCULATE}`;
    if (name) throw new InputError(finding);
    if (recogniseColumn(header)) notes.warn("table-reading", finding);
    else notes.info(finding);
  }
}

/** Most columns refuse an error as they would any word. These would take it for a tag or a name. */
const TAKES_ANY_WORD = /^(release_)?(tag|site|gear|mesh)$/;

function warnOfErrors(
  rows: readonly TextRow[],
  errors: WorkbookFeatures["errors"],
  columns: readonly PlacedColumn[],
  file: string,
  notes: Notes,
): void {
  const taken = errors.filter(({ column }) => TAKES_ANY_WORD.test(columns[column]?.name ?? ""));
  for (const [position, cells] of groups(taken, ({ column }) => column)) {
    const numbers = new Set(cells.map(({ row }) => row));
    const failed = rows.filter((row) => numbers.has(row.number) && !isUnknown(row.cells[position] ?? ""));
    if (!failed[0]) continue;
    const place = placeOfRows(
      file,
      failed.map(({ number }) => number),
    );
    notes.warn(
      "table-reading",
      `${place}, column "${columns[position]?.header}": a formula has failed, and left ${failed[0].cells[position]} in place of its value. Mend the formula, or type the value.`,
    );
  }
}

function noteHidden(
  rows: readonly TextRow[],
  { hiddenRows, hiddenColumns }: WorkbookFeatures,
  columns: readonly PlacedColumn[],
  file: string,
  notes: Notes,
): void {
  const numbers = hiddenRows.size > 0 ? rows.flatMap(({ number }) => (hiddenRows.has(number) ? number : [])) : [];
  if (numbers.length > 0) {
    notes.info(
      `${placeOfRows(file, numbers)}: rows that are hidden, by a filter or by hand, are counted like the rest. To leave rows out, use where in the source.`,
    );
  }
  for (const [position, { name, header }] of columns.entries()) {
    if (name && hiddenColumns.has(position)) notes.info(`${file}: the column "${header}" is hidden, and is read.`);
  }
}

/** Writes as dates the serial numbers that have no date format, since the reader of dates counts from 1900. */
function countFrom1904(
  rows: readonly TextRow[],
  columns: readonly PlacedColumn[],
  file: string,
  notes: Notes,
): readonly TextRow[] {
  const isDate = columns.map(({ name }) => /(^|_)date$/.test(name ?? ""));
  const dayIn = (cell: string, position: number) => (isDate[position] ? parseSerialDay(cell) : undefined);
  const hasSerial = ({ cells }: TextRow): boolean =>
    cells.some((cell, position) => dayIn(cell, position) !== undefined);
  if (!rows.some(hasSerial)) return rows;
  notes.info(`${file}: numbers among the dates are read as a spreadsheet's, counted from 1904 as this workbook's are.`);
  return rows.map((row) => ({
    ...row,
    cells: row.cells.map((cell, position) => {
      const day = dayIn(cell, position);
      return day === undefined ? cell : isoDay(day + DAYS_FROM_1900_TO_1904);
    }),
  }));
}
