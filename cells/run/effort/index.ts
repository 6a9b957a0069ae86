import { at } from "../../../src/common/lists.js";
import { formatCount } from "../../../src/common/numbers.js";
import { joinFirstFew } from "../../../src/common/words.js";
import { rankEffortCurves } from "../../../src/methods/run/effort-curves.js";
import { estimateStatistic, STATISTIC_NAMES } from "../../../src/methods/run/effort-statistics.js";
import { dayCount } from "../../../src/methods/run/season.js";
import { defineCell } from "../../../src/notebook/cell.js";
import { isSingle } from "../../../src/report/forms.js";
import { correlation } from "../../../src/stats/curves.js";
import { normalEstimate } from "../../../src/stats/intervals.js";
import { intervalRule } from "../../common/assumptions.js";
import { daysLabel } from "../../common/names.js";
import { NEEDS_EVENTS } from "../../data/tables/index.js";
import { estimatedRun } from "../adopted.js";
import { estimatedSeason } from "../season/estimated.js";
import { effortSettings } from "./assumption.js";
import type { Effort } from "./result.js";
import { effortSection } from "./section.js";
import { sets, setsIn } from "./sets.js";

const FEWEST_SINGLES_TO_WARN = 10;

export const effort = defineCell({
  name: "effort",
  title: "Catch and effort",
  needs: `sets under data, and ${NEEDS_EVENTS}`,
  isAlwaysPlaced: true,
  inputs: { sets, estimatedRun, season: estimatedSeason, settings: effortSettings, intervalRule },
  compute: ({ sets, season, settings, intervalRule }, notes): Effort => {
    const setsByStratum = season.strata.map((stratum) => setsIn(sets, stratum));
    const strata = season.strata.map((stratum, index) => ({
      name: daysLabel(stratum),
      days: dayCount(stratum),
      sets: at(setsByStratum, index).length,
      perDay: at(season.sizes, index) / dayCount(stratum),
    }));
    const unfished = strata.filter((stratum) => stratum.sets === 0).map(({ name }) => name);
    if (unfished.length > 0)
      notes.warn(
        "stratum-without-sets",
        `data.sets has no set in ${joinFirstFew(unfished)}, so that is in no correlation or curve. Check its dates.`,
      );
    if (season.timing.datedBy === "examined")
      notes.warn(
        "sets-of-other-dates",
        "The strata run by date of recovery, and the sets by date of release. Set periods.sizes to another choice.",
      );
    if (!sets.some((set) => set.catch === 0) && sets.filter((set) => set.catch === 1).length >= FEWEST_SINGLES_TO_WARN)
      notes.warn(
        "no-empty-sets",
        "Many sets caught one fish, and none was empty. If the empty sets were left out of data.sets, add them: without them every catch rate is too high.",
      );
    const outside = sets.length - setsByStratum.flat().length;
    if (outside > 0)
      notes.info(
        `${formatCount(outside)} of the ${formatCount(sets.length)} sets were made outside the days of the estimate.`,
      );

    const all = STATISTIC_NAMES.map((name) => {
      const values = strata.map(({ days }, index) => estimateStatistic(name, at(setsByStratum, index), days));
      const thisYear = values.flatMap((moments, index) =>
        moments ? [{ x: moments.value, y: at(strata, index).perDay }] : [],
      );
      const earlier = settings.earlier.flatMap(({ perDay: y, [name]: x }) => (x === undefined ? [] : [{ x, y }]));
      // Curves through different points could not be compared by their chi-squares.
      const isComplete =
        thisYear.length === strata.length - unfished.length && earlier.length === settings.earlier.length;
      const points = [...thisYear, ...earlier];
      return {
        name,
        values,
        thisYear,
        relation: { statistic: name, points, r: isComplete ? correlation(points) : null },
      };
    });
    const { models, unfitted } = rankEffortCurves(
      all.map(({ relation }) => relation),
      settings,
    );
    if (unfitted.length > 0)
      notes.info(
        `These curves have no least-squares fit, or predict no fish for some stratum, and are passed over: ${joinFirstFew(unfitted.map(({ kind, statistic }) => `${kind} in ${statistic}`))}.`,
      );
    return {
      strata,
      statistics: all.map(({ name, values, thisYear, relation }) => ({
        name,
        byStratum: values.map((moments) => moments && normalEstimate(moments, intervalRule.confidence, { floor: 0 })),
        r: correlation(thisYear),
        pooledR: settings.earlier.length > 0 ? relation.r : null,
      })),
      models,
    };
  },
  section: (result) => effortSection(result),
  controls: () => effortSettings.controls.map((control) => ({ ...control, advanced: !isSingle(control.form) })),
});
