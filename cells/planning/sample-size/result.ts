import type { Power } from "../../../src/methods/planning/power.js";

export interface Effort {
  readonly marked: number;
  readonly examined: number;
  readonly handled: number;
  /** To be expected. */
  readonly recaptures: number;
  /** That Chapman's estimate meets the precision. */
  readonly chance: number;
}

export interface Planning extends Effort {
  /** Other ways to meet the precision. */
  readonly choices: readonly Effort[];
  readonly ages: {
    readonly aged: number;
    readonly sampled: number;
    readonly agedInThisRun: number;
    readonly sampledInThisRun: number;
  };
  /** With the bias of an unstratified estimate under that unevenness. */
  readonly power: (Power & { readonly bias: number }) | null;
}
