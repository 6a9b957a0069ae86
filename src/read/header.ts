import { InputError } from "../common/errors.js";
import { at } from "../common/lists.js";
import { editDistance, joinWords, suggest } from "../common/words.js";
import { columnName } from "../tally/fish-set.js";
import { recogniseColumn } from "./column-names.js";
import type { TextGrid } from "./grid.js";
import type { Reading } from "./questions.js";
import { NO_COLUMN, type Source } from "./source.js";

/** For each column of the table, its positions in the file's rows, or the text that `set` gives it. */
export type Layout = ReadonlyMap<string, readonly number[] | string>;

const WITH_UNIT = /^((?:release_)?length)_?[([]?(?:mm|cm|in)[)\]]?$/;

/**
 * A name for every column that holds anything: "column F" for one that has none, and "Length 2" for a second "Length".
 */
export function nameColumns({ header, rows }: TextGrid): string[] {
  const width = rows.reduce(
    (widest, { cells }) => Math.max(widest, cells.findLastIndex(Boolean) + 1),
    header.cells.length,
  );
  const occurrences = new Map<string, number>();
  return Array.from({ length: width }, (_, position) => {
    const typed = header.cells[position];
    if (!typed) return rows.some(({ cells }) => cells[position]) ? `column ${columnLetters(position)}` : "";
    const occurrence = (occurrences.get(columnName(typed)) ?? 0) + 1;
    occurrences.set(columnName(typed), occurrence);
    return occurrence > 1 ? `${typed} ${occurrence}` : typed;
  });
}

export function columnLetters(position: number): string {
  return (
    (position >= 26 ? columnLetters(Math.floor(position / 26) - 1) : "") + String.fromCharCode(65 + (position % 26))
  );
}

/** The name of the column that a header gives, without any unit of length. */
export function headerColumnName(header: string): string {
  return columnName(header).replace(WITH_UNIT, "$1");
}

/** Works out where each column comes from, given the headers and the source's `columns` and `set`. */
export function readLayout(
  grid: TextGrid,
  headers: readonly string[],
  file: string,
  source: Source,
  known: readonly string[],
  reading: Reading,
): Layout {
  const place = `${file}, row ${grid.header.number}`;
  const named = Object.entries(source.columns ?? {}).map(([column, fileColumns]): [string, number[]] => [
    column,
    fileColumns.flatMap((header) => {
      const position = headers.map(columnName).indexOf(columnName(header));
      if (position >= 0) return [position];
      if (header === NO_COLUMN) return [];
      throw new InputError(
        `${place}: there is no column "${header}" for columns.${column}. ${suggest(header, headers.filter(Boolean))}`,
      );
    }),
  ]);
  const layout = new Map<string, readonly number[] | string>();
  for (const [position, header] of headers.entries()) {
    const name = headerColumnName(header);
    if (name === "" || named.some(([column, fileColumns]) => column === name || fileColumns.includes(position)))
      continue;
    const alike = headers.filter((other, index) =>
      [other, grid.header.cells[index] ?? ""].map(headerColumnName).includes(name),
    );
    if (alike.length === 1 || !known.includes(name)) layout.set(name, [position]);
    else if (header === alike[0]) {
      const text = `${place}: ${alike.length} columns are named "${header}", and only one can be read.`;
      reading.ask({ source, key: ["columns", name], text, answers: alike });
    }
  }
  const renamings = named.filter(([, positions]) => positions.length > 0);
  for (const [column, positions] of renamings) layout.set(column, positions);
  if (renamings.length > 0) {
    const described = renamings.map(
      ([column, fileColumns]) =>
        `${fileColumns.map((position) => `"${at(headers, position)}"`).join(" with ")} as ${column}`,
    );
    reading.notes.info(`${file} is read with ${joinWords(described)}.`);
  }
  for (const [column, text] of Object.entries(source.set ?? {})) {
    if (layout.has(column)) {
      throw new InputError(
        `${place}: set.${column} would overwrite the file's own column. Remove it from set, or rename the column.`,
      );
    }
    layout.set(column, text);
  }
  const [prefix, tag] = [layout.get("tag_prefix") ?? layout.get("prefix"), layout.get("tag")];
  if (typeof prefix === "object" && typeof tag === "object" && tag.length === 1) {
    layout.set("tag", [...prefix, ...tag]);
    reading.notes.info(`${file}: each tag is read with its prefix, from the column "${at(headers, at(prefix, 0))}".`);
  }
  return layout;
}

/** The headers of unread columns that look like, or are a misspelling of, a known one. */
export function lookAlikes(
  column: string,
  headers: readonly string[],
  layout: Layout,
  known: readonly string[],
): string[] {
  return headers.filter((header) => {
    const name = headerColumnName(header);
    if (!layout.has(name) || known.includes(name)) return false;
    return (
      recogniseColumn(header) === column ||
      (name.length > 4 && editDistance(name, column) <= (column.length > 5 ? 2 : 1))
    );
  });
}
