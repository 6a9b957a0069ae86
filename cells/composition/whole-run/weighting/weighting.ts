import type { StratumSizes } from "../../../../src/methods/run/stratum-sizes.js";
import type { StudyData } from "../../../../src/tally/fish-set.js";
import type { Strata } from "../../../../src/tally/strata.js";
import type { CompositionSettings } from "../../../common/composition-settings.js";
import type { RunPart } from "../../../common/run-estimate.js";
import type { SampleOrigin } from "../../engine/run-sample.js";

/** The strata by which one sample is weighted, and their sizes. */
export interface Weighting {
  readonly strata: Strata;
  readonly sizes: StratumSizes;
  readonly origin: SampleOrigin;
  /** Whether the strata begin and end with one more, for the fish from outside the season, which are not used. */
  readonly hasOuterStrata?: boolean;
  /** Where a period's break cuts strata, this gives the stratum that each piece was cut from. */
  readonly parents?: readonly number[];
  /** Whether the strata are those of the estimate itself, so that a sample which they cannot weight draws a warning. */
  readonly isOfEstimate?: boolean;
  /** A sentence that says why the sample is weighted, where the estimate is not stratified. */
  readonly reason?: string | undefined;
}

/** A sample that ought to be weighted, and is not. */
export interface Unweighted {
  readonly strata: Strata;
  /** The words complete "… are not weighted by stratum, because …". */
  readonly whyNot: string;
  readonly isOfEstimate?: boolean;
}

/** What the weighting of a sample depends on. */
export interface WeightingContext {
  readonly fish: StudyData;
  /** The run is undefined where its size is not known. */
  readonly run: RunPart | undefined;
  /** The position of the group, or null for the whole run. */
  readonly group: number | null;
  readonly settings: Pick<CompositionSettings, "weighting">;
  readonly alpha: number;
}

export function isWeighted(weighting: Weighting | Unweighted | undefined): weighting is Weighting {
  return weighting !== undefined && "sizes" in weighting;
}
