import type { Side } from "./fish-set.js";

/** The value that makes a stratum, or several values that it pools. */
export type StratumLevel = string | readonly string[];

/** How one event is divided. */
export interface StrataRule {
  readonly by?: string | undefined;
  readonly breaks?: readonly string[] | undefined;
  readonly every?: number | undefined;
  readonly start?: string | undefined;
  readonly levels?: readonly StratumLevel[] | undefined;
}

/** The keys of a rule of which only one may be given. */
export const DIVISION_KEYS = ["breaks", "every", "levels"] as const;

/** A rule for both events, and rules that replace it for one. */
export interface StrataChoice extends StrataRule {
  /** How much later each break falls at recovery than at release. */
  readonly lag?: number | undefined;
  readonly release?: StrataRule | undefined;
  readonly recovery?: StrataRule | undefined;
}

export function isShared({ release, recovery }: StrataChoice): boolean {
  return release === undefined && recovery === undefined;
}

/** The rule in force for one event. An event's own rule borrows only `by` from the shared one. */
export function ruleFor(choice: StrataChoice, side: Side): StrataRule {
  const { release: _release, recovery: _recovery, lag: _lag, ...shared } = choice;
  const eventRule = choice[side];
  if (!eventRule) return shared;
  return eventRule.by === undefined && shared.by !== undefined ? { ...eventRule, by: shared.by } : eventRule;
}
