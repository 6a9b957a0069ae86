import type { Grid } from "../../../common/lists.js";
import type { Test } from "../../../stats/estimate.js";
import type { StratumSizes } from "../../run/stratum-sizes.js";
import type { Side } from "../counts.js";
import type { EmptyCells } from "./profile.js";

export interface DarrochModel {
  /** `auto` takes the closed form for a square table in which no strata share a probability. */
  readonly method: "auto" | "moments" | "likelihood";
  readonly emptyCells: EmptyCells;
  /** Sets of release strata, by position from 0, that have one marking probability. */
  readonly share: readonly (readonly number[])[];
}

/** The fish in each stratum. A field is null where the model leaves those strata unidentified. */
export interface SizesByStratum {
  /** All fish present in each release stratum. */
  readonly byRelease: StratumSizes | null;
  /** All fish present in each recovery stratum. */
  readonly byRecovery: StratumSizes | null;
  readonly unmarkedByRecovery: StratumSizes | null;
}

/** A local maximum of the likelihood other than the best, and the total that it gives. */
export interface RivalMaximum {
  readonly value: number;
  readonly deviance: number;
}

export interface LikelihoodFit {
  /** The event whose capture probabilities were fitted. */
  readonly side: Side;
  readonly deviance: number;
  readonly aic: number;
  /** The test of fit, which is null if the model leaves no degrees of freedom. */
  readonly fit: Test | null;
  readonly fitted: {
    readonly recaptures: Grid;
    readonly unmarked: readonly number[];
    readonly neverRecaptured: readonly number[];
  };
  /** The strata of `side` whose capture probability is held at 1. */
  readonly boundary: readonly number[];
  readonly otherMaxima: readonly RivalMaximum[];
}

export interface Solution {
  readonly total: { readonly value: number; readonly variance: number };
  /** The details of a fit by likelihood, or null for the closed form. */
  readonly likelihood: LikelihoodFit | null;
  /** The strata are computed on demand, since a search through many tables needs only their totals. */
  strata(): SizesByStratum;
  /** The sizes of the strata without their covariances, which is quicker. */
  sizes(): { readonly [Kind in keyof SizesByStratum]: readonly number[] | null };
}

/** Why a table has no estimate, and the positions of the strata at fault. */
export interface Fault extends Readonly<Record<Side, readonly number[]>> {
  readonly kind: "noRecaptures" | "emptyStrata" | "notSquare" | "singular" | "impossible" | "flat" | "candidates";
  /** For `impossible`, one over the capture probability of each recovery stratum at fault. */
  readonly expansions?: readonly number[];
}

export type DarrochFit =
  { readonly admissible: true; readonly solution: Solution } | { readonly admissible: false; readonly fault: Fault };

export function inadmissible(kind: Fault["kind"], where: Partial<Omit<Fault, "kind">> = {}): DarrochFit {
  return { admissible: false, fault: { kind, release: [], recovery: [], ...where } };
}

export function sizesIn({ byRelease, byRecovery, unmarkedByRecovery }: SizesByStratum): ReturnType<Solution["sizes"]> {
  return {
    byRelease: byRelease?.sizes ?? null,
    byRecovery: byRecovery?.sizes ?? null,
    unmarkedByRecovery: unmarkedByRecovery?.sizes ?? null,
  };
}
