import { rollup, sort } from "d3";
import { at, positionsWhere, sumOf, unique } from "../../common/lists.js";
import { compareNaturally } from "../../common/words.js";
import { headerWords } from "../../read/column-names.js";
import { isUnknown } from "../../read/values.js";
import { cellsUnder } from "../tables.js";
import type { TableProfile } from "./profile.js";
import { cellsOf } from "./profile.js";

const ROWS_COMPARED = 1000;
const FEWEST_COMPARED = 5;
const STANDARD_ERRORS = 4;

/** One column's value in each row of each of two tables. */
type Paired = readonly [part: readonly string[], whole: readonly string[]];

export interface RowsFound {
  readonly share: number;
  readonly isBeyondChance: boolean;
}

/**
 * Finds the share of one table's rows that are also rows of another, whatever their order and their other columns.
 * Returns undefined if the two cannot be compared.
 */
export function compareRows(part: TableProfile, whole: TableProfile): RowsFound | undefined {
  const [early, late] = [part.timing, whole.timing];
  if (early && late && ![...early.days].some((day) => late.days.has(day))) return { share: 0, isBeyondChance: false };
  const shared = ["tag", "length", "sex", "age"].filter((column) => part.columns[column] && whole.columns[column]);
  const known = shared.map((column): Paired => [cellsOf(part, column), cellsOf(whole, column)]);
  const lengths = known[shared.indexOf("length")];
  if (known.length === 0 || part.isTally !== whole.isTally) return undefined;
  const dated: Paired[] = early && late ? [[part.days.map(String), whole.days.map(String)]] : [];
  const described = Object.values(part.columns).flat();
  const others = part.table.headers
    .filter((header) => header && whole.table.headers.includes(header) && !described.includes(header))
    .map((header): Paired => [cellsUnder(part.table, header), cellsUnder(whole.table, header)]);
  const counted: Paired[] =
    part.columns.count && whole.columns.count ? [[cellsOf(part, "count"), cellsOf(whole, "count")]] : [];
  const columns = [...known, ...dated, ...counted];
  const filled = positionsWhere(part.table.rows, (_, row) => known.some(([cells]) => cells[row]));
  const rows = filled.filter((_, index) => index % Math.ceil(filled.length / ROWS_COMPARED) === 0);
  if (rows.length < FEWEST_COMPARED) return undefined;
  // A row's number may have been changed in a copy, so the other columns are used only if the known ones cannot tell.
  const byKnown = matchRows(rows, columns);
  const isOpen = !byKnown.isBeyondChance && byKnown.share > 0.5 && others.length > 0;
  const byAll = isOpen ? matchRows(rows, [...columns, ...others]) : undefined;
  if (byKnown.isBeyondChance || byAll?.isBeyondChance) return byAll ?? byKnown;
  // A copy may have its lengths rounded, or in another unit.
  const unmeasured = columns.filter((column) => column !== lengths);
  const mayBeConverted = lengths && known.length > 1 && part.table.rows.length === whole.table.rows.length;
  const byRest = mayBeConverted ? matchRows(rows, unmeasured) : undefined;
  return byRest?.isBeyondChance && byRest.share === 1 ? byRest : byKnown;
}

const standardise = (cell = ""): string => (isUnknown(cell) ? "" : cell.toLowerCase().replace(/^(\d+)\.0+$/, "$1"));

/** Chance is measured by matching the rows again, with the values of their most varied column moved on by one. */
function matchRows(rows: readonly number[], columns: readonly Paired[]): RowsFound {
  const byVariety = sort(columns, ([cells]) => -new Set(rows.map((row) => cells[row])).size);
  const [[leadingCells, wholeCells], ...rest] = [at(byVariety, 0), ...byVariety.slice(1)];
  const leading = rows.map((row) => standardise(leadingCells[row]));
  const values = unique(leading).sort(compareNaturally);
  const next = new Map(values.map((value, index) => [value, at(values, (index + 1) % values.length)]));
  const restOf = (side: 0 | 1, row: number): string => rest.map((column) => standardise(column[side][row])).join("\n");
  const available = new Map<string, number>();
  for (const [row, cell] of wholeCells.entries()) {
    if (!next.has(standardise(cell))) continue;
    const key = `${standardise(cell)}\n${restOf(1, row)}`;
    available.set(key, (available.get(key) ?? 0) + 1);
  }
  const countMatches = (valueIn: (index: number) => string | undefined): number => {
    const wanted = rollup(
      rows,
      ({ length }) => length,
      (row, index) => `${valueIn(index)}\n${restOf(0, row)}`,
    );
    return sumOf([...wanted], ([key, count]) => Math.min(count, available.get(key) ?? 0));
  };
  const found = countMatches((index) => leading[index]);
  const chance = (countMatches((index) => next.get(at(leading, index))) + 0.5) / (rows.length + 1);
  const error = Math.sqrt(chance * (1 - chance) * rows.length);
  // The same rows and no others are a copy, however few their values.
  const isSame =
    found === rows.length && wholeCells.length === leadingCells.length && values.length >= 2 * FEWEST_COMPARED;
  return {
    share: found / rows.length,
    isBeyondChance: isSame || found - chance * rows.length > STANDARD_ERRORS * error,
  };
}

/** Whether two tables describe the same fish by other traits, as the numbers that both give to their fish show. */
export function sharesFishNumbers(part: TableProfile, whole: TableProfile): boolean {
  const headers = part.table.headers.filter(
    (header) =>
      whole.table.headers.includes(header) && /\b(id|number|no|num|card|sample|fish)\b/.test(headerWords(header)),
  );
  const keysOf = ({ table }: TableProfile): string[] => {
    const columns = headers.map((header) => cellsUnder(table, header));
    return table.rows.map((_, row) => columns.map((cells) => cells[row]).join("\n"));
  };
  if (headers.length === 0 || part.traits.length === 0 || part.traits.some((trait) => whole.traits.includes(trait)))
    return false;
  const [keys, inWhole] = [keysOf(part), new Set(keysOf(whole))];
  return inWhole.size >= 0.9 * whole.fish && keys.filter((key) => inWhole.has(key)).length >= 0.9 * keys.length;
}
