import { at } from "../common/lists.js";
import { recogniseColumn, splitHeader } from "../read/column-names.js";
import { headerColumnName } from "../read/header.js";
import type { TextRow } from "../read/sheet.js";
import { guessEvents } from "./layouts/events.js";
import { guessHistories } from "./layouts/histories.js";
import { type ColumnGuess, type Columns, listFilledColumns } from "./layouts/sheet-columns.js";
import { findSummedCount } from "./layouts/summed-count.js";
import { findTagsSeenAgain } from "./layouts/tag-pairs.js";
import { guessTotals } from "./layouts/totals.js";

export type { ColumnGuess };

const AT_EITHER_EVENT = ["date", "site", "length", "sex", "age"];
export const GUESSED_COLUMNS = [
  "tag",
  ...AT_EITHER_EVENT,
  "count",
  "event",
  "history",
  "tag_lost",
  "year",
  "gear",
  "mesh",
];

// With two candidates for one of these columns, the wrong one would give a wrong number, so the user is asked.
const MUST_BE_UNAMBIGUOUS = ["tag", "length", "sex", "age", "count"];
const DERIVED_WORDS = /\b(corrected|adjusted|adj|calculated|calc|converted|rounded|predicted|log)\b/;
const RELEASE_WORDS = /\b(release|released|mark|marked|marking|tagged|tagging|initial|first|rel)\b/;

const AGE_PARTS = ["fresh ?water|fresh|fw|river|smolt", "salt ?water|salt|sw|ocean|marine|sea"].map(
  (water) => new RegExp(`^(?!.*\\berr)(?=.*\\b(age|years|annuli|winters)\\b|[fs]w$).*\\b(${water})\\b`),
);

const DATE_PARTS = ["year|yr|yyyy", "month|mon|mo|mm", "day|dy|dd"].map(
  (part) => new RegExp(`^((sample|samp|survey|capture|catch) )?(${part})$`),
);

/** Guesses what the columns are, first by their headers and then by how their cells are laid out. */
export function guessColumns(headers: readonly string[], rows: readonly TextRow[]): ColumnGuess {
  const filled = listFilledColumns(headers, rows);
  const named = guessByName(
    headers,
    filled.map(({ header }) => header),
  );
  const sheet = { rows, filled, named };
  const whole = guessTotals(sheet) ?? guessHistories(sheet);
  if (whole) return whole;
  const count = findSummedCount(sheet);
  if (count) return guessEvents({ ...sheet, named: { ...named, count: [count] } });
  const tag = findTagsSeenAgain(sheet);
  return tag ? { ...guessEvents({ ...sheet, named: { ...named, tag } }), hasTagsSeenAgain: true } : guessEvents(sheet);
}

/** Passes over a column that is worked out from another, as a corrected length or the same length in cm is. */
function withoutDerived(candidates: readonly string[]): readonly string[] {
  const names = candidates.map(splitHeader);
  const measured = candidates.filter((_, index) => {
    const name = at(names, index);
    const inMillimetres = name.replace(/\b(cm|in|inches)$/, "mm");
    return !DERIVED_WORDS.test(name) && (inMillimetres === name || !names.includes(inMillimetres));
  });
  return measured.length > 0 ? measured : candidates;
}

function guessByName(headers: readonly string[], filled: readonly string[]): Columns {
  const columns: Record<string, readonly string[]> = {};
  const choose = (column: string, candidates: readonly string[]): void => {
    const exact = headers.filter((header) => headerColumnName(header) === column);
    const [first, second] = exact.length > 0 && !headers.includes(`${exact[0]} 2`) ? exact : candidates;
    if (first !== undefined && (second === undefined || !MUST_BE_UNAMBIGUOUS.includes(column)))
      columns[column] = [first];
  };
  for (const column of GUESSED_COLUMNS) {
    const candidates = withoutDerived(filled.filter((header) => recogniseColumn(header) === column));
    const atRelease = candidates.filter((header) => RELEASE_WORDS.test(splitHeader(header)));
    const isPaired = AT_EITHER_EVENT.includes(column) && atRelease.length > 0 && atRelease.length < candidates.length;
    if (isPaired) choose(`release_${column}`, atRelease);
    choose(column, isPaired ? candidates.filter((header) => !atRelease.includes(header)) : candidates);
  }
  const findParts = (...patterns: RegExp[]): string[] | undefined => {
    const parts = patterns.flatMap((pattern) => filled.find((header) => pattern.test(splitHeader(header))) ?? []);
    return parts.length === patterns.length ? parts : undefined;
  };
  const age = filled.some((header) => recogniseColumn(header) === "age") ? undefined : findParts(...AGE_PARTS);
  const date = columns.date ? undefined : findParts(...DATE_PARTS);
  return { ...columns, ...(age && { age }), ...(date && { date }) };
}
