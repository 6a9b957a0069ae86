import { InputError } from "../common/errors.js";
import type { Conditions } from "../tally/condition.js";
import type { LengthUnit } from "./column-names.js";

export const AGE_NOTATIONS = ["european", "gilbert-rich", "years"] as const;
export type AgeNotation = (typeof AGE_NOTATIONS)[number];

export const DATE_ORDERS = ["day-first", "month-first", "year-first", "swapped", "unswapped"] as const;
export type DateOrder = (typeof DATE_ORDERS)[number];

export const WITHOUT_TAG = ["lost", "unread", "repeat", "unmarked"] as const;

export const DOWNSTREAM_ANSWERS = ["subtract", "omit", "add"] as const;

/** The word under `columns` that says that the file has no such column. */
export const NO_COLUMN = "none";
/** The word under `codes` that leaves a row out. */
export const DROP = "drop";
export const UNREADABLE_ANSWERS = ["unknown", DROP] as const;

/** Where a table's rows come from, and how to read them. */
export interface Source {
  readonly file: readonly string[];
  readonly sheet?: readonly string[] | undefined;
  /** The file's headers for each of our columns. Several headers are joined, such as a tag's prefix and its number. */
  readonly columns?: Readonly<Record<string, readonly string[]>> | undefined;
  /** For each column, what a typed word means. The words are keyed by `normaliseName`. */
  readonly codes?: Readonly<Record<string, Readonly<Record<string, string>>>> | undefined;
  /** For each column, what becomes of every word that cannot be read and has no code. */
  readonly unreadable?: Readonly<Record<string, (typeof UNREADABLE_ANSWERS)[number]>> | undefined;
  readonly length?:
    | {
        readonly unit?: LengthUnit | undefined;
        readonly intercept?: number | undefined;
        readonly slope?: number | undefined;
        /** The fish to which the line is fitted, in place of a given intercept and slope. */
        readonly pairs?: PairsSource | undefined;
      }
    | undefined;
  readonly set?: Readonly<Record<string, string>> | undefined;
  readonly where?: Conditions | undefined;
  readonly ages?: AgeNotation | undefined;
  readonly dates?: DateOrder | undefined;
  readonly repeats?: "first" | "keep" | undefined;
  readonly duplicates?: "keep" | "drop" | "drop-copies" | undefined;
  /** Whether a tag that has a prefix in one event only is matched by its number. */
  readonly prefixes?: "ignore" | "keep" | undefined;
  /** What a fish of the second event is, if it has no tag and another column says that it was marked. */
  readonly markedWithoutTag?: (typeof WITHOUT_TAG)[number] | undefined;
  /** In a table of both events, the first day of the second. */
  readonly secondEvent?: string | undefined;
  /** In a table of passage, what becomes of the fish that went downstream. */
  readonly downstream?: (typeof DOWNSTREAM_ANSWERS)[number] | undefined;
  /** Whether blocks of the same columns, side by side, are stacked. With `ignore`, the sheet is one table. */
  readonly blocks?: "stack" | "ignore" | undefined;
  /** In a table of totals, whether each row is a stratum with its own recaptures, or the rows are to be added up. */
  readonly rows?: "strata" | "pooled" | undefined;
}

/** A table of fish measured both ways, in the columns `from` and `to`. */
export interface PairsSource extends Pick<Source, "file" | "sheet" | "columns" | "codes" | "where" | "duplicates"> {
  readonly units?: { readonly from?: LengthUnit | undefined; readonly to?: LengthUnit | undefined } | undefined;
}

/** The bytes of each file that a notebook names, or why it could not be had. */
export type Files = ReadonlyMap<string, Uint8Array | { readonly problem: string }>;

export function requireFile(files: Files, path: string): Uint8Array {
  const file = files.get(path) ?? {
    problem: `${path} is not among this report's files. Name it in the notebook, and open that again.`,
  };
  if (file instanceof Uint8Array) return file;
  throw new InputError(file.problem);
}

/** A file's name for messages: without its folders, unless another of the paths has the same name. */
export function shortName(path: string, paths: Iterable<string>): string {
  const baseName = (other: string): string => other.split(/[/\\]/).at(-1) ?? other;
  return [...paths].some((other) => other !== path && baseName(other) === baseName(path)) ? path : baseName(path);
}
