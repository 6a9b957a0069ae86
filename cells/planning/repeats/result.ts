import type { EstimatorPerformance } from "../../../src/methods/planning/estimator-performance.js";
import type { ResultName, RowsByKey } from "../truth/result.js";

export interface Performance extends ResultName, EstimatorPerformance {}

export type Repeats = RowsByKey<Performance> & {
  readonly studies: number;
  readonly internal: readonly Performance[];
};
