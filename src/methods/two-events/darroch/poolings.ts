import { at, unique } from "../../../common/lists.js";
import type { Test } from "../../../stats/estimate.js";
import { SIDES, type Side, type StratifiedCounts } from "../counts.js";
import {
  isPossible,
  type Pooling,
  poolerOf,
  poolingKey,
  type StratifiedRecaptures,
  type Tabulation,
  tabulate,
} from "../listing.js";
import { belowTheirMarks, closeRivals, isAtLimit, lacksFit } from "./doubts.js";
import { fitDarroch, methodFor } from "./fit.js";
import { homogeneityOf } from "./homogeneity.js";
import { type DarrochFit, type DarrochModel, inadmissible, type Solution } from "./solution.js";

export interface PoolingSearch {
  readonly model: DarrochModel;
  readonly alpha: number;
  /** Whether only neighbouring strata of each event may be pooled. */
  readonly isOrdered: Readonly<Record<Side, boolean>>;
  /** Whether the events are divided alike, so that a pooling may be made in both at once. */
  readonly isAlike: boolean;
}

export interface WorkablePooling {
  readonly pooling: Pooling;
  readonly table: Tabulation;
  readonly solution: Solution;
  /** How many strata fewer it has, in the event that loses more. */
  readonly merges: number;
  readonly parameters: number;
  /** That the strata pooled have one recovery rate, or one marked fraction. Null if it cannot be tested. */
  readonly homogeneity: Test | null;
  readonly blemishes: readonly FitWarning[];
}

export type FitWarning = "boundary" | "rivals" | "belowMarks";

interface Move {
  readonly pooling: Pooling;
  readonly isAtFault: boolean;
  readonly homogeneity: Test | null;
}

interface Tried extends Omit<Move, "isAtFault"> {
  readonly table: Tabulation;
  readonly judgement: DarrochFit;
  readonly blemishes: readonly FitWarning[];
}

// The search runs during a drag, so it follows only the most promising poolings, and its work is rationed.
const FOLLOWED = 4;
const RATION = 400;
const MOST_OFFERED = 5;

/**
 * The poolings nearest to the present strata that are admissible and show no lack of fit, by the rule of Weller, Reed
 * and Freeman (2007): the fewest parameters first, but any with a blemish last. They share no probabilities.
 */
export function nearestPoolings(listing: StratifiedRecaptures, search: PoolingSearch): WorkablePooling[] {
  const isClean = ({ blemishes }: WorkablePooling): boolean => blemishes.length === 0;
  // Pooling both events at once keeps the strata as the analyst laid them out, so that is tried first.
  const together = search.isAlike ? explore(listing, search, [SIDES]) : [];
  const found = together.some(isClean)
    ? together
    : [...together, ...explore(listing, search, [["release"], ["recovery"]])];
  const distinct = [...new Map(found.map((one) => [poolingKey(one.pooling), one])).values()];
  const nearest = Math.min(...distinct.map(({ merges }) => merges));
  const ranked = distinct.sort((a, b) => a.parameters - b.parameters || likeness(b) - likeness(a));
  const flawed = ranked.filter((one) => !isClean(one) && one.merges === nearest);
  const clean = ranked.filter(isClean).slice(0, MOST_OFFERED - Math.min(2, flawed.length));
  return [...clean, ...flawed].slice(0, MOST_OFFERED);
}

/** Pools two more strata at each step, in any of the `choices` of events, until some pooling works without blemish. */
function explore(
  listing: StratifiedRecaptures,
  search: PoolingSearch,
  choices: readonly (readonly Side[])[],
): WorkablePooling[] {
  const model = { ...search.model, share: [] };
  const apart = { release: listing.released.map((_, i) => i), recovery: listing.examined.map((_, j) => j) };
  const unpooled = tabulate(listing);
  const pool = poolerOf(listing);
  let spent = 0;
  const attempt = ({ pooling, homogeneity }: Omit<Move, "isAtFault">): Tried => {
    const table = tabulate(pool(pooling));
    const judgement = isPossible(table) ? fitDarroch(table, model) : inadmissible("noRecaptures");
    spent += costOf(table, judgement, model);
    const blemishes = judgement.admissible ? blemishesOf(table, model, judgement.solution) : [];
    return { pooling, homogeneity, table, judgement, blemishes };
  };

  let followed = [attempt({ pooling: apart, homogeneity: null })];
  const found = search.model.share.length > 0 ? workable(followed, search.alpha) : [];
  while (followed.length > 0 && spent < RATION && found.every(({ blemishes }) => blemishes.length > 0)) {
    const moves = [
      ...new Map(
        followed
          .flatMap((from) => movesFrom(from, unpooled, search, choices))
          .map((move) => [poolingKey(move.pooling), move]),
      ).values(),
    ].sort((a, b) => Number(b.isAtFault) - Number(a.isAtFault) || likeness(b) - likeness(a));
    const limit = spent + (RATION - spent) / 4;
    const tried = moves.flatMap((move) => (spent < limit ? [attempt(move)] : []));
    spent += moves.length / 100;
    found.push(...workable(tried, search.alpha));
    followed = tried.sort((a, b) => distanceOf(a) - distanceOf(b) || likeness(b) - likeness(a)).slice(0, FOLLOWED);
  }
  return found;
}

const likeness = ({ homogeneity }: Pick<Move, "homogeneity">): number => homogeneity?.p ?? 1;

function workable(tried: readonly Tried[], alpha: number): WorkablePooling[] {
  return tried.flatMap(({ judgement, ...rest }) => {
    if (!judgement.admissible || lacksFit(judgement.solution, alpha)) return [];
    // One for each cell of the matrix and its two margins, less the degrees of freedom.
    const [rows, columns] = [rest.table.released.length, rest.table.unmarked.length];
    const merges = Math.max(rest.pooling.release.length - rows, rest.pooling.recovery.length - columns);
    return [
      { ...rest, solution: judgement.solution, merges, parameters: rows * columns + 2 * Math.min(rows, columns) },
    ];
  });
}

function blemishesOf(table: StratifiedCounts, model: DarrochModel, solution: Solution): FitWarning[] {
  const { likelihood } = solution;
  if (!likelihood) return belowTheirMarks(table, solution.strata()).length > 0 ? ["belowMarks"] : [];
  return [
    ...(isAtLimit(table, model, likelihood) ? ["boundary" as const] : []),
    ...(closeRivals(likelihood).length > 0 ? ["rivals" as const] : []),
  ];
}

/** Roughly in milliseconds, but reckoned from the table's size so that every machine stops at the same place. */
function costOf(table: StratifiedCounts, judgement: DarrochFit, model: DarrochModel): number {
  const [cells, least] = [table.recaptures.flat().length, Math.min(table.released.length, table.unmarked.length)];
  const isClimbed =
    methodFor(table.released.length, table.unmarked.length, model) === "likelihood" &&
    (judgement.admissible || judgement.fault.kind === "flat");
  return isClimbed ? (3 + least) * (0.1 + cells / 250) : 0.1 + cells / 1000;
}

/** How far a pooling is from working. Strata without recaptures must be mended first, then the shape, then the fit. */
function distanceOf({ judgement, table, blemishes }: Tried): number {
  if (judgement.admissible) {
    const fit = judgement.solution.likelihood?.fit;
    return Math.min(999, Math.max(0, (fit?.statistic ?? 0) - (fit?.df ?? 0)) + 4 * blemishes.length);
  }
  const { kind, release, recovery } = judgement.fault;
  if (kind === "oblong") return 2000 + Math.abs(table.released.length - table.unmarked.length);
  return (kind === "bare" ? 3000 : 1000) + release.length + recovery.length;
}

function strataAtFault({ judgement }: Tried, side: Side): readonly number[] {
  if (!judgement.admissible) return judgement.fault[side];
  const { likelihood } = judgement.solution;
  return likelihood?.side === side ? likelihood.boundary : [];
}

/** Each way to pool two more strata, short of leaving an event with one. */
function movesFrom(
  from: Tried,
  unpooled: StratifiedCounts,
  { isOrdered }: PoolingSearch,
  choices: readonly (readonly Side[])[],
): Move[] {
  return choices.flatMap((sides) => {
    const strata = unique(from.pooling[at(sides, 0)]);
    const isNear = (first: number, second: number): boolean =>
      isOrdered[at(sides, 0)] ? second === first + 1 : second > first;
    const pairs = strata.flatMap((first) => strata.filter((second) => isNear(first, second)).map((b) => [first, b]));
    return (strata.length > 2 ? pairs : []).map(([first = 0, second = 0]) => {
      const merged = (side: Side): readonly number[] =>
        sides.includes(side)
          ? from.pooling[side].map((own) => (own === second ? first : own > second ? own - 1 : own))
          : from.pooling[side];
      const pooling = { release: merged("release"), recovery: merged("recovery") };
      const isAtFault = sides.some((side) => strataAtFault(from, side).some((own) => own === first || own === second));
      return { pooling, isAtFault, homogeneity: homogeneityOf(unpooled, pooling) };
    });
  });
}
