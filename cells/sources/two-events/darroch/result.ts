import type { DarrochEstimate } from "../../../../src/index.js";
import type { SizesByStratum } from "../../../../src/methods/two-events/darroch/solution.js";
import type { KnownEstimate } from "../../../../src/stats/estimate.js";
import type { Mixing } from "./candidates.js";
import type { ComparedModel } from "./models.js";
import type { OfferedPooling } from "./poolings.js";

export interface DarrochResult extends DarrochEstimate {
  readonly schaefer: KnownEstimate | null;
  /** Where the closed form puts a release stratum below its marks, the likelihood's estimate, which cannot. */
  readonly byLikelihood: KnownEstimate | null;
  readonly models: readonly ComparedModel[];
  readonly mixing: Mixing | null;
  /** Null unless the fit is not admissible, fits poorly or is on the boundary. */
  readonly poolings: readonly OfferedPooling[] | null;
  /** `isInDoubt` is for a fit whose total may be wrong, and not only imprecise. */
  readonly internal: (SizesByStratum & { readonly isInDoubt: boolean }) | null;
}
