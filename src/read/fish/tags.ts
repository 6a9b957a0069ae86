import { joinWords, normaliseName } from "../../common/words.js";
import type { Value } from "../../tally/margin.js";
import { BadValue, type ColumnType, isUnknown } from "../values.js";

/** What stands in the tag column for a fish without a number. */
export const TAG_CODES = {
  unmarked: "(unmarked)",
  marked: "(marked)",
  lost: "(lost)",
  unread: "(unread)",
} as const;

const CODE_BY_NAME = new Map<string, string>(Object.entries(TAG_CODES));
const CODES = new Set(CODE_BY_NAME.values());

export const tagColumn: ColumnType = {
  readsEveryWord: true,
  // A prefix that was filled down the sheet is no tag.
  join: (cells) => (isNumbered(cells.at(-1) ?? "") ? cells.join("") : (cells.at(-1) ?? "")),
  reader: () => (text) => text,
  readCode: (meaning) => {
    const code = CODE_BY_NAME.get(normaliseName(meaning)) ?? (isNumbered(meaning) ? meaning : undefined);
    if (code !== undefined) return code;
    throw new BadValue(`is not ${joinWords([...CODE_BY_NAME.keys(), "drop", "a tag's number"], "or")}.`);
  },
};

export function isCode(tag: Value): boolean {
  return typeof tag === "string" && CODES.has(tag);
}

/** Whether a spreadsheet has rounded a long tag, as in 9.85E+14. */
export function isRounded(tag: string): boolean {
  return /^\d[.,]\d+e\+\d+$/i.test(tag);
}

/**
 * Whether a cell is a tag's number. A zero, a negative number or a doubtful reading is a crew's code for something
 * else.
 */
export function isNumbered(tag: Value): tag is string {
  return typeof tag === "string" && /[1-9]/.test(tag) && !/^-|\?/.test(tag) && !isRounded(tag);
}

/**
 * Whether a cell says that the fish had no tag. "Unknown" and "?" do not, since they could be a tag that went unread.
 */
export function isBlankTag(tag: Value): boolean {
  return typeof tag !== "string" || (isUnknown(tag) && !/^(\?|unk)/i.test(tag)) || /^(unmarked|untagged)$/i.test(tag);
}

/** A form of a tag that is the same for 007 and 7, for 1,234 and 1234.0, and for A-12 and a12. */
export function looseTag(tag: string): string {
  return normaliseName(tag)
    .replace(/^(\d[\d,]*)[.,]00?$/, "$1")
    .replace(/(?<=\d)[,.' ’](?=\d{3}(?!\d))/g, "")
    .replace(/(?<!\d)0+(?=\d)/g, "")
    .replace(/(?<!\d)[^\p{L}\d]+|[^\p{L}\d]+(?!\d)/gu, "");
}
