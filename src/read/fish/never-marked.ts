import { pairs } from "d3";
import { memoise } from "../../common/memoise.js";
import type { Value } from "../../tally/margin.js";
import { type TypedRow, type TypedTable, textIn } from "../table.js";
import { parseYesNo } from "../values.js";
import { CAPTURE_COLUMNS } from "./columns.js";
import { findUnreleased } from "./fates.js";
import { isFoundIn } from "./release-index.js";
import { isNumbered, TAG_CODES } from "./tags.js";

/** Leaves out the rows of the first event that put no mark into the run. */
export function onlyMarked(
  tables: readonly TypedTable[],
  rows: readonly TypedRow[],
  secondEvent: readonly TypedRow[],
): TypedRow[] {
  const [prenumbered, isUnreleased] = [new Set(findPrenumbered(rows, secondEvent)), findUnreleased(tables)];
  for (const { ledger } of tables)
    ledger.withdraw(
      "bareRow",
      [...prenumbered].flatMap((row) => (row.table.ledger === ledger ? row.number : [])),
    );
  const besideTags = memoise((table: TypedTable) => {
    const tagged = rows.filter((row) => row.table === table && isNumbered(row.get("tag")));
    return memoise((column: string) => new Set(tagged.map((row) => row.get(column))));
  });
  const reasonOf = (row: TypedRow): string | undefined => {
    if (row.get("tag") === TAG_CODES.unmarked) return "is coded unmarked";
    if (isUnreleased?.(row)) return "is coded unreleased";
    if (prenumbered.size > 0 && prenumbered.has(row))
      return "is a tag number below the last fish, with nothing beside it";
    return isReleasedUntagged(row, besideTags) ? "is noted as not tagged" : undefined;
  };
  return rows.filter((row) => {
    const reason = reasonOf(row);
    if (reason) row.table.ledger.leaveOut(row.number, reason);
    return !reason;
  });
}

const UNTAGGED =
  /\b(un-?(tagged|marked)|(not|never|too \w+ (to|for)( be| an?)?) (tag|tagged|tagging|marked)|(no|without( a)?|w\/o|out of) tags?( applied)?(?! (number|no|id|loss|scar|read|recorded)\b| ?#)|before (tagging|being tagged))\b/i;
// A fish without a tag may still have been marked, or its number may only have gone unrecorded.
const MARKED_ANYWAY = /\b(clip|punch|dye|brand|lost|shed|recap|forgot|record|unread|illegible)|(?<!not )\bmarked\b/i;
const NO_TAG = /^(0|-+|n\/?a|nt|no|none|no tag|not tagged|un(tagged|marked))$/i;
const SAYS_IF_TAGGED = /^(tagged|marked|tag_(applied|given))(\W|_y|$)/;
const OTHER_MARK = /^(?!.*(adipose|(\b|_)ad(\b|_|clip))).*(clip|punch|dye|brand|mark(?!ed))/;

/** Whether a row of the first event has no tag, and another of its cells says that the fish was given none. */
function isReleasedUntagged(
  row: TypedRow,
  besideTags: (table: TypedTable) => (column: string) => ReadonlySet<Value>,
): boolean {
  const tag = row.get("tag");
  // Nearly every tag starts with a digit, and needs no further test.
  if (typeof tag === "string" && tag >= "1" && tag < ":") return false;
  if (!row.table.columns.has("tag") || (tag !== null && !NO_TAG.test(String(tag)))) return false;
  const cells = [...row.table.columns.keys()].flatMap((column) => {
    const text = CAPTURE_COLUMNS.has(column) ? null : textIn(row, column);
    return text === null ? [] : { column, text };
  });
  const saysSo = cells.some(({ column, text }) => {
    if (!UNTAGGED.test(text) && !(SAYS_IF_TAGGED.test(column) && parseYesNo(text) === "no")) return false;
    // If tagged fish have the same words, those say only how a fish arrived.
    const ofTagged = besideTags(row.table)(column);
    return ofTagged.size > 0 && !ofTagged.has(text);
  });
  const mayBeMarked = cells.some(
    ({ column, text }) =>
      MARKED_ANYWAY.test(text) || (OTHER_MARK.test(column) && !/^(n|no|none|0|false|ad|un\w+)$/i.test(text)),
  );
  return saysSo && !mayBeMarked;
}

// One or two bare tags are as likely to be the day's last fish, tagged in haste.
const FEWEST_PRENUMBERED = 3;
const NEARLY_ALL = 0.9;

/**
 * Finds the tag numbers that were written down ahead, below a table's last fish, and never used. One that was found
 * again shows that they are fish.
 */
function findPrenumbered(rows: readonly TypedRow[], secondEvent: readonly TypedRow[]): TypedRow[] {
  const unused: TypedRow[] = [];
  for (let start = 0, end = 1; end <= rows.length; end++) {
    if (rows[end]?.table === rows[start]?.table) continue;
    const bare = findBareEnd(rows.slice(start, end));
    if (bare.length > 0 && !bare.some(isFoundIn(secondEvent))) for (const row of bare) unused.push(row);
    start = end;
  }
  return unused;
}

function findBareEnd(rows: readonly TypedRow[]): TypedRow[] {
  const table = rows[0]?.table;
  if (!table) return [];
  const described = describingColumns(table);
  const countFilled = (row: TypedRow): number => described.filter((column) => row.get(column) !== null).length;
  const last = rows.findLastIndex((row) => !isNumbered(row.get("tag")) || countFilled(row) > 0);
  const [lastFish, bare] = [rows[last], rows.slice(last + 1)];
  if (!lastFish || bare.length < FEWEST_PRENUMBERED) return [];
  // A date that is written once a day, or a length that is taken now and then, leaves real fish as bare.
  const full = rows.filter((row) => row.get("date") !== null || countFilled(row) > 1);
  const others = [...table.columns.keys()].filter((column) => column !== "tag");
  const isFilledDown = (row: TypedRow): boolean =>
    others.every((column) => row.get(column) === null || row.get(column) === lastFish.get(column));
  const numbers = bare.map((row) => Number(/(\d{1,9})\D*$/.exec(String(row.get("tag")))?.[1]));
  const isSeries = pairs(numbers).every(([before, next]) => next === before + 1);
  return full.length >= NEARLY_ALL * (last + 1) && isSeries && bare.every(isFilledDown) ? bare : [];
}

function describingColumns({ columns, source }: TypedTable): string[] {
  return ["date", "length", "sex", "age", "count"].filter(
    (column) => columns.has(column) && !source.set?.[column] && source.codes?.[column]?.[""] === undefined,
  );
}
