import { isoDay } from "../../../src/common/days.js";
import { AnalysisError } from "../../../src/common/errors.js";
import { at, unique } from "../../../src/common/lists.js";
import { joinWords } from "../../../src/common/words.js";
import { defineNode } from "../../../src/graph/node.js";
import { type Days, type Season, selectStrata } from "../../../src/methods/run/season.js";
import { defineCell } from "../../../src/notebook/cell.js";
import type { IntervalRule } from "../../../src/stats/intervals.js";
import { extentOf } from "../../../src/tally/spans.js";
import { intervalRule } from "../../common/assumptions.js";
import { NEEDS_EVENTS } from "../../data/tables/index.js";
import { groupRule } from "../../sources/two-events/groups/assumption.js";
import { predictionSettings as predictionRule } from "../prediction/assumption.js";
import { type PeriodRule, periodRule } from "../season/assumption.js";
import { daysLabel, SHARED_BY_CATCH, taggedSeason } from "../season/tagged.js";
import { divideAt, estimateOf, straddling, wholeSeason } from "../season/whole.js";
import type { Period, Periods } from "./result.js";
import { periodsSection } from "./section.js";

function periodsOf(season: Season, { breaks = [], names }: PeriodRule, rule: IntervalRule) {
  const { cut, members } = divideAt(season, breaks);
  const each = members.map((positions, p): Period => {
    const own = selectStrata(cut, positions);
    const days: Days | undefined = extentOf(own.stretches);
    return {
      name: names?.[p] ?? (breaks.length === 0 ? "Season" : days ? daysLabel(days) : `Period ${p + 1}`),
      total: days ? estimateOf(own, rule) : null,
      straddling: straddling(cut, positions),
    };
  });
  return { cut, members, each };
}

/** The periods of the tagging estimate alone, as an alternative gives them. */
export const taggedPeriods = defineNode({
  name: "tagged periods",
  inputs: { tagged: taggedSeason, periodRule, intervalRule },
  applies: ({ periodRule }) => Boolean(periodRule?.breaks?.length),
  compute: ({ tagged, periodRule, intervalRule }) => periodsOf(tagged, periodRule, intervalRule).each,
});

export const periods = defineCell({
  name: "periods",
  title: "Periods of the season",
  needs: `periods.breaks or a prediction, and ${NEEDS_EVENTS}`,
  isAlwaysPlaced: true,
  inputs: { whole: wholeSeason, periodRule, predictionRule, groupRule, intervalRule },
  applies: ({ periodRule, predictionRule }) => Boolean(periodRule?.breaks ?? periodRule?.names ?? predictionRule),
  compute: ({ whole, periodRule, groupRule, intervalRule: rule }, notes): Periods => {
    const { cut, members, each: found } = periodsOf(whole, periodRule, rule);
    const each = found.map(({ total, ...period }) => {
      if (total) return { ...period, total };
      const { first = 0, last = 0 } = extentOf(whole.stretches) ?? {};
      throw new AnalysisError(
        `The period "${period.name}" has no fish: the estimate covers ${isoDay(first)} to ${isoDay(last)}. Move or remove its break under periods.`,
      );
    });
    for (const stratum of unique(each.flatMap((period) => period.straddling))) {
      const between = joinWords(
        each.filter((period) => period.straddling.includes(stratum)).map(({ name }) => `"${name}"`),
      );
      notes.warn(
        whole.stretches.filter(({ isPredicted }) => !isPredicted).length > 1
          ? `The stratum ${stratum} straddles ${between}. Its fish are ${SHARED_BY_CATCH}. A boundary of the strata at the period's break would avoid that.`
          : `The estimate is not divided by date, so ${stratum} straddles ${between}. Its fish are ${SHARED_BY_CATCH}. A Darroch estimate by date would avoid that.`,
      );
    }
    if (groupRule.by)
      notes.info(
        "The periods are not divided by age or sex. With groups, a period's sample would lean toward those caught most.",
      );
    return {
      each,
      strata: cut.stretches.map((stretch, k) => ({
        name: daysLabel(stretch),
        period: at(
          each,
          members.findIndex((positions) => positions.includes(k)),
        ).name,
        predicted: stretch.isPredicted,
        total: estimateOf(selectStrata(cut, [k]), rule),
      })),
      total: whole.stretches.some(({ isPredicted }) => isPredicted) ? estimateOf(whole, rule) : whole.adopted,
      internal: { season: cut, side: whole.side, members, breaks: periodRule.breaks ?? [] },
    };
  },
  section: (result, { periodRule, intervalRule }) => periodsSection(result, periodRule.sizes, intervalRule.confidence),
  controls: () => periodRule.controls,
});
