import type { Grid } from "../../common/lists.js";
import { at, sumOf, sumsByBin, transpose, zeros } from "../../common/lists.js";
import type { DateStratum, Days, Season } from "./season.js";
import { cutSeason } from "./season.js";
import type { StratumSizes } from "./stratum-sizes.js";

/** The share of one season's stratum that falls in a stratum of the sum of several seasons. */
export interface Contribution {
  readonly season: number;
  /** The position of the stratum in its own season. */
  readonly from: number;
  /** The position of the stratum in the sum. */
  readonly to: number;
  readonly share: number;
}

/** Adds up the sizes of several seasons' strata, in the `count` strata of their sum. */
export function sumContributions(contributions: readonly Contribution[], sizesBySeason: Grid, count: number): number[] {
  const sums = zeros(count);
  for (const { season, from, to, share } of contributions)
    sums[to] = at(sums, to) + share * at(at(sizesBySeason, season), from);
  return sums;
}

/** Sums independent seasons, over strata that begin wherever any of theirs does. */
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
  const contributions = cuts.flatMap(({ pieces }, season) =>
    pieces.map(({ parent, share, stratum }) => ({ season, from: parent, to: positionInSum(stratum), share })),
  );
  const covariances = cuts.map((cut) => {
    const positions = cut.strata.map(positionInSum);
    const gather = (row: readonly number[]): number[] => sumsByBin(row, positions, strata.length);
    return transpose(cut.covariance.map(gather)).map(gather);
  });
  const sizesBySeason = seasons.map(({ sizes }) => sizes);
  return {
    contributions,
    sizes: sumContributions(contributions, sizesBySeason, strata.length),
    covariance: starts.map((_, i) => starts.map((_, k) => sumOf(covariances, (grid) => at(at(grid, i), k)))),
  };
}
