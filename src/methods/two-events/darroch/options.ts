import { joinWords, suggest } from "../../../common/words.js";
import { resolveShare } from "./share.js";
import type { DarrochModel } from "./solution.js";

export interface DarrochOptions {
  /** `auto`, the default, takes the closed form for a square table without `share`, and otherwise the likelihood. */
  readonly method?: "auto" | "moments" | "likelihood" | undefined;
  /**
   * In the likelihood, whether a cell without recaptures is held at `zero`, the default, or is `free` as in R's SPAS.
   */
  readonly emptyCells?: "zero" | "free" | undefined;
  /** Sets of release strata, numbered from 1, that have one marking probability. */
  readonly share?: readonly (readonly (number | string)[])[] | undefined;
}

export const NO_SHARE_IN_CLOSED_FORM = "share needs the likelihood. Remove it, or change method from moments.";

/** Turns the options into a model. Every option is checked, since ignoring one would answer a different question. */
export function parseDarrochOptions(options: DarrochOptions, aliases: readonly (readonly string[])[]): DarrochModel {
  const { method = "auto", emptyCells = "zero", share = [], ...rest } = options;
  for (const [key, value] of Object.entries(rest)) {
    if (value !== undefined)
      throw new RangeError(`${key} is not an option. ${suggest(key, ["method", "emptyCells", "share"])}`);
  }
  requireOneOf("method", method, ["auto", "moments", "likelihood"]);
  requireOneOf("emptyCells", emptyCells, ["zero", "free"]);
  if (!Array.isArray(share) || !share.every(Array.isArray))
    throw new RangeError("share must be a list of lists of release strata, such as [[1, 2], [3, 4]].");
  if (method === "moments" && share.length > 0) throw new RangeError(NO_SHARE_IN_CLOSED_FORM);
  return { method, emptyCells, share: resolveShare(share, aliases) };
}

function requireOneOf(key: string, value: string, words: readonly string[]): void {
  if (!words.includes(value))
    throw new RangeError(`${key} must be ${joinWords(words, "or")}, but is ${JSON.stringify(value)}.`);
}
