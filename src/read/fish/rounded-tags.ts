import { rollup } from "d3";
import { unique } from "../../common/lists.js";
import { MOST_WORDS_ASKED, type Reading } from "../questions.js";
import { DROP } from "../source.js";
import { type TypedRow, textIn } from "../table.js";
import { groupByTagWord } from "./releases.js";
import { isRounded, looseTag, pitDigits } from "./tag-spelling.js";
import { isNumbered } from "./tags.js";

// A rounded tag that is shown as a number again ends in zeros. One with a point is cut to ten digits or fewer.
const PADDED = /^[1-9]\d{2}[.,]?\d{3,7}0{6,}$/;
const CUT_SHORT = /^9\d\d[.,]\d{3,7}$/;
// This quick test spares nearly every tag the others.
const MAY_BE_ROUNDED = /^'?(\d[.,e]|9\d\d[.,]\d{3,7}$)|0{6}$/i;

/**
 * Asks about the long tags that a spreadsheet has rounded, in either event. It returns their rows, of which nothing
 * more is asked until the question is answered.
 */
export function askAboutRoundedTags(
  marks: readonly TypedRow[],
  examined: readonly TypedRow[],
  isTracedByTag: boolean,
  { ask }: Reading,
): ReadonlySet<TypedRow> {
  const [inFirst, inSecond] = findRounded(marks, isTracedByTag ? examined : []);
  if (inFirst.length + inSecond.length === 0) return new Set();
  const released = new Set(numberedTags(marks).map(looseTag));
  // If every tag that was seen again can be traced, the rounded ones are only marks, and cost nothing.
  const isHarmless =
    inSecond.length === 0 && (!isTracedByTag || numberedTags(examined).every((tag) => released.has(looseTag(tag))));
  const askAbout = (rows: readonly TypedRow[], advice: string, answers: string[], assumed?: string): void => {
    for (const { first, word, place, numbers } of groupByTagWord(rows).slice(0, MOST_WORDS_ASKED)) {
      const text = `${place}: "${word}" is a long tag that a spreadsheet has rounded. Export the column again as text, or say what these fish are.${advice}`;
      ask({ source: first.table.source, key: ["codes", "tag", word], text, rows: numbers, answers, assumed });
    }
  };
  const advice = isHarmless ? "" : " As marks they can never be found again, which would make the estimate too high.";
  askAbout(inFirst, advice, [DROP, "marked"], isHarmless ? "marked" : undefined);
  askAbout(inSecond, "", ["unread", "unmarked", "lost", DROP]);
  return new Set([...inFirst, ...inSecond]);
}

function numberedTags(rows: readonly TypedRow[]): string[] {
  return rows.map((row) => row.get("tag")).filter(isNumbered);
}

function findRounded(marks: readonly TypedRow[], examined: readonly TypedRow[]): [TypedRow[], TypedRow[]] {
  const tagOf = (row: TypedRow): string => textIn(row, "tag")?.replace(/^'/, "") ?? "";
  const isSuspect = (row: TypedRow): boolean => {
    if (!MAY_BE_ROUNDED.test(textIn(row, "tag") ?? "")) return false;
    const tag = tagOf(row);
    return isRounded(tag) || PADDED.test(tag) || CUT_SHORT.test(tag);
  };
  const [first, second] = [marks.filter(isSuspect), examined.filter(isSuspect)];
  if (first.length + second.length === 0) return [[], []];
  const timesReleased = rollup(first, ({ length }) => length, tagOf);
  const whole = unique([...marks, ...examined].map(tagOf)).flatMap((tag) =>
    PADDED.test(tag) ? [] : (pitDigits(tag) ?? []),
  );
  const starts = new Set(whole.flatMap((digits) => [digits.slice(0, 5), digits.slice(0, 13)]));
  const isReallyRounded = (row: TypedRow): boolean => {
    const tag = tagOf(row);
    if (isRounded(tag)) return true;
    const [digits, times] = [tag.replace(/\D/g, ""), timesReleased.get(tag) ?? 0];
    // A series can begin at a round number, and short tags can look like the start of a long one.
    if (PADDED.test(tag)) return digits.length >= 14 && (times > 1 || !starts.has(digits.slice(0, 13)));
    return starts.has(digits.slice(0, 5)) || (digits.length === 10 && times > 1);
  };
  return [first.filter(isReallyRounded), second.filter(isReallyRounded)];
}
