import { at, unique } from "../../common/lists.js";
import { parsePass } from "../../read/fish/event-column.js";
import { parseHistory } from "../../read/fish/history-column.js";
import type { TextRow } from "../../read/sheet.js";
import { isUnknown } from "../../read/values.js";
import {
  type ColumnGuess,
  type Columns,
  columnsNamed,
  type SheetColumn,
  type SheetColumns,
  withoutHeaders,
} from "./sheet-columns.js";

/** A column that says yes or no of each row. */
interface Flag extends SheetColumn {
  isSet(row: TextRow): boolean;
}

const NO_OCCASION =
  /\b(clip\w*|scales?|adipose|ad|cwt|otoliths?|dna|genetics?|tissue|left|right|reader|observer|dead|alive|male|female|mature|tag \d)\b/;
const COUNTER =
  /\d+(st|nd|rd|th)?|\b(first|second|third|fourth|fifth|[ap]m|(jan|feb|apr|ju[nl]|aug|sep|oct|nov|dec)\w*|mar(ch)?|may)\b/g;
const PLACE = /^(sect|section|site|reach|area|loc|location|stratum)$/;
const COUNT = /^(n|nb|no|num|number|total|counts|fish|individuals|animals)$/;

/** Finds capture histories, in one column of any name or in a column of yes and no for each occasion. */
export function guessHistories(sheet: SheetColumns): ColumnGuess | undefined {
  const { filled, named } = sheet;
  const whole = named.history
    ? columnsNamed(sheet, "history")
    : filled.filter((column) => holdsHistories(column, sheet));
  const history = whole.length > 0 ? whole.slice(0, 1) : findOccasions(sheet);
  if (!history) return undefined;
  const headers = history.map(({ header }) => header);
  const count = named.count ? undefined : filled.find((column) => isCount(column, sheet));
  return {
    columns: {
      ...withoutHeaders(named, headers),
      ...findSites(history, filled),
      history: headers,
      ...(count && { count: [count.header] }),
    },
  };
}

function holdsHistories({ meaning, words, cellOf }: SheetColumn, { rows }: SheetColumns): boolean {
  if (meaning) return false;
  const cells = words ?? rows.slice(0, 1000).map(cellOf);
  const has = (pattern: RegExp): boolean => cells.some((cell) => pattern.test(cell));
  const isEvery = (pattern: RegExp): boolean => cells.every((cell) => pattern.test(cell));
  if (isEvery(/^\w+\.\.\w+$/)) return has(/^0+\./) && has(/\.0+$/);
  return isEvery(/^'?([01]{2,}|[0FMU]{2})$/) && has(/^'?0/) && has(/0$/) && has(/[1FM].*[1FM]/);
}

function isCount(column: SheetColumn, { rows, filled }: SheetColumns): boolean {
  if (!COUNT.test(column.name) || rows.length > 1000) return false;
  // Single fish would repeat in the other columns.
  const others = filled.filter((other) => other !== column);
  return new Set(rows.map((row) => others.map(({ cellOf }) => cellOf(row)).join("\n"))).size === rows.length;
}

function asFlag(column: SheetColumn): Flag[] {
  const { words, meaning, name, cellOf } = column;
  if (!words || (meaning && !["date", "event"].includes(meaning)) || NO_OCCASION.test(name)) return [];
  const labelOf = (word: string) => (word.includes(" ") ? undefined : parseHistory(`${word} 0`)?.[0]);
  const yes = new Set(words.filter((word) => labelOf(word) === "1"));
  const isAnswer = (word: string): boolean => yes.has(word) || labelOf(word) === null || isUnknown(word);
  // A column of small counts is mostly 0 and 1 too.
  const hasCounts = words.some((word) => !isAnswer(word) && /^-?\d+$/.test(word));
  const isFlag = yes.size > 0 && !hasCounts && column.isMostly(isAnswer);
  return isFlag ? [{ ...column, isSet: (row) => yes.has(cellOf(row)) }] : [];
}

/** Whether the headers count off occasions, as "first" and "second", "t1" and "t2", or a row of dates do. */
function isSeries(flags: readonly Flag[]): boolean {
  return unique(flags.map(stemOf)).length === 1;
}

function stemOf({ name }: SheetColumn): string {
  return name.replace(COUNTER, "").trim();
}

/** The stems of the series that hold counts. In a slack hour or shift, those are all 0 and 1. */
function findCountedSeries({ filled, rows }: SheetColumns): string[] {
  const holdsCounts = ({ words, cellOf }: SheetColumn): boolean =>
    (words ?? rows.slice(0, 1000).map(cellOf)).some((cell) => /^-?\d+$/.test(cell) && Math.abs(Number(cell)) > 1);
  return filled.filter((column) => stemOf(column) !== column.name && holdsCounts(column)).map(stemOf);
}

function findOccasions(sheet: SheetColumns): Flag[] | undefined {
  const possible = sheet.filled.flatMap(asFlag);
  const counted = possible.length < 2 ? [] : findCountedSeries(sheet);
  const flags = possible.filter((flag) => stemOf(flag) === flag.name || !counted.includes(stemOf(flag)));
  if (flags.length < 2) return undefined;
  const [count] = columnsNamed(sheet, "count");
  const tally = (occasions: readonly Flag[]): Map<string, number> => {
    const fish = new Map<string, number>();
    for (const row of sheet.rows) {
      if (occasions.every(({ cellOf, header }) => cellOf(row) === header)) continue;
      const history = occasions.reduce((text, { isSet }) => text + (isSet(row) ? "1" : "0"), "");
      fish.set(history, (fish.get(history) ?? 0) + (count ? Math.abs(Number(count.cellOf(row))) || 0 : 1));
    }
    return fish;
  };
  const isBare = sheet.filled.every(({ meaning }) => !["tag", "length", "sex", "age", "date"].includes(meaning ?? ""));
  const areOccasions = (occasions: readonly Flag[]): boolean => {
    const fish = tally(occasions);
    const of = (history: string): number => fish.get(history) ?? 0;
    const [neither, all] = [of("0".repeat(occasions.length)), [...fish.values()].reduce((a, b) => a + b, 0)];
    // A few fish in neither event may be slips, or the empty rows of a form, and are asked about.
    const hasRecaptures = [...fish.keys()].some((history) => /1.*1/.test(history));
    const arePasses = occasions.every(({ name }, index) => /\p{L}/u.test(name) && parsePass(name) === index + 1);
    if (isSeries(occasions)) return arePasses ? neither < all / 2 : hasRecaptures && neither <= all / 10;
    if (occasions.length > 2) return neither === 0 && isBare && hasRecaptures;
    // Unrelated flags would both be unset in about as many rows as the unseen fish of Petersen's estimate.
    const unseen = (of("10") * of("01")) / of("11");
    return neither === 0 && of("11") > 0 && unseen > (isBare ? 0 : 3);
  };
  const series = flags.map((flag) => flags.filter((other) => isSeries([flag, other]))).find(({ length }) => length > 2);
  const neighbours = flags.slice(1).map((flag, index) => [at(flags, index), flag]);
  const found = (series ? [series] : [...neighbours, flags]).find(areOccasions);
  const order = ({ name }: Flag): number => parsePass(name) ?? (/recap|second/.test(name) ? 2 : 1);
  return found?.length === 2 ? found.toSorted((a, b) => order(a) - order(b)) : found;
}

/** Finds a place for each event, in columns that are named after the events' own, as "site t1" and "site t2". */
function findSites(occasions: readonly SheetColumn[], filled: readonly SheetColumn[]): Columns {
  const [atRelease, atRecovery] = occasions.map(({ name }) =>
    filled.find((other) => other.name.includes(name) && PLACE.test(other.name.replace(name, "").trim())),
  );
  return atRelease && atRecovery ? { release_site: [atRelease.header], site: [atRecovery.header] } : {};
}
