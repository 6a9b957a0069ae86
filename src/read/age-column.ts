import { type AgeNotation, BadValue, type ColumnType } from "./values.js";

const PARTIAL = /^([x?r][.,]\d+|\d[.,][x?r])$/i;

/** Ages become European text ("1.3") or plain years ("5"). An age that is only partly read is unknown. */
export const ageColumn: ColumnType =
  ({ ages, note }) =>
  (text) => {
    if (!PARTIAL.test(text)) return readAge(text.replace(",", "."), ages);
    note("partial ages, such as 2.x, count as unaged.");
    return null;
  };

function readAge(text: string, notation: AgeNotation | undefined): string {
  const pair = /^(\d)\.(\d\d?)$/.exec(text) ?? (notation === "years" ? null : /^(\d)(\d)$/.exec(text));
  const [first, second] = [Number(pair?.[1]), Number(pair?.[2])];
  if (notation === "gilbert-rich") {
    if (second >= 1 && second <= first) return `${second - 1}.${first - second}`;
    throw new BadValue("is not a Gilbert-Rich age such as 52. Correct it, or leave it blank.");
  }
  if (notation === "years" || (notation === undefined && /^\d$/.test(text))) {
    if (/^\d{1,3}$/.test(text)) return String(Number(text));
    throw new BadValue("is not an age in whole years. Correct it, or leave it blank.");
  }
  if (!pair)
    throw new BadValue("is not an age such as 1.3. Correct it, or leave it blank if the scale was unreadable.");
  if (notation === undefined && !text.includes(".")) {
    throw new BadValue(
      `could be ${first}.${second} or ${text} years. Say which with ages: european, gilbert-rich or years in this table's source.`,
    );
  }
  return `${first}.${second}`;
}
