import type { Side } from "../../../../src/methods/two-events/counts.js";
import type { Estimator } from "../../../../src/methods/two-events/estimators.js";
import type { Estimate, KnownEstimate, Test } from "../../../../src/stats/estimate.js";
import type { BothStrata } from "../../../../src/tally/recapture-matrix.js";
import type { MarkingStudy } from "../darroch/marking-study.js";
import type { EventTotals } from "../tallies/result.js";
import type { AdjustedEstimate } from "./adjust.js";
import type { PooledSide } from "./pooled-shares.js";

/** The estimate for one set of fish: all of them, or one group. */
export interface TwoEventEstimate {
  readonly total: KnownEstimate;
  /** Without allowances, this estimate equals `total`. */
  readonly beforeAllowances: KnownEstimate;
  readonly estimator: Estimator;
  /** The estimator that the tests call for, or null if they allow none. An override makes `estimator` differ. */
  readonly rule: Estimator | null;
  readonly reasons: readonly string[];
  /** Darroch's estimate against Chapman's, one-sided, as agency reports print it. The test decides nothing. */
  readonly comparison: Test | null;
  readonly internal: Pick<AdjustedEstimate, "split" | "expansionVariance" | "sizes"> & {
    readonly division: BothStrata;
    /** This is null if the estimate gives each stratum a size of its own. */
    readonly pooled: Readonly<Record<Side, PooledSide>> | null;
    readonly study: MarkingStudy;
    /** The estimate as the estimator gave it, without the error of a split or the allowances. */
    readonly adopted: KnownEstimate;
    readonly counts: EventTotals;
    readonly isInDoubt: boolean;
    readonly candidates: Partial<Record<Estimator, Estimate | null>>;
  };
}

export interface SumOfGroups extends Pick<TwoEventEstimate, "total" | "beforeAllowances" | "reasons"> {
  /** The estimator that every group takes, or `mixed`. */
  readonly estimator: Estimator | "mixed";
  readonly rule: Estimator | "mixed" | null;
  readonly comparison: null;
  readonly groups: readonly {
    readonly name: string;
    readonly label: string;
    readonly total: KnownEstimate;
    readonly estimator: Estimator;
  }[];
  readonly internal: { readonly expansionVariance: number };
}
