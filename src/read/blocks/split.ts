import { pairs } from "d3";
import { columnName } from "../../tally/fish-set.js";
import type { LabelledSheet } from "../choose-sheets.js";
import type { TextGrid } from "../grid.js";
import type { TextRow, WorkbookFeatures } from "../sheet.js";
import { findRepeats } from "./find.js";

/** One of the blocks of a sheet, to be read as a sheet of its own. Its rows keep their numbers. */
export interface Block {
  readonly sheet: LabelledSheet;
  readonly grid: TextGrid;
}

/** In a published table, this goes before each step that withheld rows of a block. */
export function blockPrefix(block: number): string {
  return `block ${block} `;
}

/** Cuts a grid wherever its first repeated name stands. Each block is given the columns before the first. */
function splitGrid(grid: TextGrid): { grid: TextGrid; positions: number[] }[] {
  const starts = findRepeats(grid.header.cells.map(columnName));
  const width = grid.rows.reduce((widest, { cells }) => Math.max(widest, cells.length), grid.header.cells.length);
  const all = Array.from({ length: width }, (_, position) => position);
  // A column with no name, such as one that numbers the fish, could belong to the block on either side.
  const named = all.filter((position) => grid.header.cells[position] || position >= grid.header.cells.length);
  const shared = named.filter((position) => position < (starts[0] ?? 0));
  return pairs([...starts, width], (start, end) => {
    const own = named.filter((position) => position >= start && position < end);
    const positions = [...shared, ...own];
    const cut = ({ number, cells, formulas }: TextRow): TextRow => ({
      number,
      cells: positions.map((position) => cells[position] ?? ""),
      ...(formulas && { formulas: positions.map((position) => formulas[position]) }),
    });
    const header = cut(grid.header);
    const rows = grid.rows.filter(({ cells }) => own.some((position) => cells[position])).map(cut);
    return { grid: { ...grid, header: { ...header, cells: header.cells.filter(Boolean) }, rows }, positions };
  });
}

/** The rows of every block, under the names of the first. */
export function stackGrid(whole: TextGrid): TextGrid {
  const grids = splitGrid(whole).map(({ grid }) => grid);
  const first = grids[0] ?? whole;
  const width = first.header.cells.length;
  return {
    ...first,
    rows: grids.flatMap(({ rows }) => rows.map((row) => ({ ...row, cells: row.cells.slice(0, width) }))),
  };
}

/** The blocks that hold anything, or the whole sheet if it repeats no name. */
export function splitSheet(sheet: LabelledSheet, whole: TextGrid): Block[] {
  const withheldFrom = (block: number) =>
    (sheet.withheld ?? []).flatMap(({ step, ...verdict }) =>
      step.startsWith(blockPrefix(block)) ? { ...verdict, step: step.slice(blockPrefix(block).length) } : [],
    );
  const parts = splitGrid(whole).filter(({ grid }, index) => grid.rows.length + withheldFrom(index + 1).length > 0);
  if (parts.length === 0) return [{ sheet, grid: whole }];
  return parts.map(({ grid, positions }, index) => {
    const features = sheet.features && { features: moveFeatures(sheet.features, positions) };
    if (parts.length === 1) return { grid, sheet: { ...sheet, ...features, block: 1 } };
    const block = index + 1;
    const label = `${sheet.label}, block ${block}`;
    const notes = (sheet.notes ?? []).filter(({ message }) => /^[:,]/.test(message.split(label)[1] ?? ""));
    return { grid, sheet: { ...sheet, ...features, block, label, notes, withheld: withheldFrom(block) } };
  });
}

function moveFeatures(features: WorkbookFeatures, positions: readonly number[]): WorkbookFeatures {
  const move = <Cell extends { readonly column: number }>(cells: readonly Cell[]): Cell[] =>
    cells.map((cell) => ({ ...cell, column: positions.indexOf(cell.column) })).filter(({ column }) => column >= 0);
  return {
    ...features,
    merges: move(features.merges),
    uncalculated: move(features.uncalculated),
    errors: move(features.errors),
    hiddenColumns: new Set([...features.hiddenColumns].map((column) => positions.indexOf(column))),
  };
}
