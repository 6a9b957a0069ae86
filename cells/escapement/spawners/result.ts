import type { KnownEstimate } from "../../../src/stats/estimate.js";
import type { ClassTable } from "../../composition/by-period/class-table.js";
import type { Level } from "./subtract.js";

export interface SpawnerClass {
  /** Of that period's spawners. */
  readonly proportion: number | null;
  readonly abundance: KnownEstimate;
  /** The harvest of it, or of a part of it, was more than the run. */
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
  /** The classes in which the harvest is subtracted. */
  readonly internal: { readonly finest: Level | undefined };
}
