import { at, unique } from "../../../common/lists.js";
import type { Test } from "../../../stats/estimate.js";
import { SIDES, type Side, type StratifiedCounts } from "../counts.js";
import {
  createPooler,
  isPossible,
  type Pooling,
  poolingKey,
  type StratifiedRecaptures,
  type Tabulation,
  tabulate,
} from "../stratified-recaptures.js";
import { fitDarroch } from "./fit.js";
import { homogeneityTest } from "./homogeneity.js";
import { type FitWarning, findWarnings, fittingCost } from "./search.js";
import { type DarrochFit, type DarrochModel, inadmissible, type Solution } from "./solution.js";
import { lacksFit } from "./warnings.js";

interface PoolingSearch {
  readonly model: DarrochModel;
  readonly alpha: number;
  /** Whether only neighbouring strata of each event may be pooled. */
  readonly isOrdered: Readonly<Record<Side, boolean>>;
  /** Whether the events are divided alike, so that a pooling may be made in both at once. */
  readonly isAlike: boolean;
}

interface WorkablePooling {
  readonly pooling: Pooling;
  readonly table: Tabulation;
  readonly solution: Solution;
  /** The number of strata that the pooling removes, from the event that loses more. */
  readonly merges: number;
  readonly parameters: number;
  /** The test that the pooled strata have one recovery rate, or one marked fraction. It is null if there is none. */
  readonly homogeneity: Test | null;
  readonly warnings: readonly FitWarning[];
}

interface Merge {
  readonly pooling: Pooling;
  readonly involvesFault: boolean;
  readonly homogeneity: Test | null;
}

interface Attempt extends Omit<Merge, "involvesFault"> {
  readonly table: Tabulation;
  readonly fit: DarrochFit;
  readonly warnings: readonly FitWarning[];
}

// The search runs during a drag, so it follows only the most promising poolings, and its work has a budget.
const BEAM_WIDTH = 4;
const WORK_BUDGET = 400;
const MOST_OFFERED = 5;

/**
 * The poolings nearest to the present strata that are admissible and show no lack of fit. They are ranked by the rule
 * of Weller, Reed and Freeman (2007), the fewest parameters first, except that any with a warning come last. No strata
 * share a probability in these fits.
 */
export function nearestPoolings(study: StratifiedRecaptures, search: PoolingSearch): WorkablePooling[] {
  const isClean = ({ warnings }: WorkablePooling): boolean => warnings.length === 0;
  // Pooling both events at once keeps the strata as the analyst laid them out, so that is tried first.
  const together = search.isAlike ? beamSearch(study, search, [SIDES]) : [];
  const candidates = together.some(isClean)
    ? together
    : [...together, ...beamSearch(study, search, [["release"], ["recovery"]])];
  const distinct = [...new Map(candidates.map((candidate) => [poolingKey(candidate.pooling), candidate])).values()];
  const nearest = Math.min(...distinct.map(({ merges }) => merges));
  const ranked = distinct.sort((a, b) => a.parameters - b.parameters || homogeneityP(b) - homogeneityP(a));
  const flawed = ranked.filter((candidate) => !isClean(candidate) && candidate.merges === nearest);
  const clean = ranked.filter(isClean).slice(0, MOST_OFFERED - Math.min(2, flawed.length));
  return [...clean, ...flawed].slice(0, MOST_OFFERED);
}

/** Pools two more strata at each step, in any of the `choices` of events, until a pooling works with no warning. */
function beamSearch(
  study: StratifiedRecaptures,
  search: PoolingSearch,
  choices: readonly (readonly Side[])[],
): WorkablePooling[] {
  const model = { ...search.model, share: [] };
  const noPooling = { release: study.released.map((_, i) => i), recovery: study.examined.map((_, j) => j) };
  const unpooled = tabulate(study);
  const pool = createPooler(study);
  let spent = 0;
  const attempt = ({ pooling, homogeneity }: Omit<Merge, "involvesFault">): Attempt => {
    const table = tabulate(pool(pooling));
    const fit = isPossible(table) ? fitDarroch(table, model) : inadmissible("noRecaptures");
    spent += fittingCost(table, fit, model);
    const warnings = fit.admissible ? findWarnings(table, model, fit.solution) : [];
    return { pooling, homogeneity, table, fit, warnings };
  };

  let beam = [attempt({ pooling: noPooling, homogeneity: null })];
  const candidates = search.model.share.length > 0 ? keepWorkable(beam, search.alpha) : [];
  while (beam.length > 0 && spent < WORK_BUDGET && candidates.every(({ warnings }) => warnings.length > 0)) {
    const merges = [
      ...new Map(
        beam
          .flatMap((from) => possibleMerges(from, unpooled, search, choices))
          .map((merge) => [poolingKey(merge.pooling), merge]),
      ).values(),
    ].sort((a, b) => Number(b.involvesFault) - Number(a.involvesFault) || homogeneityP(b) - homogeneityP(a));
    const limit = spent + (WORK_BUDGET - spent) / 4;
    const tried = merges.flatMap((merge) => (spent < limit ? [attempt(merge)] : []));
    spent += merges.length / 100;
    candidates.push(...keepWorkable(tried, search.alpha));
    beam = tried
      .sort((a, b) => distanceFromWorkable(a) - distanceFromWorkable(b) || homogeneityP(b) - homogeneityP(a))
      .slice(0, BEAM_WIDTH);
  }
  return candidates;
}

const homogeneityP = ({ homogeneity }: Pick<Merge, "homogeneity">): number => homogeneity?.p ?? 1;

function keepWorkable(tried: readonly Attempt[], alpha: number): WorkablePooling[] {
  return tried.flatMap(({ fit, ...rest }) => {
    if (!fit.admissible || lacksFit(fit.solution, alpha)) return [];
    // There is a parameter for each cell of the matrix and of its two margins, less the degrees of freedom.
    const [rows, columns] = [rest.table.released.length, rest.table.unmarked.length];
    const merges = Math.max(rest.pooling.release.length - rows, rest.pooling.recovery.length - columns);
    return [{ ...rest, solution: fit.solution, merges, parameters: rows * columns + 2 * Math.min(rows, columns) }];
  });
}

/** How far a pooling is from working. Strata without recaptures must be mended first, then the shape, then the fit. */
function distanceFromWorkable({ fit, table, warnings }: Attempt): number {
  if (fit.admissible) {
    const test = fit.solution.likelihood?.fit;
    return Math.min(999, Math.max(0, (test?.statistic ?? 0) - (test?.df ?? 0)) + 4 * warnings.length);
  }
  const { kind, release, recovery } = fit.fault;
  if (kind === "notSquare") return 2000 + Math.abs(table.released.length - table.unmarked.length);
  return (kind === "emptyStrata" ? 3000 : 1000) + release.length + recovery.length;
}

function strataAtFault({ fit }: Attempt, side: Side): readonly number[] {
  if (!fit.admissible) return fit.fault[side];
  const { likelihood } = fit.solution;
  return likelihood?.side === side ? likelihood.boundary : [];
}

/** Each way to pool two more strata, short of leaving an event with one. */
function possibleMerges(
  from: Attempt,
  unpooled: StratifiedCounts,
  { isOrdered }: PoolingSearch,
  choices: readonly (readonly Side[])[],
): Merge[] {
  return choices.flatMap((sides) => {
    const strata = unique(from.pooling[at(sides, 0)]);
    const isNear = (first: number, second: number): boolean =>
      isOrdered[at(sides, 0)] ? second === first + 1 : second > first;
    const pairs = strata.flatMap((first) => strata.filter((second) => isNear(first, second)).map((b) => [first, b]));
    return (strata.length > 2 ? pairs : []).map(([first = 0, second = 0]) => {
      const merged = (side: Side): readonly number[] =>
        sides.includes(side)
          ? from.pooling[side].map((pool) => (pool === second ? first : pool > second ? pool - 1 : pool))
          : from.pooling[side];
      const pooling = { release: merged("release"), recovery: merged("recovery") };
      const involvesFault = sides.some((side) =>
        strataAtFault(from, side).some((stratum) => stratum === first || stratum === second),
      );
      return { pooling, involvesFault, homogeneity: homogeneityTest(unpooled, pooling) };
    });
  });
}
