import { at, pick } from "../../../src/common/lists.js";
import { collectNotes } from "../../../src/common/notes.js";
import { joinWords } from "../../../src/common/words.js";
import { optional } from "../../../src/graph/node.js";
import type { Days } from "../../../src/methods/run/season.js";
import { overlap } from "../../../src/methods/run/season.js";
import { defineCell } from "../../../src/notebook/cell.js";
import type { LengthSummary } from "../../../src/read/length-summaries.js";
import type { KnownEstimate } from "../../../src/stats/estimate.js";
import { samplesByName } from "../../../src/tally/trait-counts.js";
import { alpha } from "../../common/assumptions.js";
import { periods } from "../../run/periods/index.js";
import { fishOfAllDates } from "../../run/season/fish-of-all-dates.js";
import { correctedGear } from "../../selectivity/fit/assumption.js";
import { keepGear } from "../../selectivity/fit/described-fish.js";
import { testChanges } from "../engine/changes.js";
import type { ClassTable, SexAge } from "../engine/class-table.js";
import { classTable } from "../engine/class-table.js";
import { datedFish, fishToTest } from "../engine/dated-fish.js";
import { withFitError } from "../engine/fit-error.js";
import { measuredLengths, reportedLengthAtAge, reportedLengths } from "../engine/length-at-age.js";
import { countSampled } from "../engine/sample.js";
import type { Share } from "../engine/shares.js";
import { ageClassIn } from "../whole-run/describe.js";
import { composition } from "../whole-run/index.js";
import type { Composition } from "../whole-run/result.js";
import { runShareOptions } from "../whole-run/share-options.js";
import { noteSplitRanges, warnOfThinSamples } from "./notes.js";
import { periodPlan } from "./plan.js";
import type { PeriodClasses, PeriodComposition } from "./result.js";
import type { PeriodSamples } from "./samples.js";
import { periodCompositionSection } from "./section.js";

export const periodComposition = defineCell({
  name: "periodComposition",
  title: "Composition by period",
  needs: "periods, and fish with a date and a sex or age",
  isAlwaysPlaced: true,
  inputs: {
    plan: periodPlan,
    periods,
    composition,
    options: runShareOptions,
    allDates: fishOfAllDates,
    gear: correctedGear,
    reported: optional(reportedLengths),
    alpha,
  },
  compute: ({ plan, periods, composition, options, allDates, gear, reported = [] }, notes): PeriodComposition => {
    const { season, members, breaks } = periods.internal;
    const { confidence } = options.rule;
    const ageOfFish = ageClassIn(composition.internal);
    const describe = (
      name: string,
      samples: PeriodSamples,
      total: KnownEstimate,
      strata: readonly Days[],
    ): PeriodClasses => {
      const finest = samples.sexAge ?? samples.age ?? samples.sex;
      const periodOptions = { ...options, skewedAs: undefined, totals: [total, ...(options.totals ?? [])] };
      const isWholeRun = strata.length === season.strata.length && plan.predictedDays === null;
      const classes = classTable(samples, plan.season, ageOfFish, periodOptions);
      const lengthAtAge = samples.ageLength
        ? measuredLengths(withFitError(samples.ageLength, options.fit), confidence, (fish) => ageOfFish(fish).age)
        : reportedLengthAtAge(summariesWithin(reported, strata), confidence);
      return {
        name,
        n: finest ? countSampled(finest) : 0,
        ...(isWholeRun ? asInWholeRun(classes, composition) : classes),
        lengthAtAge,
      };
    };
    const each = periods.each.map(({ name, total }, period) =>
      describe(name, at(plan.each, period), total, pick(season.strata, at(members, period))),
    );
    const { name, traits } = plan.sample;
    warnOfThinSamples(plan, each, season.strata, notes);

    const sampled = samplesByName(keepGear(allDates, gear, collectNotes()))[name];
    const inSeason = fishToTest(sampled, traits).filter(({ days }) =>
      season.strata.some((stratum) => days && overlap(stratum, days) > 0),
    );
    if (plan.sharing !== "undivided")
      noteSplitRanges(datedFish(sampled, traits), season.strata, joinWords(traits), notes);
    const starts = season.strata.map(({ first }) => first);
    return {
      from: name,
      each,
      season: describe("Season", plan.season, periods.total, season.strata),
      changes: testChanges(
        inSeason,
        starts,
        periods.each.map((period) => period.name),
        breaks,
        notes,
      ),
      internal: { sharing: plan.sharing, predictedDays: plan.predictedDays },
    };
  },
  section: (result, { alpha }) => periodCompositionSection(result, alpha),
});

/** Gives each class the estimates that the whole run has for it, so that one number has one SE and one interval. */
function asInWholeRun(classes: ClassTable, whole: Composition): ClassTable {
  const match = <Row extends Share & SexAge>(rows: readonly Row[], ofRun: readonly (Share & SexAge)[]): Row[] =>
    rows.map((row) => {
      const { proportion, abundance } = ofRun.find(({ sex, age }) => sex === row.sex && age === row.age) ?? row;
      return Math.abs(proportion.value - row.proportion.value) < 1e-8 ? { ...row, proportion, abundance } : row;
    });
  return {
    bySexAge: match(classes.bySexAge, whole.bySexAge),
    byAge: match(classes.byAge, whole.byAge),
    bySex: match(classes.bySex, whole.bySex),
  };
}

/** A printed summary cannot be divided, so it goes to the stratum that holds its middle day. */
function summariesWithin(summaries: readonly LengthSummary[], strata: readonly Days[]): LengthSummary[] {
  return summaries.filter(({ days }) => {
    const middle = days ? (days.first + days.last) / 2 : Number.NaN;
    return strata.some(({ first, last }) => first <= middle && middle < last + 1);
  });
}
