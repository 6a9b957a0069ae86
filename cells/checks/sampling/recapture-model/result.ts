import type { RecaptureModel } from "../../../../src/methods/checks/recapture-model.js";

export interface StratumModel extends Omit<RecaptureModel, "status"> {
  readonly name: string;
  /** The marks of each fate. */
  readonly fish: readonly number[];
  /** `untestable` is for marks that all had one fate. */
  readonly status: RecaptureModel["status"] | "untestable";
  readonly sparse: boolean;
}

export interface RecaptureModels {
  readonly fates: readonly string[];
  readonly strata: readonly StratumModel[];
  readonly verdict: string;
}
