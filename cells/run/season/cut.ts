import { at, positionsWhere } from "../../../src/common/lists.js";
import type { Season } from "../../../src/methods/run/season.js";
import { cutSeason, seasonTotal, selectStrata, toPortions } from "../../../src/methods/run/season.js";
import type { Contribution } from "../../../src/methods/run/season-sum.js";
import type { Portion } from "../../../src/methods/run/stratum-sizes.js";
import type { KnownEstimate } from "../../../src/stats/estimate.js";
import type { IntervalRule } from "../../../src/stats/intervals.js";
import { sumEstimate } from "../../../src/stats/intervals.js";
import type { EstimatedSeason } from "./estimated.js";
import { sumParts } from "./estimated.js";

/** The season, cut at some days. */
export interface CutRun extends Season {
  /** The part that each of the season's parts has in the estimated strata. */
  readonly contributions: readonly Contribution[];
  /** The portions into which the predicted days were cut. They are the last of the strata. */
  readonly predictedPortions: readonly Portion[];
}

/** Cuts the season at breaks in rising order. Each group's fish are shared as its own catch was. */
export function cutRun(season: EstimatedSeason, breaks: readonly number[]): CutRun {
  const cut = cutSeason(season, breaks);
  const estimated = cut.strata.filter(({ isPredicted }) => !isPredicted);
  const { contributions, sizes, covariance } = sumParts(season.parts, estimated, season.total);
  return {
    strata: cut.strata,
    sizes: cut.sizes.map((size, i) => sizes[i] ?? size),
    covariance: cut.covariance.map((row, i) => row.map((entry, k) => covariance[i]?.[k] ?? entry)),
    contributions,
    predictedPortions: toPortions(cut)
      .slice(estimated.length)
      .map((portion) => ({ ...portion, parent: 0 })),
  };
}

/**
 * Sums some strata of the cut season. All the estimated days have the run's own interval, and all the predicted days
 * the prediction's. The two are then joined, since one log-normal would spread the prediction's great error over the
 * whole and reach far below the estimated days.
 */
export function sumStrata(
  season: EstimatedSeason,
  cut: Season,
  positions: readonly number[],
  rule: IntervalRule,
): KnownEstimate {
  const parts = [season.total, season.predicted?.total].flatMap((whole, index) => {
    const all = positionsWhere(cut.strata, ({ isPredicted }) => isPredicted === (index === 1));
    const wanted = all.filter((position) => positions.includes(position));
    if (!whole || wanted.length === 0) return [];
    return wanted.length === all.length ? whole : seasonTotal(selectStrata(cut, wanted), rule);
  });
  if (parts.length === 1) return at(parts, 0);
  return rule.interval === "auto" ? sumEstimate(parts) : seasonTotal(selectStrata(cut, positions), rule);
}
