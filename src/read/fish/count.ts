import { sort } from "d3";
import { at } from "../../common/lists.js";
import { editDistance } from "../../common/words.js";
import { columnWords } from "../../tally/fish-set.js";
import { headerWords, recogniseColumn } from "../column-names.js";
import { namesMeasure, namesRunningTotal, parseDirection } from "../count-names.js";
import type { Reading } from "../questions.js";
import { NO_COLUMN } from "../source.js";
import { requireNumber, type TypedRow, type TypedTable, textIn } from "../table.js";
import { CAPTURE_COLUMNS } from "./columns.js";
import { isNumbered } from "./tags.js";

const LIKE_A_COUNT =
  /^(n|no\.?|num|number|fish|nb|nombre|effectif|anzahl|antall?|cantidad|freq|frequency|tally|catch|qty|marks|marked|tagged|released|examined|recaptures|recaptured|(number|num|n|no\.?)_.+|(.+_)?(count|total)s?(_.+)?)$/;

const OF_OTHER_THINGS =
  /week|\b(day|month|hour|year|otoliths?|scales?|eggs?|lice|samples|reads|hooks|nets|traps|card|id)\b/;

/** This advice is for someone who writes the notebook, so the page leaves it out. */
export const SEVERAL_COUNTS =
  " If several columns hold counts, list the file once for each, as {file: …, columns: {count: Females}, set: {sex: F}}.";

/** Makes sure that the table says how many fish each row stands for. The columns `inQuestion` may be others. */
export function checkCountColumn(table: TypedTable, inQuestion: readonly string[], { ask, notes }: Reading): void {
  const { file, source, columns, rows, headers } = table;
  if (columns.has("count")) {
    for (const row of rows) requireNumber(row, "count", "Write 1 for a single fish, or 0 for none.");
    return;
  }
  // Taking a tally for one fish a row would give a small, plausible and wrong number.
  const suspects = [...columns.keys()].filter(
    (column) => !source.columns?.count && !inQuestion.includes(column) && looksLikeCounts(table, column),
  );
  if (suspects.length > 0) {
    const offered = sort(
      suspects.map((name) => headers.get(name) ?? name),
      rankAsCount,
    );
    const text = `${file} has no column "count", but has "${at(offered, 0)}", which may be the number of fish in each row. With none, each row is one fish.${suspects.length > 1 ? SEVERAL_COUNTS : ""}`;
    ask({ source, key: ["columns", "count"], text, answers: [...offered, NO_COLUMN] });
  } else if (rows.length > 0 && !describesSingleFish(table)) {
    notes.info(`${file} has no count column, so each of its rows is one fish.`);
  }
}

/** The likeliest count has the least rank. */
function rankAsCount(header: string): number {
  const [words, direction] = [headerWords(header), parseDirection(header)];
  if (namesRunningTotal(header) || direction === "down") return 4;
  if (/\bnet (up\w*|passage|count)\b|^net$/.test(words)) return 0;
  if (direction === "up") return 1;
  return /\b(totals?|counts?|daily|passage|escapement|all)\b/.test(words) ? 2 : 3;
}

function likelyColumn({ headers }: TypedTable, column: string): string | undefined {
  return CAPTURE_COLUMNS.has(column) ? column : recogniseColumn(headers.get(column) ?? "");
}

function describesSingleFish(table: TypedTable): boolean {
  return [...table.columns.keys()].some((column) => ["tag", "length"].includes(likelyColumn(table, column) ?? ""));
}

function looksLikeCounts(table: TypedTable, column: string): boolean {
  const { columns, rows } = table;
  const hasCountName = LIKE_A_COUNT.test(column) || editDistance(column, "count") <= (column.length > 4 ? 2 : 1);
  const [meaning, describesFish] = [likelyColumn(table, column), describesSingleFish(table)];
  if (!meaning && OF_OTHER_THINGS.test(columnWords(column)) && !/\b(fish|catch|count)\b/.test(columnWords(column)))
    return false;
  if (!meaning && namesMeasure(table.headers.get(column) ?? column)) return false;
  if (!meaning && countsOnlyUntagged(table, column)) return true;
  if (meaning || (describesFish && !hasCountName)) return meaning === "count";
  const cells = rows.flatMap((row) => textIn(row, column) ?? []);
  const isWhole = (cell: string): boolean => /^[\d, ]+$/.test(cell);
  if (!cells.some((cell) => isWhole(cell) && Number(cell) !== 0 && cell !== "1")) return false;
  if (describesFish && (cells.length < rows.length / 2 || rows.some((row) => isNumbered(row.get("tag"))))) return false;
  if (isNumbering(cells, describesFish)) return false;
  if (hasCountName) return true;
  // A column of any name may be a count if the rest of each row is unique, since single fish would repeat.
  const others = [...columns.keys()].filter((name) => name !== column);
  return (
    cells.length === rows.length &&
    cells.every(isWhole) &&
    new Set(rows.map((row) => JSON.stringify(others.map((name) => row.get(name))))).size === rows.length
  );
}

/**
 * Whether the table has a row for each tagged fish, and uses the column to count each day's untagged fish in one row.
 */
function countsOnlyUntagged({ columns, rows }: TypedTable, column: string): boolean {
  if (!columns.has("tag")) return false;
  const countIn = (row: TypedRow): number => Number(row.get(column) ?? 1);
  const isCount = (row: TypedRow): boolean =>
    isNumbered(row.get("tag"))
      ? countIn(row) === 1
      : Number.isInteger(countIn(row)) && (countIn(row) === 1 || row.get("length") === null);
  return (
    rows.every(isCount) &&
    rows.some((row) => isNumbered(row.get("tag")) && row.get(column) !== null) &&
    rows.some((row) => countIn(row) > 1)
  );
}

/** Whether the cells number the fish, through the whole table or afresh on each day or card. */
function isNumbering(cells: readonly string[], describesFish: boolean): boolean {
  if (cells.length < (describesFish ? 3 : 8)) return false;
  const numbers = cells.map((cell) => Number(cell.replace(/[, ]/g, "")));
  const present = new Set(numbers);
  const mostly = (predicate: (number: number, index: number) => boolean): boolean =>
    numbers.filter(predicate).length >= 0.8 * (numbers.length - 1);
  return (
    mostly((number, index) => numbers[index + 1] === number + 1) ||
    (present.size >= 0.9 * numbers.length && mostly((number) => present.has(number + 1)))
  );
}
