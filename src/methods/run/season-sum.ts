import type { Grid } from "../../common/lists.js";
import { at, concat, sumOf, sumsByBin, transpose } from "../../common/lists.js";
import type { DateStratum, Days, Season } from "./season.js";
import { cutSeason, toPortions } from "./season.js";
import type { Portion, StratumSizes } from "./stratum-sizes.js";

/** One season's part in the sum of several: the portions into which its strata were cut, and where each is added. */
export interface Contribution {
  readonly portions: readonly Portion[];
  /** For each portion, the position of its stratum in the sum. */
  readonly positions: readonly number[];
}

/** Adds up the portions of several seasons, in the `count` strata of their sum. */
export function sumContributions(contributions: readonly Contribution[], portionSizes: Grid, count: number): number[] {
  return sumsByBin(concat(portionSizes), concat(contributions.map(({ positions }) => positions)), count);
}

/** Sums independent seasons, over strata that begin wherever any of theirs does. Each is cut by its own catches. */
export function sumSeasons(
  seasons: readonly Season[],
  strata: readonly DateStratum[],
): StratumSizes & { readonly contributions: Contribution[] } {
  const starts = strata.map(({ first }) => first);
  const positionInSum = ({ first }: Days): number =>
    Math.max(
      0,
      starts.findLastIndex((start) => start <= first),
    );
  const cuts = seasons.map((season) => cutSeason(season, starts));
  const contributions = cuts.map((cut) => ({ portions: toPortions(cut), positions: cut.strata.map(positionInSum) }));
  const covariances = cuts.map(({ covariance }, season) => {
    const gather = (row: readonly number[]): number[] =>
      sumsByBin(row, at(contributions, season).positions, strata.length);
    return transpose(covariance.map(gather)).map(gather);
  });
  return {
    contributions,
    sizes: sumContributions(
      contributions,
      cuts.map(({ sizes }) => sizes),
      strata.length,
    ),
    covariance: starts.map((_, i) => starts.map((_, k) => sumOf(covariances, (grid) => at(at(grid, i), k)))),
  };
}
