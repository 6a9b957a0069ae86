import { pick, positionsWhere } from "../../../src/common/lists.js";
import { defineNode } from "../../../src/graph/node.js";
import type { IntervalRule } from "../../../src/stats/intervals.js";
import { coveringSpan } from "../../../src/tally/spans.js";
import { intervalRule } from "../../common/assumptions.js";
import { daysLabel } from "../../common/names.js";
import type { PeriodRule } from "../season/assumption.js";
import { periodRule } from "../season/assumption.js";
import type { CutRun } from "../season/cut.js";
import { cutRun, sumStrata } from "../season/cut.js";
import type { EstimatedSeason } from "../season/estimated.js";
import { estimatedSeason } from "../season/estimated.js";
import { straddlingStrata } from "../season/straddling.js";
import type { Period } from "./result.js";

interface DividedSeason {
  readonly cut: CutRun;
  /** For each period, the positions of its strata in the cut season. */
  readonly members: readonly (readonly number[])[];
  readonly each: readonly Period[];
}

/** Cuts the season at the periods' breaks, and sums each period. */
export function divideSeason(
  season: EstimatedSeason,
  { breaks = [], names }: PeriodRule,
  rule: IntervalRule,
): DividedSeason {
  const cut = cutRun(season, breaks);
  const members = [-Infinity, ...breaks].map((start, period) =>
    positionsWhere(cut.strata, ({ first }) => first >= start && first < (breaks[period] ?? Infinity)),
  );
  const each = members.map((positions, period): Period => {
    const days = coveringSpan(pick(cut.strata, positions));
    return {
      name: names?.[period] ?? (breaks.length === 0 ? "Season" : days ? daysLabel(days) : `Period ${period + 1}`),
      total: days ? sumStrata(season, cut, positions, rule) : null,
      straddling: straddlingStrata(cut, positions),
    };
  });
  return { cut, members, each };
}

/** The periods of the estimate alone, without any prediction, as an alternative gives them. */
export const estimatedPeriods = defineNode({
  name: "estimated periods",
  inputs: { season: estimatedSeason, periodRule, intervalRule },
  applies: ({ periodRule }) => Boolean(periodRule?.breaks?.length),
  compute: ({ season, periodRule, intervalRule }) => divideSeason(season, periodRule, intervalRule).each,
});
