import { groups } from "d3";
import { createCodeLookup } from "../column.js";
import type { TextRow } from "../sheet.js";
import type { TextTable } from "../text-table.js";
import { isUnknown } from "../values.js";
import { AND, isNumbered } from "./tags.js";

const UNUSED =
  /^\W*(tag (\S*\d\S* )?(was |is )?)?(void(ed)?|(not|never) (used|applied|deployed|put out)|unused|(skipped|spare)(?! (?!tag|number)\w))\b(?! (for|in|scales?|lengths?)\b)/i;
// In the second event a broken tag is on a fish.
const SPOILT =
  /\b(tag (was |is )?(broke|broken|bent|destroyed|discarded|dropped|wasted|misfired|defective)|(broke|broken|bent|bad|defective|dropped|wasted) tag|misfired?|(broke|jammed) in (the )?gun)\b/i;
const RETAGGED = /\b(re-?tagged|replaced|new tag)/i;
const ABOUT_A_FISH = /\b(tags?|tagged|recap\w*|mark\w*|clip\w*|punch\w*|fish|carcass\w*|lost|floy|pit|radio)\b/i;
const COLOUR = /\b(red|orange|yellow|green|blue|purple|pink|white|grey|gray|black|brown)\b/i;
// A word that many rows have describes a column, as "not used" may an anaesthetic.
const GREATEST_SHARE = 0.2;

/** A row with words that suggest that it is no fish. It has a reason to be left out only where that is plain. */
interface Suspect {
  readonly row: TextRow;
  readonly position: number;
  readonly reason: string | undefined;
}

interface TaggedRows {
  /** The rows that have something in the tag column. */
  readonly rows: readonly TextRow[];
  readonly hasTraits: boolean;
  tagIn(row: TextRow): string;
  isMeasured(row: TextRow): boolean;
  isCommon(count: number): boolean;
}

/**
 * Leaves out the rows whose tag is void or is a remark, where they have no length, sex or age. A row that has such
 * words but may still be a fish is flagged.
 */
export function withoutFalseTags(
  table: TextTable,
  rows: readonly TextRow[],
  traits: readonly number[],
  role: "marks" | "examined" | "captures",
): readonly TextRow[] {
  const { ledger, headers } = table;
  const [tagIn, lookUpCode] = [table.cellIn("tag"), createCodeLookup(table, "tag")];
  const isValue = (cell = ""): boolean => /[1-9\p{L}]/u.test(cell) && !isUnknown(cell) && !UNUSED.test(cell);
  const tagged: TaggedRows = {
    rows: rows.filter((row) => tagIn(row) !== ""),
    hasTraits: traits.length > 0,
    tagIn,
    isMeasured: ({ cells }) => traits.some((position) => isValue(cells[position])),
    isCommon: (count) => count > Math.max(2, GREATEST_SHARE * rows.length),
  };
  const suspects = [...findRemarks(tagged), ...(role === "examined" ? [] : findVoidTags(tagged, role === "marks"))];
  const byRow = new Map(suspects.map((suspect) => [suspect.row, suspect]));
  if (byRow.size === 0) return rows;
  return ledger.keep(rows, (row) => {
    const suspect = byRow.get(row);
    if (!suspect || lookUpCode(tagIn(row)) !== undefined) return false;
    const { position, reason } = suspect;
    if (!reason)
      ledger.flag("doubtfulFish", row.number, `Under "${headers[position]}" it has "${row.cells[position]}".`);
    return reason;
  });
}

function findVoidTags({ rows, hasTraits, tagIn, isMeasured, isCommon }: TaggedRows, areAllMarks: boolean): Suspect[] {
  const verdicts = new Map<string, boolean>();
  const saysVoid = (cell: string): boolean => {
    // Most cells are short codes, or numbers and dates, which sort before the letters.
    if (cell.length < 4 || (cell >= "0" && cell < "A" && !cell.includes(" "))) return false;
    if (!verdicts.has(cell)) verdicts.set(cell, UNUSED.test(cell) || SPOILT.test(cell));
    return verdicts.get(cell) === true;
  };
  const voided = rows.filter(({ cells }) => cells.some(saysVoid));
  if (isCommon((hasTraits ? voided.filter(isMeasured) : voided).length)) return [];
  return voided.flatMap((row): Suspect[] => {
    const position = row.cells.findIndex(saysVoid);
    const [words = "", tag] = [row.cells[position], tagIn(row)];
    const named = /\btag #?(\S*\d)/i.exec(words)?.[1];
    if (named && !tag.endsWith(named)) return [];
    if (isMeasured(row)) {
      const isVoid = /\bvoid|tag (not|never) /i.test(words) && isNumbered(tag) && !RETAGGED.test(words);
      return isVoid ? [{ row, position, reason: undefined }] : [];
    }
    const isPlain = UNUSED.test(words) || (areAllMarks && hasTraits && !RETAGGED.test(words));
    return [{ row, position, reason: isPlain ? "is a tag that was not used" : undefined }];
  });
}

/** A remark passes for a tag if it has a digit. A tag can have words too, but then other tags share them. */
function findRemarks({ rows, hasTraits, tagIn, isMeasured, isCommon }: TaggedRows): Suspect[] {
  const wordy = rows.filter((row) => {
    const tag = tagIn(row);
    return tag.includes(" ") && /\p{L}{3}/u.test(tag) && isNumbered(tag) && !tag.includes(AND) && !COLOUR.test(tag);
  });
  const wordsOf = (row: TextRow): string[] =>
    tagIn(row)
      .toLowerCase()
      .match(/\p{L}+/gu) ?? [];
  return groups(wordy, (row) => wordsOf(row).join(" ")).flatMap(([words, alike]) => {
    if (alike.some(isMeasured) || isCommon(wordy.length)) return [];
    const isPlain = hasTraits && words.includes(" ") && !ABOUT_A_FISH.test(words);
    return alike.map((row) => ({
      row,
      position: Math.max(0, row.cells.indexOf(tagIn(row))),
      reason: isPlain ? "has a remark in place of a tag" : undefined,
    }));
  });
}
