import { at, positionsWhere, unique } from "../../../common/lists.js";
import type { StratifiedCounts } from "../counts.js";
import { fitDarroch } from "./fit.js";
import { homogeneityTest } from "./homogeneity.js";
import { type FitWarning, findWarnings, fittingCost } from "./search.js";
import type { DarrochFit, DarrochModel, Solution } from "./solution.js";
import { lacksFit } from "./warnings.js";

interface SharingSearch {
  readonly model: DarrochModel;
  readonly alpha: number;
  /** Whether only neighbouring release strata may share. */
  readonly isOrdered: boolean;
}

interface WorkableSharing {
  readonly model: DarrochModel;
  readonly solution: Solution;
  readonly warnings: readonly FitWarning[];
}

/** For each release stratum, the index of its marking probability. */
type Classes = readonly number[];

interface Attempt {
  readonly classes: Classes;
  readonly model: DarrochModel;
  readonly fit: DarrochFit;
}

// The search runs during a drag, so it follows only the most promising models, and its work has a budget.
const BEAM_WIDTH = 3;
const WORK_BUDGET = 200;
const MOST_OFFERED = 5;

/**
 * The models that are admissible and show no lack of fit, in which the fewest release strata share a probability of
 * marking. This is the logical pooling of R's SPAS: the rows stay apart, so the fit can be tested. Those with a warning
 * come last, and otherwise the best fit comes first.
 */
export function nearestSharings(table: StratifiedCounts, search: SharingSearch): WorkableSharing[] {
  const apart = table.released.map((_, i) => i);
  const unshared: DarrochModel = { ...search.model, share: [] };
  let beam: Attempt[] = [{ classes: apart, model: unshared, fit: fitDarroch(table, unshared) }];
  let spent = 0;
  const found: WorkableSharing[] = [];
  while (beam.length > 0 && spent < WORK_BUDGET && found.every(({ warnings }) => warnings.length > 0)) {
    const limit = spent + (WORK_BUDGET - spent) / 2;
    const merges = rankMerges(beam, table, search.isOrdered);
    spent += merges.length / 20;
    const tried: Attempt[] = [];
    for (const classes of merges) {
      if (spent >= limit) break;
      const model = { ...search.model, share: setsIn(classes) };
      const fit = fitDarroch(table, model);
      spent += fittingCost(table, fit, model);
      tried.push({ classes, model, fit });
    }
    const workable = tried.flatMap((attempt) => keepWorkable(attempt, table, search.alpha));
    found.push(...workable.filter(({ warnings }) => found.length === 0 || warnings.length === 0));
    beam = tried.sort((a, b) => distanceFromWorkable(a) - distanceFromWorkable(b)).slice(0, BEAM_WIDTH);
  }
  const deviance = ({ solution }: WorkableSharing): number => solution.likelihood?.deviance ?? 0;
  return found
    .sort((a, b) => Math.sign(a.warnings.length) - Math.sign(b.warnings.length) || deviance(a) - deviance(b))
    .slice(0, MOST_OFFERED);
}

function keepWorkable({ model, fit }: Attempt, table: StratifiedCounts, alpha: number): WorkableSharing[] {
  // With more probabilities of marking than recovery strata, those of recovery are fitted, and nothing is shared.
  if (!fit.admissible || fit.solution.likelihood?.side !== "release" || lacksFit(fit.solution, alpha)) return [];
  return [{ model, solution: fit.solution, warnings: findWarnings(table, model, fit.solution) }];
}

function setsIn(classes: Classes): number[][] {
  return unique(classes)
    .map((wanted) => positionsWhere(classes, (each) => each === wanted))
    .filter(({ length }) => length > 1);
}

function distanceFromWorkable({ fit }: Attempt): number {
  if (fit.admissible) return Math.min(999, fit.solution.likelihood?.deviance ?? 0);
  return 1000 + fit.fault.release.length;
}

/** Each way for two more classes to share, short of one probability for all. Those of a stratum at fault come first. */
function rankMerges(beam: readonly Attempt[], table: StratifiedCounts, isOrdered: boolean): Classes[] {
  const recovery = table.unmarked.map((_, j) => j);
  const merges = beam.flatMap(({ classes, fit }) => {
    const distinct = unique(classes);
    const faulty = fit.admissible ? (fit.solution.likelihood?.boundary ?? []) : fit.fault.release;
    // A recovery stratum at fault points to the release strata whose marks were found there.
    const suspects = fit.admissible ? [] : fit.fault.recovery.map((j) => mainSource(table, j));
    const atFault = [...faulty, ...suspects].map((stratum) => classes[stratum]);
    const pairs = distinct.flatMap((first) =>
      distinct.filter((second) => (isOrdered ? second === first + 1 : second > first)).map((second) => [first, second]),
    );
    return (distinct.length > 2 ? pairs : []).map(([first = 0, second = 0]) => ({
      classes: classes.map((each) => (each === second ? first : each > second ? each - 1 : each)),
      involvesFault: atFault.includes(first) || atFault.includes(second),
    }));
  });
  return [...new Map(merges.map((merge) => [merge.classes.join(), merge])).values()]
    .map((merge) => ({ ...merge, p: homogeneityTest(table, { release: merge.classes, recovery })?.p ?? 1 }))
    .sort((a, b) => Number(b.involvesFault) - Number(a.involvesFault) || b.p - a.p)
    .map(({ classes }) => classes);
}

function mainSource({ recaptures }: StratifiedCounts, recovery: number): number {
  const column = recaptures.map((row) => at(row, recovery));
  return column.indexOf(Math.max(...column));
}
