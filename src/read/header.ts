import { InputError } from "../common/errors.js";
import { at } from "../common/lists.js";
import type { Notes } from "../common/notes.js";
import { editDistance, suggest } from "../common/words.js";
import { columnName } from "../tally/role.js";
import type { TextGrid } from "./grid.js";
import type { Source } from "./source.js";

/** For each column of the table, its position in the file's rows, or the text that `set` gives it. */
export type Layout = ReadonlyMap<string, number | string>;

export function readHeader(
  grid: TextGrid,
  file: string,
  source: Source,
  known: readonly string[],
  notes: Notes,
): Layout {
  const place = `${file}, row ${grid.header.number}`;
  const typed = grid.header.cells;
  const names = typed.map(columnName);
  const renamed = Object.entries(source.columns ?? {}).map(([ours, theirs]): [string, number] => {
    const position = names.indexOf(columnName(theirs));
    if (position >= 0) return [ours, position];
    throw new InputError(
      `${place}: there is no column "${theirs}" for columns.${ours}. ${suggest(theirs, typed.filter(Boolean))}`,
    );
  });

  const layout = new Map<string, number | string>();
  for (const [position, name] of names.entries()) {
    if (name === "" || renamed.some(([ours, theirs]) => ours === name || theirs === position)) continue;
    if (layout.has(name))
      throw new InputError(`${place}: two columns are named "${at(typed, position)}". Rename one of them.`);
    layout.set(name, position);
    const meant = known.find((column) => name.length > 4 && editDistance(name, column) <= (column.length > 5 ? 2 : 1));
    if (meant && !known.includes(name) && !names.includes(meant)) {
      notes.warn(
        `${place}: the column "${at(typed, position)}" is not read as ${meant}. If it should be, rename it or add columns: {${meant}: ${name}}.`,
      );
    }
  }
  for (const [ours, position] of renamed) layout.set(ours, position);
  for (const [column, text] of Object.entries(source.set ?? {})) {
    if (layout.has(column))
      throw new InputError(
        `${place}: set.${column} would overwrite the file's own column. Remove it from set, or rename the column.`,
      );
    layout.set(column, text);
  }
  return layout;
}
