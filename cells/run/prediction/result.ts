import type { StatisticName } from "../../../src/methods/run/effort-statistics.js";
import type { DateStratum } from "../../../src/methods/run/season.js";
import type { Curve, XY } from "../../../src/stats/curves.js";
import type { KnownEstimate } from "../../../src/stats/estimate.js";

export interface Prediction {
  readonly statistic: StatisticName;
  readonly curve: Curve;
  /** Whether the curve and the SE were entered, and not computed. */
  readonly reported: boolean;
  /** The value of the statistic on the days predicted. */
  readonly at: number;
  /** The range of the statistic among the strata that the curve was fitted to. */
  readonly range: readonly number[] | null;
  readonly days: number;
  readonly perDay: KnownEstimate;
  readonly total: KnownEstimate;
  /** The part of the total's SE that comes from the draws of a fitted curve. */
  readonly curveSe: number | null;
  readonly internal: { readonly stratum: DateStratum; readonly points: readonly XY[] };
}
