import { at } from "../../../src/common/lists.js";
import { formatCount } from "../../../src/common/numbers.js";
import { joinFirstFew } from "../../../src/common/words.js";
import { STATISTIC_NAMES, statisticOf } from "../../../src/methods/run/effort-statistics.js";
import { dayCount } from "../../../src/methods/run/season.js";
import { defineCell } from "../../../src/notebook/cell.js";
import { correlation } from "../../../src/stats/curves.js";
import { normalEstimate } from "../../../src/stats/intervals.js";
import { intervalRule } from "../../common/assumptions.js";
import { NEEDS_EVENTS } from "../../data/tables/index.js";
import { daysLabel, taggedSeason } from "../season/tagged.js";
import { effortSettings } from "./assumption.js";
import { fitModels } from "./models.js";
import type { Effort } from "./result.js";
import { effortSection } from "./section.js";
import { sets, setsIn } from "./sets.js";

const TELLING_SINGLES = 10;

export const effort = defineCell({
  name: "effort",
  title: "Catch and effort",
  needs: `sets under data, and ${NEEDS_EVENTS}`,
  isAlwaysPlaced: true,
  inputs: { sets, tagged: taggedSeason, settings: effortSettings, intervalRule },
  compute: ({ sets, tagged, settings, intervalRule }, notes): Effort => {
    const own = tagged.stretches.map((stretch) => setsIn(sets, stretch));
    const strata = tagged.stretches.map((stretch, h) => ({
      name: daysLabel(stretch),
      days: dayCount(stretch),
      sets: at(own, h).length,
      perDay: at(tagged.sizes, h) / dayCount(stretch),
    }));
    const idle = strata.filter((stratum) => stratum.sets === 0).map(({ name }) => name);
    if (idle.length > 0)
      notes.warn(
        `data.sets has no set in ${joinFirstFew(idle)}, so that is in no correlation or curve. Check its dates.`,
      );
    if (tagged.side === "recovery")
      notes.warn(
        "The strata run by date of recovery, and the sets by date of release. Set periods.sizes to another choice.",
      );
    if (!sets.some((set) => set.catch === 0) && sets.filter((set) => set.catch === 1).length >= TELLING_SINGLES)
      notes.warn(
        "Many sets caught one fish, and none was empty. If the empty sets were left out of data.sets, add them: without them every catch rate is too high.",
      );
    const outside = sets.length - own.flat().length;
    if (outside > 0)
      notes.info(
        `${formatCount(outside)} of the ${formatCount(sets.length)} sets were made outside the days of the estimate.`,
      );

    const all = STATISTIC_NAMES.map((name) => {
      const values = strata.map(({ days }, h) => statisticOf(name, at(own, h), days));
      const ours = values.flatMap((found, h) => (found ? [{ x: found.value, y: at(strata, h).perDay }] : []));
      const earlier = settings.earlier.flatMap(({ perDay: y, [name]: x }) => (x === undefined ? [] : [{ x, y }]));
      // Curves through different points could not be compared by their chi-squares.
      const isWhole = ours.length === strata.length - idle.length && earlier.length === settings.earlier.length;
      const points = [...ours, ...earlier];
      return { name, values, ours, relation: { statistic: name, points, r: isWhole ? correlation(points) : null } };
    });
    const { models, unfitted } = fitModels(
      all.map(({ relation }) => relation),
      settings,
    );
    if (unfitted.length > 0)
      notes.info(
        `These curves have no least-squares fit, or predict no fish for some stratum, and are passed over: ${joinFirstFew(unfitted)}.`,
      );
    return {
      strata,
      statistics: all.map(({ name, values, ours, relation }) => ({
        name,
        byStratum: values.map((found) => found && normalEstimate(found, intervalRule.confidence, { floor: 0 })),
        r: correlation(ours),
        pooledR: settings.earlier.length > 0 ? relation.r : null,
      })),
      models,
    };
  },
  section: (result) => effortSection(result),
  controls: () => effortSettings.controls.map((control) => ({ ...control, advanced: control.form.kind === "yaml" })),
});
