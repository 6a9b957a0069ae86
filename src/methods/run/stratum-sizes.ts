import type { Grid } from "../../common/lists.js";

/** The estimated number of fish in each stratum. The estimates are correlated, so every sum needs the covariance. */
export interface StratumSizes {
  readonly sizes: readonly number[];
  readonly covariance: Grid;
}
