import type { Grid } from "../../../../src/common/lists.js";
import type { DarrochEstimate } from "../../../../src/methods/two-events/darroch/estimate.js";
import type { FitWarning } from "../../../../src/methods/two-events/darroch/search.js";
import type { SizesByStratum } from "../../../../src/methods/two-events/darroch/solution.js";
import type { KnownEstimate, Test } from "../../../../src/stats/estimate.js";
import type { StrataChoice } from "../../../../src/tally/strata-rule.js";

/** The estimate mixed over the ways to assign whole recaptures of unknown release. */
export interface Mixing {
  readonly fish: number;
  readonly ways: number | null;
  readonly sampled: boolean;
  /** The estimate with those recaptures shared out instead. */
  readonly shared: KnownEstimate;
  readonly candidates: readonly {
    readonly weight: number;
    /** The recaptures of unknown release that this candidate puts in each cell of the matrix. */
    readonly assigned: Grid;
    readonly total: KnownEstimate | null;
    readonly deviance: number | null;
    /** The estimate at the next best maximum, if that is a close rival. */
    readonly rival: number | null;
  }[];
}

export interface ComparedModel {
  readonly name: string;
  /** The number of distinct marking probabilities. */
  readonly probabilities: number;
  readonly total: KnownEstimate;
  readonly fit: Test | null;
  readonly deviance: number;
  readonly aic: number;
}

export interface OfferedPooling {
  /** The strata that are pooled, in words. */
  readonly pools: string;
  /** The pooled strata, as a notebook would write them. */
  readonly strata: StrataChoice;
  readonly rows: number;
  readonly columns: number;
  readonly parameters: number;
  readonly total: KnownEstimate;
  readonly fit: Test | null;
  readonly homogeneity: Test | null;
  readonly blemishes: readonly FitWarning[];
}

export interface OfferedSharing {
  /** The release strata that share a marking probability, in words. */
  readonly shares: string;
  /** The same sets, as `darroch.share` would give them. */
  readonly share: readonly (readonly (string | number)[])[];
  /** The notebook's other keys under `darroch` that go with it. They never name the closed form. */
  readonly keeping: { readonly method?: string; readonly emptyCells?: string; readonly unknownRelease?: string };
  /** The strata that must be written out with it, if equal strata were joined. */
  readonly strata: StrataChoice | null;
  readonly total: KnownEstimate;
  readonly fit: Test | null;
  readonly blemishes: readonly FitWarning[];
}

export interface DarrochResult extends DarrochEstimate {
  readonly schaefer: KnownEstimate | null;
  /** The likelihood's estimate, given only where the closed form puts a release stratum below its marks. */
  readonly byLikelihood: KnownEstimate | null;
  readonly models: readonly ComparedModel[];
  readonly mixing: Mixing | null;
  /** Poolings are offered only if the fit is inadmissible, poor or on the boundary. */
  readonly poolings: readonly OfferedPooling[] | null;
  /** Shared probabilities are offered only if the fit is inadmissible. */
  readonly sharings: readonly OfferedSharing[] | null;
  /** `isInDoubt` marks a fit whose total may be wrong, and not only imprecise. */
  readonly internal: (SizesByStratum & { readonly isInDoubt: boolean }) | null;
}
