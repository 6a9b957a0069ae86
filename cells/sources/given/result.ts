import type { LengthTest } from "../../../src/methods/composition/length-tests.js";
import type { StratumSizes } from "../../../src/methods/run/stratum-sizes.js";
import type { KnownEstimate } from "../../../src/stats/estimate.js";
import type { StudyData } from "../../../src/tally/fish-set.js";
import type { Strata } from "../../../src/tally/strata.js";
import type { StratumSample } from "./describe.js";

export interface SampleStrata {
  readonly strata: readonly (StratumSample & {
    readonly name: string;
    readonly sampled: number;
    readonly size: KnownEstimate | null;
  })[];
  /** The size of the run, if the notebook gives it. */
  readonly total: KnownEstimate | null;
  readonly lengthTests: readonly LengthTest[];
  readonly internal: {
    readonly division: Strata;
    readonly sizes: StratumSizes | null;
    readonly fish: StudyData;
  };
}
