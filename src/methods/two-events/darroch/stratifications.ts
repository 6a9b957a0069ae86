import { extent, least, quantileSorted, rollups } from "d3";
import { at } from "../../../common/lists.js";
import { countGroupings, groupingAt, randomGrouping } from "../../../stats/combinations.js";
import { seededRandom } from "../../../stats/random.js";
import {
  createPooler,
  isPossible,
  type Pooling,
  poolingKey,
  type StratifiedRecaptures,
  tabulate,
} from "../stratified-recaptures.js";
import { fitDarroch } from "./fit.js";
import type { DarrochModel, Solution } from "./solution.js";
import { strataBelowMarks } from "./warnings.js";

/** How many strata to make of one event's finest ones, and whether each must be a run of neighbours. */
export interface Cut {
  readonly strata: number;
  readonly isOrdered: boolean;
}

export interface Scan {
  /** The study at its finest strata, such as days. */
  readonly listing: StratifiedRecaptures;
  readonly release: Cut;
  /** The cut of the recovery strata, or null if they are cut as the release strata are. */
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
  /** The admissible estimates, in ascending order. */
  readonly values: readonly number[];
  readonly median: number | null;
  readonly middle: readonly [number, number] | null;
  readonly range: readonly [number, number] | null;
  readonly landmarks: Readonly<Record<(typeof LANDMARKS)[number], Stratification>> | null;
  /** The points to plot. Each is a real stratification, and stands for `count` that lie very near it. */
  readonly points: readonly (Stratification & { readonly count: number })[];
}

export const MOST_ENUMERATED = 200_000;

const PROGRESS_STEPS = 100;
const PLOT_CELLS = { across: 70, up: 36 };

interface NumberedEstimate {
  readonly id: number;
  readonly value: number;
  readonly se: number;
}

/** Fits the study in the strata that it has. Returns undefined if they give no admissible estimate. */
export function fitStratification(
  listing: StratifiedRecaptures,
  model: DarrochModel,
): Pick<Solution, "total"> | undefined {
  const table = tabulate(listing);
  if (!isPossible(table)) return undefined;
  // A closed form that needs no bound fits exactly, so no search could better it.
  const isSquare = table.released.length === table.unmarked.length && model.share.length === 0;
  const closed = isSquare && model.method === "likelihood" ? fitDarroch(table) : undefined;
  const isExact = closed?.admissible && strataBelowMarks(table, closed.solution.strata()).length === 0;
  const fit = isExact ? closed : fitDarroch(table, model);
  return fit.admissible ? fit.solution : undefined;
}

/** Fits every stratification with the given numbers of strata, or a seeded sample if there are too many. */
export function* scanStratifications(scan: Scan): Generator<number, ScanResult> {
  const { possible, sampled, poolingOf } = numberStratifications(scan);
  const tried = sampled ? scan.draws : possible;
  const pool = createPooler(scan.listing);
  const drawn = new Set<string>();
  const estimates: NumberedEstimate[] = [];
  for (let id = 0, done = 0; done < tried; id++) {
    const pooling = poolingOf(id);
    if (sampled && drawn.size === drawn.add(poolingKey(pooling)).size) continue;
    const total = fitStratification(pool(pooling), scan.model)?.total;
    if (total) estimates.push({ id, value: total.value, se: Math.sqrt(Math.max(0, total.variance)) });
    if (++done % Math.ceil(tried / PROGRESS_STEPS) === 0 || done === tried) yield done / tried;
  }
  estimates.sort((a, b) => a.value - b.value);
  const restore = ({ id, value, se }: NumberedEstimate): Stratification => ({ value, se, pooling: poolingOf(id) });
  return { possible, sampled, tried, admissible: estimates.length, ...summarise(estimates, restore) };
}

/** Numbers the stratifications, so that only the number of each need be kept. */
function numberStratifications({ listing, release, recovery, seed }: Scan) {
  const rows = countGroupings(listing.released.length, release.strata, release.isOrdered);
  const columns = recovery && countGroupings(listing.examined.length, recovery.strata, recovery.isOrdered);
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
  estimates: readonly NumberedEstimate[],
  restore: (estimate: NumberedEstimate) => Stratification,
): Omit<ScanResult, "possible" | "sampled" | "tried" | "admissible"> {
  const values = estimates.map(({ value }) => value);
  const mostPrecise = least(estimates, ({ se }) => se);
  if (!mostPrecise) return { values, median: null, middle: null, range: null, landmarks: null, points: [] };
  const quantile = (share: number): number => quantileSorted(values, share) ?? Number.NaN;
  const [across, up] = [
    createLogBinner(estimates, ({ value }) => value, PLOT_CELLS.across),
    createLogBinner(estimates, ({ se }) => se, PLOT_CELLS.up),
  ];
  const cells = rollups(
    estimates,
    (near) => ({ ...restore(at(near, near.length >> 1)), count: near.length }),
    (estimate) => `${across(estimate)} ${up(estimate)}`,
  );
  return {
    values,
    median: quantile(0.5),
    middle: [quantile(0.025), quantile(0.975)],
    range: [quantile(0), quantile(1)],
    landmarks: {
      lowest: restore(at(estimates, 0)),
      median: restore(at(estimates, estimates.length >> 1)),
      highest: restore(at(estimates, estimates.length - 1)),
      mostPrecise: restore(mostPrecise),
    },
    points: cells.map(([, point]) => point),
  };
}

function createLogBinner(
  estimates: readonly NumberedEstimate[],
  measure: (estimate: NumberedEstimate) => number,
  bins: number,
): (estimate: NumberedEstimate) => number {
  const [low = 0, high = 0] = extent(estimates, (estimate) => Math.log1p(measure(estimate)));
  return (estimate) => Math.round((bins * (Math.log1p(measure(estimate)) - low)) / (high - low || 1));
}
