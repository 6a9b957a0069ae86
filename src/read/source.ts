import { InputError } from "../common/errors.js";
import type { Conditions } from "../tally/condition.js";
import type { AgeNotation } from "./values.js";

/** Where a table's rows come from, and how to read them. */
export interface Source {
  readonly file: readonly string[];
  /** Our name for a column, and the file's. */
  readonly columns?: Readonly<Record<string, string>> | undefined;
  readonly set?: Readonly<Record<string, string>> | undefined;
  readonly where?: Conditions | undefined;
  readonly ages?: AgeNotation | undefined;
  readonly repeats?: "first" | "keep" | undefined;
}

/** The bytes of each file that a notebook names, or why it could not be had. */
export type Files = ReadonlyMap<string, Uint8Array | { readonly problem: string }>;

export function bytesOf(files: Files, path: string): Uint8Array {
  const found = files.get(path) ?? {
    problem: `${path} is not among this report's files. Name it in the notebook, and open that again.`,
  };
  if (found instanceof Uint8Array) return found;
  throw new InputError(found.problem);
}

/** A file's name without its folders, for messages. */
export function shortName(path: string): string {
  return path.split(/[/\\]/).at(-1) ?? path;
}
