import type { Test } from "../../../../src/index.js";
import type { Histories } from "./histories.js";

export interface HandlingSite {
  readonly site: string;
  /** The last class holds the fish caught that often or more. */
  readonly byCaptures: readonly {
    readonly captures: number;
    readonly marked: number;
    readonly recovered: number;
    readonly expected: number;
  }[];
  readonly capturesTest: Test | null;
  /** The factor by which the odds of recovery change with each hour held. */
  readonly oddsPerHour: number | null;
  readonly holdingTest: Test | null;
  /** The change in the distance to final recovery with each hour held. */
  readonly distancePerHour: number | null;
  readonly distanceTest: Test | null;
}

export interface Handling {
  readonly sites: readonly HandlingSite[];
  readonly verdict: string;
  readonly internal: readonly Histories[];
}

export interface Judged extends HandlingSite {
  /** Under separation, whether the recovered fish were those held least. */
  readonly heldLeast: boolean | undefined;
}
