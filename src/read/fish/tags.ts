import type { Value } from "../../tally/margin.js";
import { isUnknown } from "../values.js";
import { isRounded } from "./tag-spelling.js";

export { looseTag } from "./tag-spelling.js";

/** What stands in the tag column for a fish without a number. */
export const TAG_CODES = {
  unmarked: "(unmarked)",
  marked: "(marked)",
  lost: "(lost)",
  unread: "(unread)",
} as const;

const CODES = new Set<string>(Object.values(TAG_CODES));

export function isCode(tag: Value): boolean {
  return typeof tag === "string" && CODES.has(tag);
}

/**
 * Whether a cell is a tag's number. A zero, a negative number or a doubtful reading is a crew's code for something
 * else.
 */
export function isNumbered(tag: Value): tag is string {
  if (typeof tag !== "string") return false;
  if (tag.includes(AND)) return tag.split(AND).some(isNumbered);
  return /[1-9１-９]/.test(tag) && !/^-|\?/.test(tag) && !isRounded(tag);
}

/**
 * Whether a cell says that the fish had no tag. "Unknown" and "?" do not, since they could be a tag that went unread.
 */
export function isBlankTag(tag: Value): boolean {
  return typeof tag !== "string" || (isUnknown(tag) && !/^(\?|unk)/i.test(tag)) || /^(unmarked|untagged)$/i.test(tag);
}

/** What stands between the tags of a fish that has two, or between its tag and a word, as in "612 & lost". */
export const AND = " & ";

/** The tags in a cell, of which a retagged or double-tagged fish has two. */
export function tagsIn(cell: string): string[] {
  return cell.includes(AND) ? cell.split(AND).filter(isNumbered) : [cell];
}

/** The word or code in a cell, whether it stands alone or beside a number. */
export function wordIn(cell: Value): string | undefined {
  if (typeof cell !== "string") return undefined;
  if (!isNumbered(cell)) return cell;
  return cell.includes(AND) ? cell.split(AND).find((part): boolean => !isNumbered(part)) : undefined;
}
