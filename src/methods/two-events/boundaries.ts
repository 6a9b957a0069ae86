import { greatest, least, range } from "d3";
import { at, sumOf } from "../../common/lists.js";
import { SIDES, type Side } from "./counts.js";
import { type Caught, type Profile, STRAYS, sumCaught } from "./even-capture.js";

/** A place at which to divide one event, and the fish below it. */
interface Cut extends Caught {
  /** The first position of the next class. */
  readonly position: number;
}

/** A place at which to divide both events. */
export type Boundary = Readonly<Record<Side, Cut>>;

/** The boundaries to choose from, in order. The first has no fish below it, and the last has them all. */
export type Boundaries = readonly Boundary[];

function cutBelow(profile: Profile, position: number): Cut {
  return { ...sumCaught(profile.filter((row) => row.position < position)), position };
}

function boundariesAt(profiles: Readonly<Record<Side, Profile>>, positions: readonly number[]): Boundary[] {
  return positions.map((position) => ({
    release: cutBelow(profiles.release, position),
    recovery: cutBelow(profiles.recovery, position),
  }));
}

/** Boundaries that fall at the same position in both events, as a length does. */
export function sharedBoundaries(profiles: Readonly<Record<Side, Profile>>): Boundaries {
  const inner = profiles.release.slice(1).map(({ position }) => position);
  return boundariesAt(profiles, [-Infinity, ...inner, Infinity]);
}

/**
 * Boundaries that have the same share of the recaptures below them in both events. Between dates, that lags the
 * recovery by the travel time of that part of the season.
 */
export function matchedBoundaries(profiles: Readonly<Record<Side, Profile>>): Boundaries {
  const [start, end] = boundariesAt(profiles, [-Infinity, Infinity]);
  if (!start || !end) return [];
  const cutsOf = (side: Side): Cut[] =>
    profiles[side].slice(1).map(({ position }) => cutBelow(profiles[side], position));
  const [releases, recoveries] = [cutsOf("release"), cutsOf("recovery")];
  const distance = ({ release, recovery }: Boundary, fish: keyof Caught): number =>
    Math.abs(release[fish] / end.release[fish] - recovery[fish] / end.recovery[fish]);
  // The catch only breaks ties, which arise over days without recaptures.
  const closest = (pairs: Boundary[]): Boundary | never[] =>
    least(pairs, (pair) => distance(pair, "recaptured") + 1e-6 * distance(pair, "caught")) ?? [];
  const inner =
    releases.length <= recoveries.length
      ? releases.flatMap((release) => closest(recoveries.map((recovery) => ({ release, recovery }))))
      : recoveries.flatMap((recovery) => closest(releases.map((release) => ({ release, recovery }))));
  return [start, ...inner, end];
}

export interface DivisionRule {
  readonly mostClasses: number;
  readonly fewestRecaptures: number;
  /** The deviance that a further class must explain if it is to be preferred. */
  readonly costOfClass: number;
  /** Whether the classes are to be equal in their catches, or in their widths. */
  readonly spacing: "catch" | "width";
}

/**
 * A boundary found by search must explain this much more deviance than an evenly spaced one, as a sudden change does.
 */
const COST_OF_SEARCH = 4;

/** Twice the log-likelihood of the class between two boundaries, or −∞ if it has too few recaptures. */
type ClassFit = (from: number, to: number) => number;

/**
 * Lists ways to divide the fish into classes that the recaptures can bear, best first. Even spacing is preferred, since
 * a search for the sharpest contrast also finds chance ones, and so raises the estimate.
 */
export function rankDivisions(boundaries: Boundaries, rule: DivisionRule): Boundary[][] {
  const fitOf: ClassFit = (from, to) =>
    sumOf(SIDES, (side) => {
      const [low, high] = [at(boundaries, from)[side], at(boundaries, to)[side]];
      const [caught, recaptured] = [high.caught - low.caught, high.recaptured - low.recaptured];
      // The two events share their recaptures, so their deviances are averaged and not added.
      return recaptured < rule.fewestRecaptures
        ? -Infinity
        : logShare(recaptured, caught) + logShare(caught - recaptured, caught);
    });
  const rate = (edges: readonly number[], costOfEdge: number) => ({
    inner: edges.slice(1, -1).map((edge) => at(boundaries, edge)),
    merit: sumOf(edges.slice(1), (to, index) => fitOf(at(edges, index), to) - costOfEdge) + costOfEdge,
  });
  const places = rule.spacing === "catch" ? catchesBelow(boundaries) : widthsBelow(boundaries);
  return searchEdges(boundaries.length - 1, rule.mostClasses, fitOf)
    .flatMap((searched) => {
      const even = rate(spaceEvenly(boundaries, places, searched.length - 1, fitOf), rule.costOfClass);
      const sharpest = rate(searched, rule.costOfClass + COST_OF_SEARCH);
      return sharpest.merit > even.merit ? [sharpest, even] : [even];
    })
    .sort((a, b) => b.merit - a.merit)
    .map(({ inner }) => inner);
}

function logShare(part: number, whole: number): number {
  return part > 0 ? part * Math.log(part / whole) : 0;
}

function catchesBelow(boundaries: Boundaries): number[] {
  const end = at(boundaries, boundaries.length - 1);
  return boundaries.map((boundary) => sumOf(SIDES, (side) => boundary[side].caught / end[side].caught) / 2);
}

function widthsBelow(boundaries: Boundaries): number[] {
  const shares = catchesBelow(boundaries);
  const positionAt = (index: number): number =>
    at(boundaries, Math.min(boundaries.length - 2, Math.max(1, index))).release.position;
  const first = positionAt(shares.findLastIndex((share) => share <= STRAYS));
  const last = positionAt(shares.findIndex((share) => share >= 1 - STRAYS));
  return boundaries.map((_, index) => (index === 0 ? 0 : (positionAt(index) - first) / (last - first || 1)));
}

/** Finds the edges of the best fit for each number of classes from two up, by dynamic programming (Fisher 1958). */
function searchEdges(end: number, mostClasses: number, fitOf: ClassFit): number[][] {
  const fits = range(end + 1).map((to) => range(to).map((from) => fitOf(from, to)));
  let best = fits.map((ending, to) => ({ edges: [0, to], fit: ending[0] ?? -Infinity }));
  return range(2, mostClasses + 1).flatMap(() => {
    const shorter = best;
    best = fits.map((ending, to) => {
      const fitFrom = (from: number): number => at(shorter, from).fit + at(ending, from);
      const from = greatest(range(to), fitFrom);
      return from === undefined
        ? { edges: [], fit: -Infinity }
        : { edges: [...at(shorter, from).edges, to], fit: fitFrom(from) };
    });
    return at(best, end).fit > -Infinity ? [at(best, end).edges] : [];
  });
}

/**
 * Spaces edges evenly from place 0 to place 1, moved as little as gives each class enough recaptures, which must be
 * possible.
 */
function spaceEvenly(boundaries: Boundaries, places: readonly number[], classes: number, fitOf: ClassFit): number[] {
  const end = places.length - 1;
  const canBear = (from: number, to: number): boolean => fitOf(from, to) > -Infinity;
  const latest = [end];
  while (latest.length < classes)
    latest.unshift(range(at(latest, 0)).findLast((from) => canBear(from, at(latest, 0))) ?? 0);
  const edges = [0];
  for (const [index, limit] of latest.slice(0, -1).entries()) {
    const from = at(edges, index);
    const target = at(places, from) + (1 - at(places, from)) / (classes - index);
    const possible = range(from + 1, limit + 1).filter((to) => canBear(from, to));
    const nearest = least(possible, (to) => Math.abs(at(places, to) - target)) ?? limit;
    // A class that stopped at the recapture that it needed would be estimated too low, so it runs on to the next.
    const isLevel = (to: number): boolean =>
      at(boundaries, to).release.recaptured === at(boundaries, nearest).release.recaptured;
    edges.push(
      nearest === possible[0] && at(places, nearest) > target ? (possible.findLast(isLevel) ?? nearest) : nearest,
    );
  }
  return [...edges, end];
}
