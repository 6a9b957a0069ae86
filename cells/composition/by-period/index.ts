import { AnalysisError } from "../../../src/common/errors.js";
import { at, totalCount } from "../../../src/common/lists.js";
import { collectNotes } from "../../../src/common/notes.js";
import { formatCount } from "../../../src/common/numbers.js";
import { joinFirstFew, joinWords } from "../../../src/common/words.js";
import { optional } from "../../../src/graph/node.js";
import { selectStrata } from "../../../src/methods/run/season.js";
import type { Trait } from "../../../src/methods/selectivity/selection.js";
import { defineCell } from "../../../src/notebook/cell.js";
import { samplesOf } from "../../../src/tally/trait-counts.js";
import { alpha, intervalRule } from "../../common/assumptions.js";
import { periods } from "../../run/periods/index.js";
import { periodRule } from "../../run/season/assumption.js";
import { fishOfAllDates } from "../../run/season/fish-of-all-dates.js";
import { catchesByDate, daysLabel } from "../../run/season/tagged.js";
import { ofGear } from "../../selectivity/fit/described.js";
import { selectivity } from "../../selectivity/fit/index.js";
import { groupRule } from "../../sources/two-events/groups/assumption.js";
import { samplingBias } from "../../sources/two-events/sampling-bias/index.js";
import { measuredLengths, reportedLengthAtAge, reportedLengths } from "../whole-run/length-at-age.js";
import type { SampledFish } from "../whole-run/sample.js";
import { createSelectivityWeights, FIT_TAKEN_AS_EXACT, isCorrected } from "../whole-run/selectivity-weights.js";
import { testChanges } from "./changes.js";
import { chooseSample, hasDatedClasses } from "./choose-sample.js";
import { classTable, sampleOf } from "./class-table.js";
import { datedFish, finestTraits, fishToTest } from "./dated-fish.js";
import type { PeriodClasses, PeriodComposition } from "./result.js";
import { periodCompositionSection } from "./section.js";
import { shareOut } from "./share-out.js";

const [FEWEST_FISH, FEWEST_SOUND] = [2, 30];

export const periodComposition = defineCell({
  name: "periodComposition",
  title: "Composition by period",
  needs: "periods without groups, and fish with a date and a sex or age",
  isAlwaysPlaced: true,
  inputs: {
    periods,
    allDays: fishOfAllDates,
    selectivity,
    bias: optional(samplingBias),
    reported: optional(reportedLengths),
    groupRule,
    periodRule,
    alpha,
    intervalRule,
  },
  applies: ({ allDays, groupRule, periodRule }) =>
    !groupRule?.by &&
    periodRule?.sample !== "none" &&
    (!allDays || finestTraits(hasDatedClasses(allDays)) !== undefined),
  compute: (
    { periods, allDays, selectivity, bias, reported = [], periodRule, intervalRule: rule },
    notes,
  ): PeriodComposition => {
    const { season, side, members, breaks } = periods.internal;
    const fish = ofGear(allDays, selectivity.internal.gear ?? null, collectNotes());
    const { name, traits } = chooseSample(fish, periodRule.sample, side, bias, notes);
    const role = samplesOf(fish)[name];
    const catches = role && name !== "samples" ? catchesByDate(role) : at(season.stretches, 0).catches;
    const { weigherFor } = createSelectivityWeights(selectivity.internal, fish);
    const byStretch = (wanted: readonly Trait[], own = notes): SampledFish[][] => {
      const [sampled, weigh] = [datedFish(role, wanted), weigherFor(wanted, [name], own)];
      return shareOut(weigh ? sampled : [], season.stretches, catches, `fish of known ${joinWords(wanted)}`, own).map(
        (some) => some.map((one) => ({ ...one, weight: weigh?.(name, one) ?? 0 })).filter(({ weight }) => weight > 0),
      );
    };
    const strata = byStretch(traits);
    const thin = (least: number): string[] =>
      season.stretches.filter((_, k) => totalCount(at(strata, k)) < least).map(daysLabel);
    const isSampled = (k: number): boolean => totalCount(at(strata, k)) >= FEWEST_FISH;
    const mend = season.stretches.every(({ isPredicted }, k) => isPredicted || isSampled(k))
      ? "Those days are predicted: add the fish caught on them to their table, or"
      : "Move a boundary or a period's break, or";
    if (thin(FEWEST_FISH).length > 0)
      throw new AnalysisError(
        `${joinFirstFew(thin(FEWEST_FISH))} has fewer than ${FEWEST_FISH} fish of known ${joinWords(traits)}, so its fish cannot be divided. ${mend} set periods.sample to another sample, or to none for totals alone.`,
      );
    if (thin(FEWEST_SOUND).length > 0)
      notes.warn(
        `${joinFirstFew(thin(FEWEST_SOUND))} has fewer than ${formatCount(FEWEST_SOUND)} fish of known ${joinWords(traits)}, so its composition is rough.`,
      );
    if (selectivity.method !== null && isCorrected(selectivity.internal, fish, name)) notes.warn(FIT_TAKEN_AS_EXACT);

    const measured = datedFish(role, ["age", "length"]).some(({ days }) => days)
      ? byStretch(["age", "length"], collectNotes())
      : undefined;
    const describe = (label: string, positions: readonly number[]): PeriodClasses => {
      const own = selectStrata(season, positions);
      const lengths = positions.filter((k) => measured?.[k]?.length);
      // A printed summary cannot be divided, so it goes to the period that holds its middle day.
      const summaries = reported.filter(
        ({ days }) =>
          days &&
          own.stretches.some(
            ({ first, last }) => first <= (days.first + days.last) / 2 && (days.first + days.last) / 2 < last + 1,
          ),
      );
      return {
        name: label,
        ...classTable(
          sampleOf(
            positions.map((k) => at(strata, k)),
            own,
          ),
          strata.flat(),
          traits,
          rule,
        ),
        lengthAtAge:
          measured && lengths.length > 0
            ? measuredLengths(
                sampleOf(
                  lengths.map((k) => at(measured, k)),
                  selectStrata(season, lengths),
                ),
                rule.confidence,
                ({ age }) => age,
              )
            : reportedLengthAtAge(summaries, rule.confidence),
      };
    };
    const inSeason = fishToTest(role, traits).filter(({ days }) =>
      season.stretches.some(({ first, last }) => days && days.last >= first && days.first <= last),
    );
    return {
      from: name,
      internal: { strata, traits },
      each: periods.each.map((period, p) => describe(period.name, at(members, p))),
      season: describe("Season", members.flat()),
      changes: testChanges(
        inSeason,
        season.stretches.map(({ first }) => first),
        periods.each.map((period) => period.name),
        breaks,
        notes,
      ),
    };
  },
  section: (result, { alpha }) => periodCompositionSection(result, alpha),
});
