import { parseDecimal } from "../common/numbers.js";
import { fold } from "../common/words.js";
import type { Value } from "../tally/margin.js";

/** Says what is wrong with a cell and how to mend it; the table's reader adds the place. */
export class BadValue extends Error {}

export type AgeNotation = "european" | "gilbert-rich" | "years";

export interface ColumnContext {
  /** Every cell of the column, for what one cell cannot settle alone. */
  readonly cells: readonly string[];
  readonly delimiter: string;
  readonly ages: AgeNotation | undefined;
  readonly note: (message: string) => void;
}

/** Makes the reader of a column's cells, other than those that are plainly unknown. */
export type ColumnType = (context: ColumnContext) => (text: string) => Value;

const UNKNOWN = new Set(["", "?", "-", "--", "---", "na", "n/a", "#n/a", "unk", "unknown"]);

export function isUnknown(text: string): boolean {
  return UNKNOWN.has(text.toLowerCase());
}

export const textColumn: ColumnType = () => (text) => text;

/** A number as spreadsheets write it in either convention. A form that could be read two ways is refused. */
function readNumber(text: string, delimiter: string): number {
  const bare = text.replace("−", "-").replace(/(?<=\d)[ '’](?=\d{3}\b)/g, "");
  const grouped = /^-?[1-9]\d{0,2}(,\d{3})+(\.\d+)?$/.test(bare);
  if (delimiter === ";" && /^-?[1-9]\d{0,2}[.,]\d{3}$/.test(bare)) {
    throw new BadValue(
      "could hold decimals or thousands. Write it without a thousands separator, or with other than three decimals.",
    );
  }
  const plain = grouped
    ? bare.replaceAll(",", "")
    : /^-?[\d.]*,\d+$/.test(bare)
      ? bare.replaceAll(".", "").replace(",", ".")
      : bare;
  const value = parseDecimal(plain);
  if (value === undefined) throw new BadValue("is not a number. Correct it, or leave it blank if it is unknown.");
  return value;
}

export function numberColumn(isAllowed: (value: number) => boolean, requirement: string): ColumnType {
  return ({ delimiter }) =>
    (text) => {
      const value = readNumber(text, delimiter);
      if (!isAllowed(value))
        throw new BadValue(`${value < 0 ? "is negative" : "cannot be right"}. It must be ${requirement}.`);
      return value;
    };
}

export const countColumn = numberColumn(
  (count) => Number.isSafeInteger(count) && count >= 0,
  "a whole number of fish, zero or more",
);
export const lengthColumn = numberColumn((length) => length > 0, "a length in mm, or blank if it is unknown");
export const yearColumn = numberColumn(
  (year) => Number.isInteger(year) && year >= 1000 && year <= 9999,
  "a year in four digits",
);

const SEXES = new Map([
  ["f", "F"],
  ["female", "F"],
  ["m", "M"],
  ["male", "M"],
  ["u", null],
]);

/** "F", "M", null for a word that means unknown, or undefined for any other. */
export function parseSex(text: string): string | null | undefined {
  return SEXES.get(fold(text));
}

export const sexColumn: ColumnType = () => (text) => {
  const sex = parseSex(text);
  if (sex === undefined)
    throw new BadValue("is not a sex, and agencies' codes differ too much to guess. Write F or M, or leave it blank.");
  return sex;
};

export const yesNoColumn: ColumnType = () => (text) => {
  if (["yes", "y", "true", "1", "x", "lost"].includes(fold(text))) return "yes";
  if (["no", "n", "false", "0"].includes(fold(text))) return "no";
  throw new BadValue("is neither yes nor no. Write one of those, and give the number of fish under count.");
};
