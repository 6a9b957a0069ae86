import type { KnownEstimate } from "../../../src/stats/estimate.js";
import type { ClassTable } from "../../composition/engine/class-table.js";

export interface SpawnerClass {
  /** The class's share of that period's spawners. */
  readonly proportion: number | null;
  readonly abundance: KnownEstimate;
  /** Whether the harvest of the class, or of a part of it, was more than its run. */
  readonly floored: boolean;
}

export interface PeriodSpawners extends ClassTable<SpawnerClass> {
  readonly name: string;
  /** The sum of the classes, each floored at zero. */
  readonly total: KnownEstimate;
  /** The run less the harvest, with no floor. */
  readonly unfloored: number;
}

export interface Spawners {
  readonly total: KnownEstimate;
  readonly each: readonly PeriodSpawners[];
  readonly season: PeriodSpawners;
  /** The composition of `data.spawners`. */
  readonly sampled: (ClassTable & { readonly n: number }) | null;
}
