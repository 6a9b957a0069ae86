import { sumOf, unique } from "../../common/lists.js";
import { parsePass } from "../../read/fish/event-column.js";
import { isRecaptureWord, parseRecaptured } from "../../read/fish/recapture-flags.js";
import { isNumbered } from "../../read/fish/tags.js";
import type { TextRow } from "../../read/sheet.js";
import { isUnknown } from "../../read/values.js";
import {
  guessBatchMark,
  isOfRecaptures,
  type MarkColumn,
  namesEvents,
  showsMarking,
  showsRecaptures,
} from "./marks-by-pass.js";
import {
  type ColumnGuess,
  columnsNamed,
  type SheetColumn,
  type SheetColumns,
  withoutHeaders,
} from "./sheet-columns.js";

const OCCASION_NAME =
  /^((sampling|sample|capture|fishing|electrofishing) )?(pass|trip|run|sample|period|survey|visit|session|occasion|occ|round|day|time|phase|haul|removal)( (number|num|no|id))?$/;
const MARK_NAME =
  /^((is|was|prev|previous|previously|already) )?(re ?caps?|recapture|recaptured|recap status|mark|marked|tagged|clip|clipped|fin ?clip(ped)?|(caudal|opercul\w+) (clip|punch)|punch|punched)( (present|fish))?( (y n|yes no|1 0|0 1))?$/;

const STATUS_NAME = /\b(status|type|code|marks?|recap\w*|capture|m r)\b/;

/** Finds a column of events under any name, and a column of yes and no that stands in for tags. */
export function guessEvents(sheet: SheetColumns): ColumnGuess {
  const { filled, named } = sheet;
  const hasTags = Boolean(named.tag) || filled.some(({ meaning }) => meaning === "tag");
  if (hasTags && named.event) return { columns: named };
  const marks = hasTags
    ? []
    : filled.flatMap(asMarkColumn).sort((a, b) => Number(isOfRecaptures(b)) - Number(isOfRecaptures(a)));
  const candidates = named.event ? columnsNamed(sheet, "event") : filled.filter(mayBeEvents);
  for (const event of candidates) {
    const passes = splitByPass(sheet.rows, event);
    const columns = { ...withoutHeaders(named, [event.header]), event: [event.header] };
    const mark = marks.find((column) => column.header !== event.header && showsRecaptures(column, passes, event));
    if (mark) return { columns: { ...columns, recaptured: [mark.header] } };
    const applied = marks.find((column) => MARK_NAME.test(column.name) && column.header !== event.header);
    if (applied && showsMarking(applied, passes)) return withMarkAsTag({ columns }, applied);
    const batch = hasTags
      ? undefined
      : guessBatchMark(
          filled.filter((column) => column !== event),
          passes,
          event,
        );
    if (batch) return { ...batch, columns: { ...columns, ...batch.columns } };
    if (hasTags ? showsTagsAgain(sheet, passes, event) : !applied && isRemoval(event, passes, sheet))
      return { columns };
  }
  // Where no events bear it out, a bare "clip" is as likely to be a hatchery's.
  const mark = marks.find(({ name }) => MARK_NAME.test(name) && !/^clip/.test(name));
  return mark ? withMarkAsTag({ columns: named }, mark) : { columns: named };
}

function withMarkAsTag({ columns }: ColumnGuess, { header, words = [], yes }: MarkColumn): ColumnGuess {
  const codes = words
    .filter((word) => parseRecaptured(word, words))
    .map((word) => [word.toLowerCase(), yes.has(word) ? "unread" : "unmarked"]);
  return { columns: { ...columns, tag: [header] }, tagCodes: Object.fromEntries(codes) };
}

function asMarkColumn(column: SheetColumn): MarkColumn[] {
  const { words = [], name, meaning, isMostly } = column;
  const isNamed = MARK_NAME.test(name) || (words.some(isRecaptureWord) && STATUS_NAME.test(name));
  if (meaning || !isNamed || !isMostly((word) => parseRecaptured(word, words) !== undefined)) return [];
  return [{ ...column, yes: new Set(words.filter((word) => parseRecaptured(word, words) === "yes")) }];
}

/** Numbers are events only under a name such as "pass", since sexes and sites are numbered too. */
function mayBeEvents({ words = [], name, meaning, isMostly }: SheetColumn): boolean {
  const isPass = (word: string): boolean => Boolean(parsePass(word)) && (OCCASION_NAME.test(name) || isEventWord(word));
  if (OCCASION_NAME.test(name) && hasOwnWords(words)) return true;
  if ((meaning && meaning !== "event") || !isMostly((word) => isPass(word) || isUnknown(word))) return false;
  return unique(words.filter(isPass).map(parsePass)).length > 1;
}

/** Whether there are two words of the crew's own, such as "spring" and "autumn". The reader will ask which is which. */
function hasOwnWords(words: readonly string[]): boolean {
  return words.length === 2 && !words.some(isUnknown) && words.some((word) => parsePass(word) === undefined);
}

function isEventWord(word: string): boolean {
  return !/^([\d.,]+|[iv]+|one|two)$/i.test(word);
}

/** The rows of each pass, in the order of the passes. */
function splitByPass(rows: readonly TextRow[], { words = [], cellOf }: SheetColumn): TextRow[][] {
  if (hasOwnWords(words)) return words.map((word) => rows.filter((row) => cellOf(row) === word));
  const numbers = unique(words.flatMap((word) => parsePass(word) ?? [])).sort((a, b) => a - b);
  const passes = numbers.map((): TextRow[] => []);
  const passOf = new Map(words.map((word) => [word, passes[numbers.indexOf(parsePass(word) ?? -1)]]));
  for (const row of rows) passOf.get(cellOf(row))?.push(row);
  return passes;
}

/** Whether tags of one pass are found in later ones, among fish that are new. */
function showsTagsAgain(sheet: SheetColumns, passes: readonly TextRow[][], event: SheetColumn): boolean {
  const named = columnsNamed(sheet, "tag");
  const columns = named.length > 0 ? named : sheet.filled.filter(({ meaning }) => meaning === "tag");
  const tagOf = (row: TextRow): string | undefined =>
    columns.find(({ cellOf }) => isNumbered(cellOf(row)))?.cellOf(row);
  const released = new Set<string | undefined>();
  const [first, ...later] = passes.map((rows) => {
    const tags = rows.flatMap((row) => tagOf(row) ?? []);
    const seenAgain = tags.filter((tag) => released.has(tag)).length;
    for (const tag of tags) released.add(tag);
    return { fish: rows.length, tagged: tags.length, seenAgain };
  });
  const [fish, tagged, seenAgain] = [
    sumOf(later, (pass) => pass.fish),
    sumOf(later, (pass) => pass.tagged),
    sumOf(later, (pass) => pass.seenAgain),
  ];
  // If every later fish had been seen, the column says which fish are recaptures and not when they were caught.
  if (!first || first.tagged < first.fish / 2 || seenAgain === 0 || seenAgain >= 0.95 * fish) return false;
  // A table of marks also has periods, and a few fish that were caught twice.
  return seenAgain >= tagged / 10 || (later.length === 1 && namesEvents(event));
}

function isRemoval({ name }: SheetColumn, passes: readonly TextRow[][], { named }: SheetColumns): boolean {
  return /\b(pass|removal)\b/.test(name) && passes.length > 1 && !named.age;
}
