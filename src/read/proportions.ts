import { groups } from "d3";
import { InputError } from "../common/errors.js";
import { at, totalCount } from "../common/lists.js";
import type { Notes } from "../common/notes.js";
import { formatFixed } from "../common/numbers.js";
import { normaliseName } from "../common/words.js";
import { className, type FishCount } from "../methods/selectivity/selection.js";
import { ageColumn } from "./age-column.js";
import type { Files, Source } from "./source.js";
import { readTables, requireColumns, requireNumber, requireText, textIn } from "./table.js";
import type { ColumnTypes } from "./text-table.js";
import { numberColumn, sexColumn, textColumn, yearColumn } from "./values.js";

/** A composition as a report printed it, without its fish. Each class's `count` is its share. */
interface ReportedComposition {
  readonly gear: string;
  readonly year: number | null;
  readonly classes: readonly FishCount[];
}

const COLUMNS: ColumnTypes = new Map([
  ["year", yearColumn],
  ["gear", textColumn],
  ["sex", sexColumn],
  ["age", ageColumn],
  ["proportion", numberColumn((share) => share >= 0 && share <= 1, "from 0 to 1, and not a percentage")],
]);

// Printed proportions may add up to this much more or less than 1 through rounding alone.
const ROUNDING = 0.011;

export function readProportions(sources: readonly Source[], files: Files, notes: Notes): ReportedComposition[] {
  const rows = readTables(sources, files, COLUMNS, notes).flatMap((table) => {
    requireColumns(table, ["gear", "age", "proportion"]);
    return table.rows.map((row) => ({
      place: row.place,
      gear: requireText(row, "gear"),
      year: table.columns.has("year") ? requireNumber(row, "year") : null,
      tally: {
        sex: textIn(row, "sex"),
        age: requireText(row, "age"),
        length: null,
        count: requireNumber(row, "proportion"),
      },
    }));
  });
  return groups(rows, ({ gear, year }) => `${year} ${normaliseName(gear)}`).map(([, compositionRows]) => {
    const { gear, year, place } = at(compositionRows, 0);
    const label = `"${gear}"${year === null ? "" : ` in ${year}`}`;
    const [, repeated] =
      groups(compositionRows, ({ tally }) => className(tally)).find(([, alike]) => alike.length > 1)?.[1] ?? [];
    if (repeated)
      throw new InputError(
        `${repeated.place}: ${label} has the class ${className(repeated.tally)} twice. Keep one row.`,
      );
    const classes = compositionRows.map(({ tally }) => tally).filter(({ count }) => count > 0);
    if (Math.abs(totalCount(classes) - 1) > ROUNDING)
      notes.warn(
        "proportions-off-one",
        `${place}: the proportions of ${label} add up to ${formatFixed(totalCount(classes), 3)}, and not to 1. Check them against their source.`,
      );
    return { gear, year, classes };
  });
}
