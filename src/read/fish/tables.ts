import { InputError } from "../../common/errors.js";
import { sumOf } from "../../common/lists.js";
import { joinFirstFew } from "../../common/words.js";
import { handleDuplicates } from "../duplicates.js";
import { checkRows } from "../limits.js";
import type { Reading } from "../questions.js";
import type { TextRow } from "../sheet.js";
import type { Source } from "../source.js";
import { type TypedTable, typeTable } from "../table.js";
import { readTextTables } from "../text-table.js";
import { rowsWhere } from "../where.js";
import { askAboutBlankSex } from "./blank-sex.js";
import { CAPTURE_COLUMNS, captureColumns, FISH_COLUMNS } from "./columns.js";
import { checkCountColumn } from "./count.js";
import { withoutDownstream } from "./downstream.js";
import type { TableRole } from "./fish-rows.js";
import { rowsWithFish } from "./fish-rows.js";
import { checkRunningTotal } from "./running-total.js";
import { isNumbered } from "./tags.js";
import { holdsTotals, typeTotals } from "./totals-table.js";
import { askAboutUnplaced } from "./unplaced.js";
import { askAboutUnreadColumns } from "./unread-columns.js";

/** The sources' tables, each with only those rows that are fish. */
export function readFishTables(
  role: TableRole,
  sources: readonly Source[],
  needsTags: boolean,
  reading: Reading,
): TypedTable[] {
  const typesFor = ({ secondEvent }: Source) => (role === "captures" && !secondEvent ? CAPTURE_COLUMNS : FISH_COLUMNS);
  const tables = sources.flatMap((source) => readTextTables(source, typesFor(source), reading));
  checkRows(
    sumOf(tables, ({ ledger }) => ledger.read),
    `data.${role}`,
  );
  return tables.map((text) => {
    if (role === "captures" && holdsTotals(text)) return typeTotals(text, reading);
    const types = role === "captures" ? captureColumns(text) : FISH_COLUMNS;
    const known = [...types.keys()];
    const inQuestion = askAboutUnreadColumns(text, role, needsTags, known, reading);
    const tagIn = text.layout.has("tag") ? text.cellIn("tag") : () => "";
    // Rows with the same tag are reported as repeats of it.
    const isTagged = (row: TextRow): boolean =>
      text.source.repeats !== "keep" && role !== "samples" && isNumbered(tagIn(row));
    const wanted = rowsWhere(text, FISH_COLUMNS, reading);
    const withFish = text.sieve.selectFish(role, text.source, () => rowsWithFish(text, wanted, role));
    const rows = handleDuplicates(text, withFish, isTagged, reading);
    const table = typeTable(text, rows, types, reading);
    askAboutBlankSex(text, rows, reading);
    if (!known.some((column) => table.columns.has(column)) && !text.source.columns?.count) {
      throw new InputError(
        `${table.file} does not look like a table of fish: none of its columns (${joinFirstFew(text.headers.filter(Boolean).map((header) => `"${header.slice(0, 40)}"`))}) ` +
          "is tag, date, length, sex, age, site or count. Add a row of column names, name its own under columns, or give another file.",
      );
    }
    if (role === "captures") askAboutUnplaced(text, table, reading);
    checkCountColumn(table, inQuestion, reading);
    if (role === "passage") {
      checkRunningTotal(table, reading);
      return withoutDownstream(table, reading);
    }
    return table;
  });
}
