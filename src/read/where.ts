import { InputError } from "../common/errors.js";
import { at } from "../common/lists.js";
import { countOf } from "../common/words.js";
import { describeCondition, isList, testCondition } from "../tally/condition.js";
import { calendarYear } from "../tally/years.js";
import { readColumn } from "./column.js";
import type { Reading } from "./questions.js";
import type { TextRow } from "./sheet.js";
import type { ColumnTypes, TextTable } from "./text-table.js";
import { textColumn } from "./values.js";

/** Keeps the rows that meet the source's `where`, before any other column is parsed. A date can give the year. */
export function rowsWhere(table: TextTable, types: ColumnTypes, reading: Reading): readonly TextRow[] {
  const { file, source, layout, ledger, sieve } = table;
  return Object.entries(source.where ?? {}).reduce((rows, [column, condition]) => {
    const origin = column === "year" && !layout.has("year") && layout.has("date") ? "date" : column;
    const { values: read, fault } = readColumn(table, origin, types.get(origin) ?? textColumn, rows, reading);
    if (fault) throw new InputError(fault);
    const values = origin === column ? read : read.map(calendarYear);
    const verdicts = rows.map((row, index) =>
      testCondition(condition, column, at(values, index), `${file}, row ${row.number}`),
    );
    const split = rows[verdicts.indexOf("split")];
    if (split) {
      throw new InputError(
        `${file}, row ${split.number}: where.${column} splits this row's range. Move the limit, or use include, which can share it.`,
      );
    }
    const described = describeCondition(column, condition);
    const reason = `is not one where ${described}`;
    const isKept = (index: number) =>
      verdicts[index] === "pass" || (verdicts[index] === "unknown" && !isList(condition));
    const kept = ledger.keep(rows, (_, index) => !isKept(index) && reason);
    const basis = `${origin === column ? "" : "the year of "}${originOfValues(table, origin)}`;
    const withheld = sieve.applyWhere({ values: basis, condition, reason, rows, verdicts });
    const unknown = verdicts.filter((verdict) => verdict === "unknown").length + withheld.unknown;
    reading.notes.info(
      `${file}: ${kept.length + withheld.kept} of ${countOf(rows.length + withheld.tested, "row")} kept, where ${described}.` +
        (unknown > 0 ? ` It is unknown in ${unknown}, ${isList(condition) ? "left out" : "kept"}.` : ""),
    );
    return kept;
  }, table.rows);
}

/** All that a column's values depend on besides its cells, as text. */
function originOfValues({ source, headerOf }: TextTable, column: string): string {
  const { codes, set, length, ages, dates } = source;
  return JSON.stringify({
    column: headerOf(column),
    codes: codes?.[column],
    set: set?.[column],
    ...(column.endsWith("length") && { length }),
    ...(column.endsWith("age") && { ages }),
    ...(column.endsWith("date") && { dates, year: set?.year }),
  });
}
