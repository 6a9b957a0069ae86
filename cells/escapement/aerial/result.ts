import type { Precision } from "../../../src/methods/escapement/precision-standard.js";
import type { KnownEstimate } from "../../../src/stats/estimate.js";
import type { Basis } from "./counted.js";
import type { Goal } from "./standards.js";
import type { SurveyYear } from "./years.js";

export interface Aerial {
  readonly year: number | null;
  readonly count: number | null;
  /** The total of this report that this year's count is set against. It is null if the surveys take none. */
  readonly basis: Basis | null;
  readonly abundance: KnownEstimate | null;
  readonly proportion: KnownEstimate | null;
  readonly factor: KnownEstimate | null;
  /** The SE of the mean factor is for predicting a new year, and is not that of a mean. */
  readonly meanFactor: KnownEstimate | null;
  readonly precision: Precision | null;
  readonly goal: Goal | null;
  readonly years: readonly SurveyYear[];
  /** Escapement in the years that have only a count. */
  readonly predicted: readonly { readonly year: number; readonly count: number; readonly abundance: KnownEstimate }[];
}
