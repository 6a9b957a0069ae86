import { InputError } from "../common/errors.js";
import { at, totalCount, unique } from "../common/lists.js";
import type { Notes } from "../common/notes.js";
import { formatCount } from "../common/numbers.js";
import { countOf, fold, joinWords } from "../common/words.js";
import { createMargin, type Row } from "../tally/margin.js";
import type { Role, RoleName } from "../tally/role.js";
import { ageColumn } from "./age-column.js";
import { dateColumn } from "./date-column.js";
import { fishCounter } from "./fish-count.js";
import type { Files, Source } from "./source.js";
import { type ColumnTypes, readTables, type TypedRow, type TypedTable, textIn } from "./table.js";
import {
  type ColumnType,
  countColumn,
  lengthColumn,
  sexColumn,
  textColumn,
  yearColumn,
  yesNoColumn,
} from "./values.js";

const AT_EITHER_EVENT: Record<string, ColumnType> = {
  date: dateColumn,
  site: textColumn,
  length: lengthColumn,
  sex: sexColumn,
  age: ageColumn,
  year: yearColumn,
  gear: textColumn,
  mesh: textColumn,
};

const FISH_COLUMNS: ColumnTypes = new Map([
  ...Object.entries({ ...AT_EITHER_EVENT, tag: textColumn, tag_lost: yesNoColumn, count: countColumn }),
  ...Object.entries(AT_EITHER_EVENT).map(([name, type]): [string, ColumnType] => [`release_${name}`, type]),
]);

/** Reads each margin of a role. Fish that a later margin leaves out are added to it as unknown. */
export function readRole(name: RoleName, margins: readonly (readonly Source[])[], files: Files, notes: Notes): Role {
  const tallies = margins.map((sources) => stack(readTables(sources, files, FISH_COLUMNS, notes), name, notes));
  const first = at(tallies, 0);
  return {
    name,
    margins: tallies.map(({ label, columns, rows, total }) => {
      if (total > first.total) {
        throw new InputError(
          `data.${name}: the margin ${label} has ${formatCount(total)} fish, more than the ${formatCount(first.total)} of ${first.label}. ` +
            "The first margin must hold every fish: correct the counts, or put the fuller table first.",
        );
      }
      if (total === first.total) return createMargin(label, columns, rows);
      const place = `${label}, for the ${formatCount(first.total - total)} fish that it leaves out`;
      notes.info(
        `${label} covers ${formatCount(total)} of the ${formatCount(first.total)} fish in ${first.label}; the rest count as unknown.`,
      );
      const unknown = { count: first.total - total, values: [], place };
      return { ...createMargin(label, columns, [...rows, unknown]), shortfall: place };
    }),
  };
}

function stack(
  tables: readonly TypedTable[],
  role: RoleName,
  notes: Notes,
): { label: string; columns: string[]; rows: Row[]; total: number } {
  const columns = unique(tables.flatMap((table) => table.columns)).filter((column) => column !== "count");
  const repeated = role === "samples" ? new Set<TypedRow>() : repeatedTags(tables, notes);
  const rows = tables.flatMap((table) => {
    const countOfRow = fishCounter(table, FISH_COLUMNS, notes);
    const blankMeansKept = listsOnlyLostTags(table, notes);
    const valueIn = (row: TypedRow, column: string) =>
      row.values.get(column) ?? (column === "tag_lost" && blankMeansKept ? "no" : null);
    return table.rows
      .filter((row) => !repeated.has(row))
      .map((row) => ({
        place: row.place,
        count: countOfRow(row),
        values: columns.map((column) => valueIn(row, column)),
      }));
  });
  return {
    label: joinWords(unique(tables.map(({ file }) => file))),
    columns,
    rows,
    total: totalCount(rows),
  };
}

function listsOnlyLostTags({ file, columns, rows }: TypedTable, notes: Notes): boolean {
  const answers = new Set(rows.map((row) => textIn(row, "tag_lost")));
  const isSo = columns.includes("tag_lost") && answers.has(null) && !answers.has("no");
  if (isSo) notes.info(`${file}: tag_lost is never "no", so a blank there is taken for a tag that was kept.`);
  return isSo;
}

/** Later rows of a numbered tag that stands for one fish. */
function repeatedTags(tables: readonly TypedTable[], notes: Notes): Set<TypedRow> {
  const singles = tables
    .filter(({ source }) => source.repeats !== "keep")
    .flatMap(({ rows }) =>
      rows.filter((row) => /\d/.test(textIn(row, "tag") ?? "") && (row.values.get("count") ?? 1) === 1),
    );
  const dateOf = (row: TypedRow): string => textIn(row, "date") ?? "9999";
  const seen = new Set<string>();
  const repeated = singles
    .toSorted((a, b) => dateOf(a).localeCompare(dateOf(b)))
    .filter((row) => seen.size === seen.add(fold(textIn(row, "tag") ?? "")).size);
  const [first] = repeated;
  if (first) {
    notes.warn(
      `${first.place} repeats tag ${textIn(first, "tag")}. A tag is one fish, so its earliest row is kept and ` +
        `${countOf(repeated.length, "row")} in all left out. If they are different fish, add repeats: keep to the source.`,
    );
  }
  return new Set(repeated);
}
