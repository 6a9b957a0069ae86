import { sumOf } from "../../common/lists.js";
import type { DraftRole } from "../tables.js";

/**
 * A piece of evidence for or against a role. Points add up as log odds do: 1 is a hint, 3 is good evidence, and 6 is
 * hard to outweigh. A clue with text can be given to the user as grounds.
 */
export interface Clue {
  readonly points: number;
  readonly text?: string | undefined;
}

/** Gives a clue if its condition holds, as a list that can be spread among others. */
export function clueIf(condition: unknown, points: number, text?: string): Clue[] {
  return condition ? [{ points, text }] : [];
}

export function totalPoints(clues: readonly Clue[]): number {
  return sumOf(clues, ({ points }) => points);
}

export const SECOND_EVENT: readonly DraftRole[] = ["examined", "unmarked", "recaptures"];
export const EITHER_EVENT: readonly DraftRole[] = ["marks", ...SECOND_EVENT];
