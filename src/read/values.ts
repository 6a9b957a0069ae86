import { parseDecimal } from "../common/numbers.js";
import { normaliseName } from "../common/words.js";
import type { Value } from "../tally/margin.js";
import { isNotRecorded } from "./not-recorded.js";
import { readSexLegend } from "./sex-legend.js";
import type { Source } from "./source.js";

/** An error that says what is wrong with a cell. The table's reader adds the place. */
export class BadValue extends Error {
  constructor(
    message: string,
    /** What was probably meant, to be offered as the first answer. */
    readonly likely?: string,
  ) {
    super(message);
  }
}

/** A cell that could be read two ways, until a key of its source says which. */
export class AmbiguousValue extends BadValue {
  constructor(
    message: string,
    readonly key: string,
    readonly answers: readonly string[],
  ) {
    super(message);
  }
}

/** A question about a whole column, which a key of its source would settle. */
export interface Doubt {
  readonly key: string;
  readonly text: string;
  readonly answers: readonly string[];
  /** The answer by which the column is read meanwhile. */
  readonly assumed: string;
}

export interface ColumnContext {
  /** The distinct cells of the column, for questions that one cell cannot settle alone. */
  readonly cells: readonly string[];
  readonly header: string;
  /** The text above the table. */
  readonly title: string;
  readonly delimiter: string;
  readonly source: Source;
  readonly note: (message: string) => void;
  readonly doubt?: (doubt: Doubt) => void;
}

export interface ColumnType {
  /** With this test, a table that lacks the column takes it from the one header that passes. */
  readonly isHeader?: (header: string) => boolean;
  /** Makes the reader of the cells that are not plainly unknown. `year` is the row's, for a type that asks for it. */
  reader(context: ColumnContext): (text: string, year: string) => Value;
  /**
   * What becomes of a cell that cannot be read. Given a list of meanings, the user is asked to choose one. Under
   * `defer` the cell is unknown, and refused only if an assumption asks for the column. By default it is refused.
   */
  readonly onBadValue?: readonly string[] | "defer";
  /** Checks what a code says that a word means, where that is not simply a value to be read. */
  readonly readCode?: (meaning: string) => Value;
  /** Whether a word such as "unknown" is handed to the reader like any other. */
  readonly readsEveryWord?: boolean;
  readonly needsYear?: boolean;
  /** Joins the cells of several columns into one. */
  readonly join?: (cells: readonly string[]) => string;
  /** Makes `join`, for a type that must see the columns whole to know how. */
  readonly joiner?: (context: JoinContext) => (cells: readonly string[]) => string;
}

export interface JoinContext {
  /** The headers of the columns to be joined, and their positions in the rows. */
  readonly headers: readonly string[];
  readonly positions: readonly number[];
  readonly rows: readonly { readonly cells: readonly string[] }[];
  readonly source: Source;
}

const UNKNOWN = new Set(["", "?", "-", "--", "---", "–", "—", "na", "nan", "n/a", "#n/a", "unk", "unknown"]);

export function isUnknown(text: string): boolean {
  return text.length <= 7 && UNKNOWN.has(text.toLowerCase());
}

export const textColumn: ColumnType = { reader: () => (text) => text };

/** Parses a number with a decimal point or a decimal comma. A form that could be read both ways is refused. */
export function readNumber(text: string, delimiter: string): number {
  const bare = text.replace("−", "-").replace(/(?<=\d)[ '’](?=\d{3}\b)/g, "");
  const grouped = /^-?[1-9]\d{0,2}(,\d{3})+(\.\d+)?$/.test(bare);
  if (delimiter === ";" && /^-?[1-9]\d{0,2}[.,]\d{3}$/.test(bare)) {
    throw new BadValue(
      "could hold decimals or thousands. Write it without a thousands separator, or with other than three decimals.",
    );
  }
  const plain = grouped
    ? bare.replaceAll(",", "")
    : /^-?[\d.]*,\d+(e[+-]?\d+)?$/i.test(bare)
      ? bare.replaceAll(".", "").replace(",", ".")
      : bare;
  const value = parseDecimal(plain);
  if (value === undefined) throw new BadValue("is not a number.");
  return value;
}

export function numberColumn(isAllowed: (value: number) => boolean, requirement: string): ColumnType {
  return {
    reader:
      ({ delimiter }) =>
      (text) => {
        const value = readNumber(text, delimiter);
        if (!isAllowed(value))
          throw new BadValue(`${value < 0 ? "is negative" : "cannot be right"}. It must be ${requirement}.`);
        return value;
      },
  };
}

export const countColumn = numberColumn(
  (count) => Number.isSafeInteger(count) && count >= 0,
  "a whole number of fish, zero or more",
);

export const yearColumn = numberColumn(
  (year) => Number.isInteger(year) && year >= 1000 && year <= 9999,
  "a year in four digits",
);

const SEXES = new Map([
  ["f", "F"],
  ["female", "F"],
  ["♀", "F"],
  ["m", "M"],
  ["male", "M"],
  ["♂", "M"],
  ["u", null],
  ["unsexed", null],
  ["undetermined", null],
]);

/** Parses a sex as "F" or "M". A word that means unknown gives null, and any other gives undefined. */
export function parseSex(text: string): string | null | undefined {
  return SEXES.get(normaliseName(text));
}

export const sexColumn: ColumnType = {
  onBadValue: ["F", "M", "unknown"],
  reader: ({ header, note }) => {
    const legend = readSexLegend(header, parseSex);
    return (text) => {
      const coded = legend.get(text);
      if (coded) note(`the numbers are read as the header, "${header}", says.`);
      const sex = coded ?? (isNotRecorded(text) ? null : parseSex(text));
      if (sex === undefined) throw new BadValue("is not a sex, and agencies' codes differ too much to guess.");
      return sex;
    };
  },
};

/** Parses a yes or a no. A word that is neither gives undefined. */
export function parseYesNo(text: string): "yes" | "no" | undefined {
  if (["yes", "y", "true", "1", "x", "lost"].includes(normaliseName(text))) return "yes";
  return ["no", "n", "false", "0"].includes(normaliseName(text)) ? "no" : undefined;
}

export const yesNoColumn: ColumnType = {
  onBadValue: ["yes", "no", "unknown"],
  reader: () => (text) => {
    const answer = parseYesNo(text);
    if (answer === undefined) throw new BadValue("is neither yes nor no.");
    return answer;
  },
};
