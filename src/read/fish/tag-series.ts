import { headerWords } from "../column-names.js";
import { type TypedRow, type TypedTable, textIn } from "../table.js";

const COLOURS =
  "red orange yellow green blue purple violet pink white grey gray black brown clear chartreuse gold lime tan".split(
    " ",
  );

const SERIES_HEADER =
  /^((tag|floy|spaghetti|disc|disk) ?)*(colou?r|clr|series|prefix)( code)?$|^tag (col|letters?|batch|lot|year)$/;

/** Whether a header names what tells one series of tag numbers from another. */
export function namesSeries(header: string): boolean {
  const name = headerWords(header);
  return SERIES_HEADER.test(name) || (/colou?r/.test(name) && /tag|floy/.test(name));
}

/** Whether one word, in lower case, is a colour's name and the other is short for it, as "y" and "ylw" are. */
export function isColourShortened(one: string, other: string): boolean {
  const [short, full] = one.length < other.length ? [one, other] : [other, one];
  return COLOURS.includes(full) && /^[a-z]+$/.test(short) && new RegExp(`^${[...short].join(".*")}`).test(full);
}

export function isSameSeries(one: string, other: string): boolean {
  const [a, b] = [one.toLowerCase(), other.toLowerCase()];
  const names = (colour: string, word: string): boolean =>
    word.replace("gray", "grey") === colour || (word.length < colour.length && isColourShortened(word, colour));
  return a === b || COLOURS.some((colour) => names(colour, a) && names(colour, b));
}

const seriesByTable = new WeakMap<TypedTable, { column: string; key: string } | undefined>();

/** A table's column of colours or series, unless it is part of the tag already, and the key that would join it. */
function findSeries(table: TypedTable): { column: string; key: string } | undefined {
  if (!seriesByTable.has(table)) {
    const tag = table.headers.get("tag") ?? "";
    const [column, header] = [...table.headers].find(([, text]) => namesSeries(text) && !tag.startsWith(text)) ?? [];
    const key = `columns: {tag: [${JSON.stringify(header)}, ${JSON.stringify(tag)}]}`;
    seriesByTable.set(table, column === undefined ? undefined : { column, key });
  }
  return seriesByTable.get(table);
}

/** Says how to tell two fish apart, if they have one number and different colours or series. */
export function adviseOnSeries(row: TypedRow, other: TypedRow): string | undefined {
  const seriesOf = (fish: TypedRow): { value: string; key: string } | undefined => {
    const series = findSeries(fish.table);
    const value = series && textIn(fish, series.column);
    return value ? { value, key: series.key } : undefined;
  };
  const [here, there] = [seriesOf(row), seriesOf(other)];
  if (!here || !there || isSameSeries(here.value, there.value)) return undefined;
  const keys =
    here.key === there.key
      ? `${here.key} to the sources of both events`
      : `${here.key} to the source of ${row.table.file}, and ${there.key} to that of ${other.table.file}`;
  return `If ${here.value} and ${there.value} tags each have their own numbers, add ${keys}.`;
}
