import { normaliseName } from "../../common/words.js";
import type { Value } from "../../tally/margin.js";
import type { TypedRow, TypedTable } from "../table.js";
import { BadValue, type ColumnType, parseYesNo } from "../values.js";
import { isBlankTag, isNumbered, TAG_CODES } from "./tags.js";
import { withColumns } from "./with-columns.js";

export function isRecaptureWord(text: string): boolean {
  return /^(r|rc|recaps?|recaptured?)$/i.test(text);
}

/** Parses whether a fish already had a mark when it was caught. `column` has the distinct cells of its column. */
export function parseRecaptured(text: string, column: readonly string[]): "yes" | "no" | undefined {
  const word = normaliseName(text);
  // Beside R for a recapture, M is a fish that was given its mark then.
  if (/^(m|mark|marked|tagged)$/.test(word)) return column.some(isRecaptureWord) ? "no" : "yes";
  if (isRecaptureWord(word) || word === "1.0") return "yes";
  return /^(new|u|um|c|0\.0)$/.test(word) || isBlankTag(word) ? "no" : parseYesNo(word);
}

export const recapturedColumn: ColumnType = {
  onBadValue: ["yes", "no"],
  readsEveryWord: true,
  readCode: (meaning) => readRecaptured(meaning, []),
  reader:
    ({ cells }) =>
    (text) =>
      readRecaptured(text, cells),
};

function readRecaptured(text: string, column: readonly string[]): Value {
  const answer = parseRecaptured(text, column);
  if (answer === undefined) throw new BadValue("does not say whether the fish already had a mark.");
  return answer;
}

/**
 * Gives tags' codes to a table that says only whether each fish was a recapture. In the first event, a fish that was
 * none was marked then, and one that was had been counted already.
 */
export function withTagsFromFlags(
  table: TypedTable,
  eventOf: (row: TypedRow) => string | null,
): { table: TypedTable; isCaughtAgain: (row: TypedRow) => boolean } | undefined {
  const isRecapture = findFlag(table, eventOf);
  if (!isRecapture) return undefined;
  const tags = table.rows.map((row) => {
    if (isRecapture(row)) return row.get("tag") ?? TAG_CODES.unread;
    return eventOf(row) === "first" ? TAG_CODES.marked : TAG_CODES.unmarked;
  });
  return {
    table: withColumns(table, new Map([["tag", tags]])),
    isCaughtAgain: (row) => row.get("tag") !== TAG_CODES.marked,
  };
}

function findFlag(
  { columns, headers, rows }: TypedTable,
  eventOf: (row: TypedRow) => string | null,
): ((row: TypedRow) => boolean) | undefined {
  if (!columns.has("tag")) return columns.has("recaptured") ? (row) => row.get("recaptured") === "yes" : undefined;
  // Such a column may also have been named as the tag, with codes.
  if (!/recap/i.test(headers.get("tag") ?? "") || columns.get("tag")?.some(isNumbered)) return undefined;
  const isRecapture = (row: TypedRow): boolean => row.get("tag") === TAG_CODES.unread;
  const first = rows.filter((row) => eventOf(row) === "first");
  const isPlain = rows.every(
    (row) => isRecapture(row) || (row.get("tag") ?? TAG_CODES.unmarked) === TAG_CODES.unmarked,
  );
  return isPlain && first.filter(isRecapture).length < first.length / 2 ? isRecapture : undefined;
}
