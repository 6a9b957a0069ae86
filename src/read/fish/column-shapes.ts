import { quantile } from "d3";
import { headerWords, parseLengthUnit, recogniseColumn } from "../column-names.js";
import type { TextRow } from "../sheet.js";
import { isUnknown } from "../values.js";

const CELLS_JUDGED = 400;

/** The first few hundred filled cells of a column, which are enough to show what it holds. */
export function someCells(rows: readonly TextRow[], position: number): string[] {
  const found: string[] = [];
  for (const { cells } of rows) {
    const cell = cells[position];
    if (cell && !isUnknown(cell) && found.push(cell) === CELLS_JUDGED) break;
  }
  return found;
}

const shareOf = (cells: readonly string[], pattern: RegExp): number =>
  cells.filter((cell) => pattern.test(cell)).length / Math.max(1, cells.length);

const NUMBER = /^-?\d+([.,]\d+)?$/;
const DATE = /^(\d{1,4}([-/.])\d\d?\2\d{1,4}|\d\d?[- ]\p{L}{3,9}([- ]\d{2,4})?)([ T].*)?$/u;

export const areNumbers = (cells: readonly string[]): boolean => shareOf(cells, NUMBER) > 0.8;
export const areDates = (cells: readonly string[]): boolean => shareOf(cells, DATE) > 0.9;

/** Whether the cells number the rows, from the top or afresh on each day. */
export function areRowNumbers(cells: readonly string[]): boolean {
  const steps = cells.filter((cell, index) => Number(cell) === Number(cells[index - 1]) + 1).length;
  return Number(cells[0]) <= 1 && cells.length > 2 && steps >= 0.7 * (cells.length - 1);
}

const WORDS = /\S \S+ \S|\p{L}{2} \p{L}{2}/u;

/** Whether the cells under a known header could be its values. A sheet of notes has the words, but not the values. */
export function couldBeValues(column: string, cells: readonly string[]): boolean {
  if (cells.length === 0) return false;
  if (column === "sex" || column === "tag") return shareOf(cells, WORDS) <= 0.5;
  if (column === "age") return shareOf(cells, /^\S{0,4}\d\S{0,9}$/) > 0.3;
  return shareOf(cells, /^\W{0,2}\d/) >= 0.5;
}

/** Headers in other languages, without their accents. A match only makes a column one of the answers offered. */
const FOREIGN_HEADERS: Readonly<Record<string, RegExp>> = {
  tag: /\b(etiquette|marque|marca|etiqueta|\w*marke|markierung|\w*merke?(nr|nummer)?|merkki|merki|znaczek)\b|метк|標識/u,
  length:
    /\b(longueur|taille|lf|longitud|largo|talla|comprimento|\w*la?e?nge|\w*l(e|a|æ)ngde?|pituus|lengte|lunghezza|dlugosc)\b|длина|長/u,
  sex: /\b(sexe|sexo|sesso|geschlecht|kj?(o|ø)nn?|sukupuoli|kyn|geslacht|p(l|ł)ec)\b|пол|性別/u,
  age: /\b(age|alter|edad|\w*ald(er|ur)|idade|eta|leeftijd|ika|wiek)\b|возраст|年齢/u,
};

const plainWords = (header: string): string =>
  headerWords(header)
    .normalize("NFD")
    .replace(/\p{M}|\d/gu, "");

export function isForeignHeader(column: string, header: string): boolean {
  return FOREIGN_HEADERS[column]?.test(plainWords(header)) === true;
}

/** Headers in English for what is not a tag, length, sex or age, however alike the cells may be. */
const OTHER_THINGS =
  /\b(weight|wt|mass|girth|depth|temp\w*|lat\w*|lon|long|longitude|easting|northing|utm|km|rkm|miles?|time|hour|week|day|month|year|count|catch|effort|eggs|fecundity|card|page|vial|scale|otolith|crew|maturity|condition|fishery|total|daily|cum\w*|males|females)\b/;

const SEX_WORD =
  /^(m|f|h|w|v|♂|♀|(fe)?male|m[aâ]le|femelle|macho|hembra|f[eê]mea|m[aä]nnlich|weiblich|hann?e?|hunn?|hona)$/i;

function hasShapeOf(column: string, cells: readonly string[], isNamedSo: boolean): boolean {
  const distinct = new Set(cells).size;
  if (column === "tag")
    return (
      distinct >= 0.6 * cells.length &&
      shareOf(cells, /^(?!-?\d+[.,]\d{1,8}$)\S*\d\S*( \S+)?$/) > 0.7 &&
      !areDates(cells)
    );
  if (column === "sex") return isNamedSo ? distinct <= 8 : distinct > 1 && shareOf(cells, SEX_WORD) > 0.8;
  if (column === "age") return isNamedSo ? couldBeValues("age", cells) : shareOf(cells, /^[0-4][.,][1-5]$/) > 0.9;
  if (!areNumbers(cells) || areRowNumbers(cells)) return false;
  const numbers = cells.map((cell) => Number(cell.replace(",", "."))).filter((number) => number > 0);
  const [low = 0, middle = 0, high = 0] = [0.1, 0.5, 0.9].map((share) => quantile(numbers, share));
  return isNamedSo || (middle > 10 && middle < 1500 && high > 1.05 * low && high < 4 * low);
}

interface Columns {
  readonly headers: readonly string[];
  readonly rows: readonly TextRow[];
}

/** Whether few of a table's headers are understood, or some are in another language. */
function isForeign(headers: readonly string[]): boolean {
  const unknown = headers.filter(
    (header) => header && !recogniseColumn(header) && !OTHER_THINGS.test(plainWords(header)),
  );
  return (
    unknown.length > 0.7 * headers.filter(Boolean).length ||
    unknown.some(
      (header) =>
        /(?![a-z])\p{L}/iu.test(header) ||
        Object.values(FOREIGN_HEADERS).some((pattern) => pattern.test(plainWords(header))),
    )
  );
}

/** Whether a table has dates or sexes, as a list of fish would and a table of counts by stratum would not. */
function describesFish({ headers, rows }: Columns): boolean {
  return headers.some((_, position) => {
    const cells = someCells(rows, position);
    return areDates(cells) || shareOf(cells, SEX_WORD) > 0.8;
  });
}

/**
 * Finds the unknown headers whose cells could be the tags, lengths, sexes or ages, the likeliest first. Among English
 * headers a column of numbers could be anything, so it must then have a unit of length or be called the size.
 */
export function headersShapedLike(
  column: string,
  { headers, rows }: Columns,
  isTaken: (header: string) => boolean,
): string[] {
  const pattern = FOREIGN_HEADERS[column];
  if (!pattern) return [];
  const mayBeAny = column === "tag" || column === "sex" || (isForeign(headers) && describesFish({ headers, rows }));
  const found = headers.flatMap((header, position) => {
    const words = plainWords(header);
    if (!header || isTaken(header) || recogniseColumn(header) || OTHER_THINGS.test(words)) return [];
    const isNamedSo = pattern.test(words) || (column === "length" && /\b(mm|cm|size)\b/.test(words));
    const isNamedOtherwise =
      Object.values(FOREIGN_HEADERS).some((other) => other.test(words)) || parseLengthUnit(header) !== undefined;
    if (!isNamedSo && (isNamedOtherwise || !mayBeAny)) return [];
    const cells = someCells(rows, position);
    if (cells.length === 0 || !hasShapeOf(column, cells, isNamedSo)) return [];
    return [{ header, rank: isNamedSo ? 0 : areRowNumbers(cells) ? 2 : 1 }];
  });
  const named = found.filter(({ rank }) => rank === 0);
  return (named.length > 0 ? named : found.sort((a, b) => a.rank - b.rank)).map(({ header }) => header);
}
