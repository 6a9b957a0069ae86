import { AnalysisError } from "../../../src/common/errors.js";
import { at } from "../../../src/common/lists.js";
import type { Notes } from "../../../src/common/notes.js";
import { collectNotes } from "../../../src/common/notes.js";
import { defineNode } from "../../../src/graph/node.js";
import { catchesByDate } from "../../../src/tally/by-stratum.js";
import type { SampleName } from "../../../src/tally/fish-set.js";
import { samplesByName } from "../../../src/tally/trait-counts.js";
import { SAMPLE_WORDS } from "../../common/names.js";
import type { Timing } from "../../common/run-estimate.js";
import { periods } from "../../run/periods/index.js";
import { periodRule } from "../../run/season/assumption.js";
import { fishOfAllDates } from "../../run/season/fish-of-all-dates.js";
import { keepGear } from "../../selectivity/fit/described-fish.js";
import { selectivity } from "../../selectivity/fit/index.js";
import { finestTraits } from "../engine/dated-fish.js";
import type { ChosenSample } from "../engine/run-sample.js";
import { joinSamples, selectPeriod } from "../engine/run-sample.js";
import { createSelectivityWeights } from "../engine/selectivity-weights.js";
import { compositionPlan } from "../whole-run/plan.js";
import { populations } from "../whole-run/populations.js";
import type { PeriodSample } from "./choose-sample.js";
import { choosePeriodSample, hasDatedClasses } from "./choose-sample.js";
import { datedSamples } from "./dated-samples.js";
import { borrowForPredictedDays, samplePredictedDays, weightPredictedDays } from "./predicted-days.js";
import type { PeriodSamples } from "./samples.js";
import { mapSamples, sampleEstimatedDays } from "./samples.js";

export interface PeriodPlan {
  /** The sample that is divided by period, and what is known of its fish. */
  readonly sample: PeriodSample;
  readonly each: readonly PeriodSamples[];
  readonly season: PeriodSamples;
  /** Whether the season is the estimated run and no more, so that its classes are those of the whole run. */
  readonly isWholeRun: boolean;
}

/** The samples that describe each period and the season. */
export const periodPlan = defineNode({
  name: "plan of the periods' composition",
  inputs: {
    periods,
    plan: compositionPlan,
    dated: datedSamples,
    populations,
    allDates: fishOfAllDates,
    selectivity,
    periodRule,
  },
  applies: ({ allDates, dated, periodRule }) =>
    periodRule?.sample !== "none" &&
    !(dated?.problem && periodRule?.sample === "auto") &&
    (!allDates || finestTraits(hasDatedClasses(allDates)) !== undefined),
  compute: ({ periods, plan, dated, populations, allDates, selectivity, periodRule }, notes): PeriodPlan => {
    const { timing, breaks } = periods.internal;
    const fish = keepGear(allDates, selectivity.internal.gear ?? null, collectNotes());
    const withAllDates = { ...populations.whole, fish };
    const sample = dated.each[0] ?? choosePeriodSample(withAllDates, periodRule.sample, timing);
    if (dated.problem)
      throw new AnalysisError(
        `${dated.problem} Move a period's break, or set periods.sample to another sample, or to none for totals alone.`,
      );
    if (!sample || (breaks.length > 0 && dated.each.length === 0))
      throw new AnalysisError(
        `periods.sample is ${periodRule.sample}, but no such fish has a date with its sex or age. Choose another.`,
      );
    const { name, traits } = sample;
    if (dated.each.length > 0 && !dated.describeWholeRun) noteBorrowedTiming(name, timing, notes);

    const estimated = sampleEstimatedDays(
      plan,
      dated,
      populations,
      createSelectivityWeights(selectivity.internal, populations.whole.fish),
      notes,
    );
    const inPeriods = periods.each.map((_, period) =>
      mapSamples((kind) => estimated[kind] && selectPeriod(estimated[kind], period)),
    );
    const set = samplesByName(fish)[name];
    const weighting = weightPredictedDays(
      periods.internal,
      set && name !== "samples" ? catchesByDate(set) : timing.catches,
    );
    if (!weighting) return { sample: { name, traits }, each: inPeriods, season: estimated, isWholeRun: true };

    // The fish of the predicted days are in no group, and as they stand would lean toward those caught most.
    const weights = createSelectivityWeights(selectivity.internal, fish);
    const own =
      populations.groups.length > 0
        ? undefined
        : samplePredictedDays(withAllDates, sample, weighting, weights, plan.keys);
    const last = inPeriods.findLastIndex(({ sex, age }) => sex ?? age);
    const isLacking = (kind: "sex" | "age" | "sexAge"): boolean => estimated[kind] !== undefined && !own?.[kind];
    const isBorrowed = !own || isLacking("sex") || isLacking("age") || isLacking("sexAge");
    if (isBorrowed)
      notes.warn(
        `The predicted days have no sample that can describe them, so their fish are taken to be like those of ${breaks.length > 0 ? `the rest of "${at(periods.each, last).name}"` : "the days that were estimated"}. The SEs do not allow for any change with the date.`,
      );
    const predicted = mapSamples((kind) => {
      const lender = inPeriods[last]?.[kind];
      return isBorrowed
        ? kind === "ageLength"
          ? undefined
          : lender && borrowForPredictedDays(lender, weighting)
        : estimated[kind] && own?.[kind];
    });
    const join = (parts: readonly (ChosenSample | undefined)[]): ChosenSample | undefined =>
      parts.some(Boolean) ? joinSamples(parts.filter((part) => part !== undefined)) : undefined;
    return {
      sample: { name, traits },
      each: inPeriods.map((samples, period) =>
        mapSamples((kind) => join([samples[kind], predicted[kind] && selectPeriod(predicted[kind], period)])),
      ),
      season: mapSamples((kind) => join([estimated[kind], predicted[kind]])),
      isWholeRun: false,
    };
  },
});

function noteBorrowedTiming(name: SampleName, { datedBy }: Timing, notes: Notes): void {
  notes.info(
    `The whole run is described otherwise, so ${SAMPLE_WORDS[name]} of each period are weighted to sum to its classes.`,
  );
  if (name !== "samples" && name !== datedBy && (datedBy === "marks" || datedBy === "examined"))
    notes.warn(
      `The strata run by the dates of ${SAMPLE_WORDS[datedBy]}, and are described by ${SAMPLE_WORDS[name]} of the same dates. That is right only if fish pass quickly between the events.`,
    );
}
