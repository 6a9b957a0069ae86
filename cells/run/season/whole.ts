import { at, positionsWhere, unique } from "../../../src/common/lists.js";
import { defineNode, optional } from "../../../src/graph/node.js";
import { cutSeason, extended, type Season, selectStrata, totalOfSeason } from "../../../src/methods/run/season.js";
import { type KnownEstimate, toMoments } from "../../../src/stats/estimate.js";
import { type IntervalRule, sumEstimate, totalEstimate } from "../../../src/stats/intervals.js";
import { prediction } from "../prediction/index.js";
import { daysLabel, type TaggedSeason, taggedSeason } from "./tagged.js";

/** The tagged days, and any that are predicted after them. */
export const wholeSeason = defineNode({
  name: "whole season",
  inputs: { tagged: taggedSeason, prediction: optional(prediction) },
  compute: ({ tagged, prediction }): TaggedSeason =>
    prediction ? { ...tagged, ...extended(tagged, prediction.internal.stretch, toMoments(prediction.total)) } : tagged,
});

export function estimateOf(season: Season, rule: IntervalRule): KnownEstimate {
  const parts = [false, true].map((wanted) =>
    positionsWhere(season.stretches, ({ isPredicted }) => isPredicted === wanted),
  );
  // One log-normal would spread the prediction's great error over the tagged days too, and reach far below them.
  if (rule.interval === "auto" && parts.every(({ length }) => length > 0))
    return sumEstimate(parts.map((positions) => estimateOf(selectStrata(season, positions), rule)));
  const { seen, ...moments } = totalOfSeason(season);
  return totalEstimate(moments, rule, { seen, normalFloor: seen });
}

/** The season cut at the breaks, and the positions of its stretches before the first break, between each two, and after the last. */
export function divideAt(season: Season, breaks: readonly number[]): { cut: Season; members: number[][] } {
  const cut = cutSeason(season, breaks);
  const members = [-Infinity, ...breaks].map((first, p) =>
    positionsWhere(cut.stretches, (own) => own.first >= first && own.first < (breaks[p] ?? Infinity)),
  );
  return { cut, members };
}

/** The strata of which the stretches at these positions hold only a part. */
export function straddling({ stretches }: Season, positions: readonly number[]): string[] {
  const wholeOf = (k: number): string | undefined => {
    const { cutFrom } = at(stretches, k);
    return cutFrom && daysLabel(cutFrom);
  };
  const outside = stretches.map((_, k) => (positions.includes(k) ? undefined : wholeOf(k)));
  return unique(positions.flatMap((k) => wholeOf(k) ?? [])).filter((label) => outside.includes(label));
}
