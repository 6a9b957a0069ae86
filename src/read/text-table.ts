import { InputError } from "../common/errors.js";
import { at } from "../common/lists.js";
import { countOf, suggest } from "../common/words.js";
import { columnName } from "../tally/fish-set.js";
import { readBlocks } from "./blocks/index.js";
import { chooseSheets, type LabelledSheet } from "./choose-sheets.js";
import { recogniseColumn } from "./column-names.js";
import { selectDataRows } from "./data-rows.js";
import { findGrid, type TextGrid } from "./grid.js";
import { type Layout, nameColumns, readLayout } from "./header.js";
import type { Ledger } from "./ledger.js";
import { withLikelyColumns } from "./likely-headers.js";
import { checkRows } from "./limits.js";
import type { Reading } from "./questions.js";
import type { Sheet, TextRow } from "./sheet.js";
import { createSieve, type Sieve } from "./sieve.js";
import type { Source } from "./source.js";
import { recordSheetUse } from "./usage.js";
import type { ColumnType } from "./values.js";
import { applyWorkbookFeatures } from "./workbook-cells.js";

/** The types of the columns that a kind of table knows. Any other column is text. */
export type ColumnTypes = ReadonlyMap<string, ColumnType>;

/** One sheet's columns and rows, before any cell is given a meaning. */
export interface TextTable {
  readonly file: string;
  readonly source: Source;
  readonly title: string;
  readonly delimiter: string;
  readonly headers: readonly string[];
  readonly layout: Layout;
  readonly rows: readonly TextRow[];
  readonly ledger: Ledger;
  readonly sieve: Sieve;
  /** Returns a function that gives a row's cell in the column, which may go by our name or the file's. */
  cellIn(column: string): (row: TextRow) => string;
  headerOf(column: string): string;
}

export function readTextTables(source: Source, types: ColumnTypes, reading: Reading): TextTable[] {
  const renamed = Object.values(source.columns ?? {})
    .flat()
    .map(columnName);
  const findSheetGrid = (sheet: Sheet) => findGrid(sheet, (column) => types.has(column) || renamed.includes(column));
  const holdsTable = (sheet: Sheet): boolean => {
    const grid = findSheetGrid(sheet);
    return Boolean(grid?.rows.length && grid.known > 0 && grid.header.cells.filter(Boolean).length > 1);
  };
  const tables = chooseSheets(source, holdsTable, reading).flatMap((sheet) => {
    const grid = findSheetGrid(sheet);
    if (!grid) throw new InputError(`${sheet.label} is empty. Name the sheet that holds the table.`);
    return readBlocks(sheet, grid, source, reading.notes).map((block) =>
      createTextTable(block.sheet, block.grid, source, types, reading),
    );
  });
  const columns = tables.flatMap(({ layout }) => [...layout.keys()]);
  // A starter notebook has codes for a column that is still to be chosen, and that may be declined.
  const isUnchosen = (column: string): boolean =>
    source.columns?.[column] !== undefined ||
    Object.keys(source.codes?.[column] ?? {}).length === 0 ||
    tables.some(({ headers }) => headers.filter((header) => recogniseColumn(header) === column).length > 1);
  const unknownColumn = Object.keys(source.codes ?? {}).find(
    (column) => !columns.includes(column) && !isUnchosen(column),
  );
  if (tables[0] && unknownColumn !== undefined) {
    throw new InputError(
      `${tables[0].file} has no column "${unknownColumn}" for codes. Name it under columns. ${suggest(unknownColumn, columns)}`,
    );
  }
  return tables;
}

function createTextTable(
  sheet: LabelledSheet,
  grid: TextGrid,
  source: Source,
  types: ColumnTypes,
  reading: Reading,
): TextTable {
  const { label: file, delimiter } = sheet;
  checkRows(grid.rows.length, file);
  if (grid.title.length > 0) {
    reading.notes.info(
      `${file}: the column names are in row ${grid.header.number}; ${countOf(grid.title.length, "row")} above them, taken for a title, left out.`,
    );
  }
  const headers = nameColumns(grid);
  const layout = readLayout(
    grid,
    headers,
    file,
    withLikelyColumns(source, headers, types, file),
    [...types.keys()],
    reading,
  );
  const sieve = createSieve(sheet, grid.rows, reading.files);
  const { ledger } = sieve;
  const count = layout.get("count");
  const findOrigin = (column: string): readonly number[] | string => {
    const position = headers.map(columnName).indexOf(column);
    const origin = layout.get(column) ?? (position < 0 ? undefined : [position]);
    if (origin !== undefined) return origin;
    throw new InputError(`${file} has no column "${column}" for where. ${suggest(column, [...layout.keys()])}`);
  };
  const dataRows = sieve.selectData(() =>
    selectDataRows(grid, file, typeof count === "object" ? count[0] : undefined, sheet.name !== undefined, ledger),
  );
  const placing = { file, source, headerRow: grid.header.number, headers, layout, types };
  const rows = applyWorkbookFeatures(dataRows, sheet.features, placing, sieve.workbookNotes(reading.notes));
  recordSheetUse(reading.files, () => {
    const known = [...layout].flatMap(([name, origin]) =>
      typeof origin === "object" &&
      (types.has(name) || source.columns?.[name] || source.codes?.[name] || source.where?.[name])
        ? origin
        : [],
    );
    return {
      path: sheet.path,
      sheet,
      table: {
        grid,
        headers,
        rows,
        known,
        sifted: sieve.sifted,
        noted: sieve.noted,
        isFlagged: ledger.findings.length > 0,
      },
    };
  });
  return {
    file,
    source,
    title: grid.title.flatMap(({ cells }) => cells.filter(Boolean)).join(" "),
    delimiter,
    headers,
    layout,
    ledger,
    sieve,
    rows,
    cellIn(column) {
      const origin = findOrigin(column);
      if (typeof origin === "string") return () => origin;
      const firstPosition = at(origin, 0);
      if (origin.length === 1) return ({ cells }) => cells[firstPosition] ?? "";
      const context = { headers: origin.map((position) => at(headers, position)), positions: origin, rows, source };
      const join =
        types.get(column)?.joiner?.(context) ?? types.get(column)?.join ?? ((parts) => parts.filter(Boolean).join(" "));
      return ({ cells }) => join(origin.map((position) => cells[position] ?? ""));
    },
    headerOf(column) {
      const origin = findOrigin(column);
      return typeof origin === "string" ? "" : origin.map((position) => at(headers, position)).join(" ");
    },
  };
}
