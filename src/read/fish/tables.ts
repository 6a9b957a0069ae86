import { InputError } from "../../common/errors.js";
import { sumOf, unique } from "../../common/lists.js";
import { fold, joinFirstFew, joinWords } from "../../common/words.js";
import type { RoleName } from "../../tally/role.js";
import { coder } from "../column.js";
import { recognise } from "../column-names.js";
import { settleDuplicates } from "../duplicates.js";
import { lookAlikes } from "../header.js";
import { checkRows } from "../limits.js";
import type { Reading } from "../questions.js";
import type { TextRow } from "../sheet.js";
import { NO_COLUMN, type Source } from "../source.js";
import { rowsWhere, type TypedTable, typeTable } from "../table.js";
import { readTextTables, type TextTable } from "../text-table.js";
import { isUnknown } from "../values.js";
import { CAPTURE_COLUMNS, FISH_COLUMNS } from "./columns.js";
import { checkCounts } from "./count.js";
import { isNumbered } from "./tags.js";

export type TableRole = RoleName | "captures";

const TRAITS = ["length", "sex", "age"];
const NO_CATCH = /\bno (fish|catch|carcass(es)?|salmon)\b|\b(nothing caught|zero catch|(not|no) fish(ed|ing))\b/i;

/** The sources' tables, each with only those rows that are fish. */
export function readFishTables(
  role: TableRole,
  sources: readonly Source[],
  needsTags: boolean,
  reading: Reading,
): TypedTable[] {
  const types = role === "captures" ? CAPTURE_COLUMNS : FISH_COLUMNS;
  const tables = sources.flatMap((source) => readTextTables(source, types, reading));
  checkRows(
    sumOf(tables, ({ ledger }) => ledger.read),
    `data.${role}`,
  );
  return tables.map((text) => {
    const known = [...types.keys()];
    askOfUnreadColumns(text, role, needsTags, known, reading);
    const tagOf = text.layout.has("tag") ? text.cellIn("tag") : () => "";
    // Rows with the same tag are reported as repeats of it.
    const isTagged = (row: TextRow): boolean =>
      text.source.repeats !== "keep" && role !== "samples" && isNumbered(tagOf(row));
    const rows = settleDuplicates(text, rowsWithFish(text, rowsWhere(text, types, reading), role), isTagged);
    const table = typeTable(text, rows, types, reading);
    askOfBlankSex(text, rows, reading);
    checkCounts(table, reading);
    if (!known.some((column) => table.columns.has(column)) && !text.source.columns?.count) {
      throw new InputError(
        `${table.file} does not look like a table of fish: none of its columns (${joinFirstFew(text.headers.filter(Boolean).map((header) => `"${header.slice(0, 40)}"`))}) ` +
          "is tag, date, length, sex, age, site or count. Name them under columns, or give another file.",
      );
    }
    return table;
  });
}

/** A length or a tag that went unread for its spelling would change the report without a word. */
function askOfUnreadColumns(
  table: TextTable,
  role: TableRole,
  needsTags: boolean,
  known: readonly string[],
  { ask, notes }: Reading,
): void {
  const { file, source, headers, layout } = table;
  const wanted =
    role === "passage" ? ["date"] : [...(role === "samples" ? [] : ["tag", "tag_lost"]), ...TRAITS, "date"];
  for (const column of wanted.filter((name) => !layout.has(name) && !source.columns?.[name])) {
    const candidates = lookAlikes(column, headers, layout, known);
    if (candidates.length === 0) continue;
    const text = `${file} has no column "${column}", and ${joinWords(candidates.map((header) => `"${header}"`))} ${candidates.length > 1 ? "are" : "is"} not read as one.`;
    if (column === "date") notes.info(`${text} To use dates, add columns: {date: …} to its source.`);
    else {
      const assumed = column === "tag" && needsTags ? undefined : NO_COLUMN;
      ask({ source, key: ["columns", column], text, answers: [...candidates, NO_COLUMN], assumed });
    }
  }
}

/** Some crews write down one sex and leave the other blank. */
function askOfBlankSex({ file, source, layout, cellIn }: TextTable, rows: readonly TextRow[], { ask }: Reading): void {
  if (!layout.has("sex") || source.codes?.sex?.[""] !== undefined) return;
  const cells = rows.map(cellIn("sex"));
  const words = unique(
    unique(cells)
      .filter((cell) => !isUnknown(cell))
      .map(fold),
  );
  if (words.length !== 1 || cells.filter((cell) => cell === "").length <= rows.length / 10) return;
  const text = `${file}, column sex: only one sex is recorded, and a blank counts as unknown though it could be the other.`;
  ask({ source, key: ["codes", "sex", ""], text, answers: ["F", "M", "unknown"], assumed: "unknown" });
}

/** Leaves out template rows, and days on which nothing was caught. */
function rowsWithFish(table: TextTable, rows: readonly TextRow[], role: TableRole): TextRow[] {
  const { headers, layout, ledger } = table;
  const positionsOf = (columns: readonly string[]): number[] => [
    ...columns.flatMap((column) => {
      const origin = layout.get(column);
      return typeof origin === "object" ? origin.slice(column === "tag" ? -1 : 0) : [];
    }),
    ...headers.flatMap((header, position) => (columns.includes(recognise(header) ?? "") ? [position] : [])),
  ];
  const traits = positionsOf(TRAITS);
  const signs = [...traits, ...positionsOf(["tag", "tag_lost", "count", "history", "release_date", "release_site"])];
  const dates = positionsOf(["date"]);
  const hasAny = ({ cells }: TextRow, positions: readonly number[]): boolean =>
    positions.some((position) => cells[position]);
  // Where a blank is all that an unmarked or a male fish would leave, a row with only blanks is still a fish.
  const blankIsFish = layout.has("sex") && new Set(traits).size === 1 && coder(table, "sex")("") !== undefined;
  const showsEveryFish =
    !blankIsFish && (traits.length > 0 || layout.has("count") || (role === "marks" && signs.length > 0));
  const dateOnly: TextRow[] = [];
  const kept = ledger.keep(rows, (row) => {
    if (hasAny(row, signs) && !signs.some((position) => NO_CATCH.test(row.cells[position] ?? ""))) return false;
    if (row.cells.some((cell) => NO_CATCH.test(cell))) return "records no catch";
    if (!hasAny(row, dates)) {
      const isTallyRow =
        layout.has("count") && typeof layout.get("site") === "object" && hasAny(row, positionsOf(["site"]));
      return (showsEveryFish || dates.length > 0) && !isTallyRow && "has no tag, length, sex, age, date or count";
    }
    if (showsEveryFish && role === "samples" && !layout.has("count")) return "has a date, but no length, sex or age";
    if (showsEveryFish && traits.length > 0) dateOnly.push(row);
    return false;
  });
  // Where only some fish are sampled, such rows are the rule and need no look.
  if (dateOnly.length <= Math.max(3, kept.length / 10)) {
    for (const { number } of dateOnly) ledger.flag("dateOnly", number, "It has a date, and nothing about a fish.");
  }
  return kept;
}
