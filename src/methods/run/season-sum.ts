import { at, sumsByBin, transpose, zeros } from "../../common/lists.js";
import { cutSeason, type DateStratum, overlap, type Season } from "./season.js";
import type { StratumSizes } from "./stratum-sizes.js";

/** The fish that one of several seasons has in a stretch of their sum. */
export interface Contribution {
  readonly season: number;
  /** Its own stretch that they come from. */
  readonly stratum: number;
  readonly stretch: number;
  readonly size: number;
}

/** Independent seasons, summed over stretches that begin wherever any of theirs does. */
export function sumOfSeasons(
  seasons: readonly Season[],
  stretches: readonly DateStratum[],
): StratumSizes & { readonly contributions: Contribution[] } {
  const starts = stretches.map(({ first }) => first);
  const contributions: Contribution[] = [];
  let covariance = stretches.map(() => zeros(stretches.length));
  for (const [season, own] of seasons.entries()) {
    const cut = cutSeason(own, starts);
    const binOf = cut.stretches.map(({ first }) =>
      Math.max(
        0,
        starts.findLastIndex((start) => start <= first),
      ),
    );
    const binned = (row: readonly number[]): number[] => sumsByBin(row, binOf, stretches.length);
    const added = transpose(cut.covariance.map(binned)).map(binned);
    covariance = covariance.map((row, i) => row.map((entry, k) => entry + at(at(added, i), k)));
    for (const [k, piece] of cut.stretches.entries()) {
      const stratum = own.stretches.findIndex((whole) => overlap(whole, piece) > 0);
      contributions.push({ season, stratum, stretch: at(binOf, k), size: at(cut.sizes, k) });
    }
  }
  const sizes = sumsByBin(
    contributions.map(({ size }) => size),
    contributions.map(({ stretch }) => stretch),
    stretches.length,
  );
  return { sizes, covariance, contributions };
}
