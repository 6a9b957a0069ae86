import { InputError } from "../common/errors.js";
import { joinWords } from "../common/words.js";
import { headerColumnName } from "./header.js";
import type { Source } from "./source.js";
import type { ColumnType } from "./values.js";

/** Adds to a source's `columns` each column that the table lacks by name, and that its type finds among the headers. */
export function withLikelyColumns(
  source: Source,
  headers: readonly string[],
  types: ReadonlyMap<string, ColumnType>,
  file: string,
): Source {
  const found = [...types].flatMap(([column, { isHeader }]): [string, string[]][] => {
    if (!isHeader || source.columns?.[column] || headers.map(headerColumnName).includes(column)) return [];
    const likely = headers.filter(isHeader);
    if (likely.length > 1)
      throw new InputError(
        `${file}: ${joinWords(likely.map((header) => `"${header}"`))} could each be the ${column}. Name one under columns, as columns: {${column}: …}.`,
      );
    return likely.length === 1 ? [[column, likely]] : [];
  });
  return found.length > 0 ? { ...source, columns: { ...source.columns, ...Object.fromEntries(found) } } : source;
}
