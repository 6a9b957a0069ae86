import { at, sumOf } from "../common/lists.js";
import type { StratifiedCounts } from "./counts.js";
import { judgeDarroch } from "./darroch-admissibility.js";

/** Each new stratum as the positions of the old strata that it pools. */
type Runs = readonly (readonly number[])[];

export interface Pooling {
  readonly release: Runs;
  readonly recovery: Runs;
}

// The search runs during a drag, so it gives up rather than grow with the table.
const MOST_TRIED = 150;

/**
 * The admissible poolings of neighbouring strata that need the fewest merges. A square table is pooled alike
 * in both events; an oblong one is first pooled along its longer side. Empty if none is found short of one stratum.
 */
export function nearestAdmissiblePoolings(counts: StratifiedCounts): Pooling[] {
  const apart = (strata: readonly number[]): Runs => strata.map((_, index) => [index]);
  let frontier: Pooling[] = [{ release: apart(counts.released), recovery: apart(counts.unmarked) }];
  for (let tried = 0; frontier.length > 0 && tried < MOST_TRIED; tried += frontier.length) {
    const next = new Map(frontier.flatMap(mergeOnce).map((pooling) => [JSON.stringify(pooling), pooling]));
    frontier = [...next.values()].filter(({ release }) => release.length > 1).slice(0, MOST_TRIED);
    const admissible = frontier.filter((pooling) => judgeDarroch(pool(counts, pooling)).admissible);
    if (admissible.length > 0) return admissible;
  }
  return [];
}

function mergeOnce({ release, recovery }: Pooling): Pooling[] {
  const merge = (runs: Runs, index: number): Runs =>
    runs.toSpliced(index, 2, [...at(runs, index), ...at(runs, index + 1)]);
  const longest = Math.max(release.length, recovery.length);
  return Array.from({ length: longest - 1 }, (_, index) => ({
    release: release.length === longest ? merge(release, index) : release,
    recovery: recovery.length === longest ? merge(recovery, index) : recovery,
  }));
}

function pool({ recaptures, released, unmarked }: StratifiedCounts, { release, recovery }: Pooling): StratifiedCounts {
  const add = (counts: readonly number[], run: readonly number[]) => sumOf(run, (index) => at(counts, index));
  return {
    recaptures: release.map((rows) => recovery.map((columns) => sumOf(rows, (i) => add(at(recaptures, i), columns)))),
    released: release.map((rows) => add(released, rows)),
    unmarked: recovery.map((columns) => add(unmarked, columns)),
  };
}
