import type { RecaptureModel } from "../../../../src/methods/checks/recapture-model.js";

export interface StratumModel extends Omit<RecaptureModel, "status"> {
  readonly name: string;
  /** The number of marks of each fate. */
  readonly fish: readonly number[];
  /** The status is "untestable" if all the marks had one fate. */
  readonly status: RecaptureModel["status"] | "untestable";
  /** Whether some fate has so few fish that the P-values are rough. */
  readonly sparse: boolean;
}

export interface RecaptureModels {
  readonly fates: readonly string[];
  readonly strata: readonly StratumModel[];
  readonly verdict: string;
}
