import { formatCount } from "../../src/common/numbers.js";
import type { KnownEstimate } from "../../src/stats/estimate.js";
import type { Goal } from "./goal.js";

export type Side = "below" | "within" | "above";

export interface Standing {
  /** Where the estimate lies. One that meets a goal with no upper end is `within` it. */
  readonly side: Side;
  /** Whether the whole interval lies there too. It is null for an estimate without an interval. */
  readonly isSure: boolean | null;
  /** The words that complete "This is …", as "within the goal of 3,000 to 6,000, but the interval reaches below it". */
  readonly words: string;
}

export function sideOfGoal([low, high = Infinity]: Goal, fish: number): Side {
  // Fish are printed whole, and 3,000 must never be said to be below 3,000.
  const whole = Math.round(fish);
  return whole < low ? "below" : whole > high ? "above" : "within";
}

export function describeGoal([low, high]: Goal): string {
  return high === undefined ? `at least ${formatCount(low)}` : `${formatCount(low)} to ${formatCount(high)}`;
}

/** Sets an estimate and its interval against the goal. */
export function standingAgainst(goal: Goal, { value, se, ci: [low, high] }: KnownEstimate): Standing {
  const side = sideOfGoal(goal, value);
  const isOpen = goal[1] === undefined;
  const place = `${isOpen && side === "within" ? "enough for" : side} the goal of ${describeGoal(goal)}`;
  if (low === null || se === 0) return { side, isSure: null, words: place };
  const others = [low, high ?? Infinity].map((limit) => sideOfGoal(goal, limit)).filter((other) => other !== side);
  if (others.length === 0) return { side, isSure: true, words: `${place}, and so is the whole interval` };
  const reach = side === "within" ? `${others.join(" and ")} it` : isOpen ? "it" : "into it";
  return { side, isSure: false, words: `${place}, but the interval reaches ${reach}` };
}
