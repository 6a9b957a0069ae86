import type { Notes } from "../common/notes.js";
import type { SampleSummary } from "../stats/pooled-mean.js";
import { parseSpan, type Span } from "../tally/spans.js";
import { dateColumn } from "./date-column.js";
import { lengthColumn } from "./length-column.js";
import type { Files, Source } from "./source.js";
import { numberIn, readTables, requireColumns, requireNumber, requireText, textIn } from "./table.js";
import type { ColumnTypes } from "./text-table.js";
import { numberColumn, sexColumn, textColumn } from "./values.js";

/** Length at age as a report printed it, where it did not print the fish. */
export interface LengthSummary extends SampleSummary {
  readonly sex: string | null;
  readonly age: string;
  /** The days on which these fish were sampled, if they are given. */
  readonly days: Span | undefined;
  readonly min: number | null;
  readonly max: number | null;
}

const SUMMARY_COLUMNS: ColumnTypes = new Map([
  ["date", dateColumn],
  ["sex", sexColumn],
  ["age", textColumn],
  ["count", numberColumn((count) => Number.isInteger(count) && count > 0, "a whole number of fish, one or more")],
  ["mean", lengthColumn],
  ["se", numberColumn((se) => se >= 0, "zero or more")],
  ["min", lengthColumn],
  ["max", lengthColumn],
]);

export function readLengthSummaries(sources: readonly Source[], files: Files, notes: Notes): LengthSummary[] {
  return readTables(sources, files, SUMMARY_COLUMNS, notes).flatMap((table) => {
    requireColumns(table, ["age", "count", "mean"]);
    const fault = table.unreadable.get("date");
    if (fault) notes.warn("summary-in-no-period", `${fault} That row is in no period.`);
    return table.rows.map((row) => {
      const age = requireText(row, "age");
      const [se, min, max] = [numberIn(row, "se"), numberIn(row, "min"), numberIn(row, "max")];
      return {
        sex: textIn(row, "sex"),
        age,
        days: parseSpan(textIn(row, "date") ?? "", "date"),
        n: requireNumber(row, "count"),
        mean: requireNumber(row, "mean"),
        se,
        min,
        max,
      };
    });
  });
}
