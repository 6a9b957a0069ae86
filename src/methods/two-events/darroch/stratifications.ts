import { extent, least, quantileSorted, rollups } from "d3";
import { at } from "../../../common/lists.js";
import { groupingAt, groupingsOf, randomGrouping } from "../../../stats/combinations.js";
import { seededRandom } from "../../../stats/random.js";
import { isPossible, type Pooling, poolerOf, poolingKey, type StratifiedRecaptures, tabulate } from "../listing.js";
import { belowTheirMarks } from "./doubts.js";
import { fitDarroch } from "./fit.js";
import type { DarrochModel, Solution } from "./solution.js";

/** How many strata to make of one event's finest ones, and whether each must be a run of neighbours. */
export interface Cut {
  readonly strata: number;
  readonly isOrdered: boolean;
}

export interface Scan {
  /** At the finest strata, such as days. */
  readonly listing: StratifiedRecaptures;
  readonly release: Cut;
  /** Null if recovery is cut as release is. */
  readonly recovery: Cut | null;
  readonly model: DarrochModel;
  readonly draws: number;
  readonly seed: number;
}

export interface Stratification {
  readonly value: number;
  readonly se: number;
  readonly pooling: Pooling;
}

export const LANDMARKS = ["lowest", "median", "highest", "mostPrecise"] as const;

export interface ScanResult {
  readonly possible: number;
  readonly sampled: boolean;
  readonly tried: number;
  readonly admissible: number;
  /** Of the admissible estimates, rising. */
  readonly values: readonly number[];
  readonly median: number | null;
  readonly middle: readonly [number, number] | null;
  readonly range: readonly [number, number] | null;
  readonly landmarks: Readonly<Record<(typeof LANDMARKS)[number], Stratification>> | null;
  /** Few enough to draw. Each is a real stratification, and stands for `count` that lie very near it. */
  readonly points: readonly (Stratification & { readonly count: number })[];
}

export const MOST_ENUMERATED = 200_000;

const PROGRESS_STEPS = 100;
const PLOT_CELLS = { across: 70, up: 36 };

interface Found {
  readonly id: number;
  readonly value: number;
  readonly se: number;
}

export function fitListing(listing: StratifiedRecaptures, model: DarrochModel): Pick<Solution, "total"> | undefined {
  const table = tabulate(listing);
  if (!isPossible(table)) return undefined;
  // A closed form that needs no bound fits exactly, so no climb could better it.
  const isSquare = table.released.length === table.unmarked.length && model.share.length === 0;
  const closed = isSquare && model.method === "likelihood" ? fitDarroch(table) : undefined;
  const isExact = closed?.admissible && belowTheirMarks(table, closed.solution.strata()).length === 0;
  const judgement = isExact ? closed : fitDarroch(table, model);
  return judgement.admissible ? judgement.solution : undefined;
}

/** Fits every stratification with the given numbers of strata, or a seeded sample if there are too many. */
export function* scanStratifications(scan: Scan): Generator<number, ScanResult> {
  const { possible, sampled, poolingOf } = spaceOf(scan);
  const tried = sampled ? scan.draws : possible;
  const pool = poolerOf(scan.listing);
  const drawn = new Set<string>();
  const found: Found[] = [];
  for (let id = 0, done = 0; done < tried; id++) {
    const pooling = poolingOf(id);
    if (sampled && drawn.size === drawn.add(poolingKey(pooling)).size) continue;
    const total = fitListing(pool(pooling), scan.model)?.total;
    if (total) found.push({ id, value: total.value, se: Math.sqrt(Math.max(0, total.variance)) });
    if (++done % Math.ceil(tried / PROGRESS_STEPS) === 0 || done === tried) yield done / tried;
  }
  found.sort((a, b) => a.value - b.value);
  const restore = ({ id, value, se }: Found): Stratification => ({ value, se, pooling: poolingOf(id) });
  return { possible, sampled, tried, admissible: found.length, ...summarise(found, restore) };
}

/** Numbers the stratifications, so that only the number of each need be kept. */
function spaceOf({ listing, release, recovery, seed }: Scan) {
  const rows = groupingsOf(listing.released.length, release.strata, release.isOrdered);
  const columns = recovery && groupingsOf(listing.examined.length, recovery.strata, recovery.isOrdered);
  const possible = rows.count * (columns?.count ?? 1);
  const sampled = possible > MOST_ENUMERATED;
  const origin = Math.floor(seededRandom(seed)() * 2 ** 32);
  const poolingOf = (id: number): Pooling => {
    const random = sampled && seededRandom(origin + id);
    const first = random ? randomGrouping(rows, random) : groupingAt(rows, id % rows.count);
    const second =
      columns && (random ? randomGrouping(columns, random) : groupingAt(columns, Math.floor(id / rows.count)));
    return { release: first, recovery: second ?? first };
  };
  return { possible, sampled, poolingOf };
}

function summarise(
  found: readonly Found[],
  restore: (one: Found) => Stratification,
): Omit<ScanResult, "possible" | "sampled" | "tried" | "admissible"> {
  const values = found.map(({ value }) => value);
  const mostPrecise = least(found, ({ se }) => se);
  if (!mostPrecise) return { values, median: null, middle: null, range: null, landmarks: null, points: [] };
  const quantile = (share: number): number => quantileSorted(values, share) ?? Number.NaN;
  const [across, up] = [
    binning(found, ({ value }) => value, PLOT_CELLS.across),
    binning(found, ({ se }) => se, PLOT_CELLS.up),
  ];
  const cells = rollups(
    found,
    (near) => ({ ...restore(at(near, near.length >> 1)), count: near.length }),
    (one) => `${across(one)} ${up(one)}`,
  );
  return {
    values,
    median: quantile(0.5),
    middle: [quantile(0.025), quantile(0.975)],
    range: [quantile(0), quantile(1)],
    landmarks: {
      lowest: restore(at(found, 0)),
      median: restore(at(found, found.length >> 1)),
      highest: restore(at(found, found.length - 1)),
      mostPrecise: restore(mostPrecise),
    },
    points: cells.map(([, point]) => point),
  };
}

function binning(found: readonly Found[], measure: (one: Found) => number, bins: number): (one: Found) => number {
  const [low = 0, high = 0] = extent(found, (one) => Math.log1p(measure(one)));
  return (one) => Math.round((bins * (Math.log1p(measure(one)) - low)) / (high - low || 1));
}
