import type { Side } from "../../../../src/tally/role.js";

export interface Tracking {
  readonly event: Side;
  /** `rate` is the catch in 24 hours of fishing. Each share is of the strata listed. */
  readonly strata: readonly {
    readonly name: string;
    readonly rate: number;
    readonly perDay: number;
    readonly indexShare: number;
    readonly runShare: number;
  }[];
  readonly r: number | null;
}

export interface CatchRate {
  readonly events: readonly Tracking[];
  readonly verdict: string;
}
