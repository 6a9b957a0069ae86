import { unique } from "../common/lists.js";
import { headerWords, recogniseColumn } from "../read/column-names.js";
import { headerColumnName } from "../read/header.js";
import type { TextRow } from "../read/sheet.js";
import { parseYesNo } from "../read/values.js";

export interface ColumnGuess {
  /** The header of each known column that was found, or several headers whose cells are to be joined. */
  readonly columns: Readonly<Record<string, readonly string[]>>;
  /** What each word means, where a column of yes and no stands in for the tags. */
  readonly tagCodes?: Readonly<Record<string, string>> | undefined;
}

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
const RELEASE_WORDS = /\b(release|released|mark|marked|marking|tagged|tagging|initial|first)\b/;

export function guessColumns(headers: readonly string[], rows: readonly TextRow[]): ColumnGuess {
  const filled = headers.filter((_, position) => rows.some(({ cells }) => cells[position]));
  const columns: Record<string, string[]> = {};
  const choose = (column: string, candidates: readonly string[]): void => {
    const exact = headers.filter((header) => headerColumnName(header) === column);
    const [first, second] = exact.length > 0 && !headers.includes(`${exact[0]} 2`) ? exact : candidates;
    if (first !== undefined && (second === undefined || !MUST_BE_UNAMBIGUOUS.includes(column)))
      columns[column] = [first];
  };
  for (const column of GUESSED_COLUMNS) {
    const candidates = filled.filter((header) => recogniseColumn(header) === column);
    const atRelease = candidates.filter((header) => RELEASE_WORDS.test(headerWords(header)));
    const isPaired = AT_EITHER_EVENT.includes(column) && atRelease.length > 0 && atRelease.length < candidates.length;
    if (isPaired) choose(`release_${column}`, atRelease);
    choose(column, isPaired ? candidates.filter((header) => !atRelease.includes(header)) : candidates);
  }
  const ageParts = [/\b(fresh|freshwater|fw)\b/, /\b(salt|saltwater|sw|ocean|marine|sea)\b/].flatMap(
    (part) => filled.find((header) => /\bage\b/.test(headerWords(header)) && part.test(headerWords(header))) ?? [],
  );
  if (ageParts.length === 2 && !filled.some((header) => recogniseColumn(header) === "age")) columns.age = ageParts;
  const flag = filled.some((header) => recogniseColumn(header) === "tag") ? undefined : findMarkColumn(headers, rows);
  return flag ? { columns: { ...columns, tag: [flag.header] }, tagCodes: flag.codes } : { columns };
}

/** Finds a column that says only whether each fish was marked, as with a fin clip. */
function findMarkColumn(
  headers: readonly string[],
  rows: readonly TextRow[],
): { header: string; codes: Record<string, string> } | undefined {
  const position = headers.findIndex((header) =>
    /^(recap|recapture|recaptured|mark|marked|fin ?clip)( y n)?$/.test(headerWords(header)),
  );
  const words = unique(rows.flatMap(({ cells }) => cells[position]?.toLowerCase() || []));
  const header = headers[position];
  if (header === undefined || words.length === 0 || !words.every(parseYesNo)) return undefined;
  return {
    header,
    codes: Object.fromEntries(words.map((word) => [word, parseYesNo(word) === "yes" ? "unread" : "unmarked"])),
  };
}
