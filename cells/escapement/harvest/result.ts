import type { KnownEstimate } from "../../../src/stats/estimate.js";
import type { Change } from "../../composition/engine/changes.js";
import type { ClassTable } from "../../composition/engine/class-table.js";
import type { Sample } from "../../composition/engine/sample.js";

export interface Harvested extends ClassTable {
  readonly name: string;
  readonly total: KnownEstimate;
  /** The number of fish sampled. */
  readonly n: number;
}

export interface Harvest {
  /** The list is empty if the harvest is given only for the season. */
  readonly each: readonly Harvested[];
  readonly season: Harvested;
  readonly changes: readonly Change[];
  /** The sample of each period's harvest, and of the season's. A harvest that is not divided by class has none. */
  readonly internal: { readonly each: readonly (Sample | undefined)[]; readonly season: Sample | undefined };
}
