import { at } from "../../common/lists.js";

/** Gives the spawners of each class: the run less the harvest, but never fewer than none. */
export function subtractHarvest(run: readonly number[], harvest: readonly number[]): number[] {
  return run.map((fish, position) => Math.max(0, fish - at(harvest, position)));
}
