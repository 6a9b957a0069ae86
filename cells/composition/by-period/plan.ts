import { AnalysisError } from "../../../src/common/errors.js";
import type { Notes } from "../../../src/common/notes.js";
import { collectNotes } from "../../../src/common/notes.js";
import { defineNode } from "../../../src/graph/node.js";
import type { SampleName } from "../../../src/tally/fish-set.js";
import { SAMPLE_WORDS } from "../../common/names.js";
import type { Timing } from "../../common/run-estimate.js";
import { periods } from "../../run/periods/index.js";
import { periodRule } from "../../run/season/assumption.js";
import { fishOfAllDates } from "../../run/season/fish-of-all-dates.js";
import { keepGear } from "../../selectivity/fit/described-fish.js";
import { selectivity } from "../../selectivity/fit/index.js";
import { finestTraits } from "../engine/dated-fish.js";
import { joinSamples, selectPeriod } from "../engine/join-and-select.js";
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
  /**
   * The periods have `shared` the whole run's sample, or have their own, which is `matched` to its classes. Without a
   * break, the estimated days are `undivided`.
   */
  readonly sharing: "shared" | "matched" | "undivided";
  /** How any predicted days are described. Without them, the season's classes are those of the whole run. */
  readonly predictedDays: "sampled" | "borrowed" | null;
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
  compute: (
    { periods, plan, dated, populations, allDates, selectivity: { internal: selectivity }, periodRule },
    notes,
  ): PeriodPlan => {
    const { timing, breaks } = periods.internal;
    const withAllDates = { ...populations.whole, fish: keepGear(allDates, selectivity.gear ?? null, collectNotes()) };
    const chosen = dated.each[0] ?? choosePeriodSample(withAllDates, periodRule.sample, timing);
    if (dated.problem)
      throw new AnalysisError(
        `${dated.problem} Move a period's break, or set periods.sample to another sample, or to none for totals alone.`,
      );
    if (!chosen || (breaks.length > 0 && dated.each.length === 0))
      throw new AnalysisError(
        `periods.sample is ${periodRule.sample}, but no such fish has a date with its sex or age. Choose another.`,
      );
    const sample = { name: chosen.name, traits: chosen.traits };
    const sharing = dated.each.length === 0 ? "undivided" : dated.describeWholeRun ? "shared" : "matched";
    if (sharing === "matched") noteMatching(sample.name, timing, notes);

    const estimated = sampleEstimatedDays(
      plan,
      dated,
      populations,
      createSelectivityWeights(selectivity, populations.whole.fish),
      notes,
    );
    const each = periods.each.map((_, period) => inPeriod(estimated, period));
    const weighting = weightPredictedDays(periods.internal, withAllDates.fish, sample.name);
    if (!weighting) return { sample, sharing, each, season: estimated, predictedDays: null };

    // The fish of the predicted days are in no group, and as they stand would lean toward those caught most.
    const weights = createSelectivityWeights(selectivity, withAllDates.fish);
    const own =
      populations.groups.length > 0
        ? undefined
        : samplePredictedDays(withAllDates, sample, weighting, weights, plan.keys);
    const isSampled = own && (["sex", "age", "sexAge"] as const).every((kind) => own[kind] || !estimated[kind]);
    const last = each.findLastIndex(({ sex, age }) => sex ?? age);
    if (!isSampled)
      notes.warn(
        "unsampled-prediction",
        `The predicted days have no sample that can describe them, so their fish are taken to be like those of the estimated days${breaks.length > 0 ? ` in "${periods.each[last]?.name}"` : ""}. The SEs do not allow for any change with the date.`,
      );
    const predicted = isSampled
      ? mapSamples((kind) => estimated[kind] && own[kind])
      : borrowForPredictedDays(each[last], weighting);
    return {
      sample,
      sharing,
      each: each.map((samples, period) => join(samples, inPeriod(predicted, period))),
      season: join(estimated, predicted),
      predictedDays: isSampled ? "sampled" : "borrowed",
    };
  },
});

function inPeriod(samples: PeriodSamples, period: number): PeriodSamples {
  return mapSamples((kind) => samples[kind] && selectPeriod(samples[kind], period));
}

function join(...parts: readonly PeriodSamples[]): PeriodSamples {
  return mapSamples((kind) => {
    const samples = parts.flatMap((part) => part[kind] ?? []);
    return samples.length > 0 ? joinSamples(samples) : undefined;
  });
}

function noteMatching(name: SampleName, { datedBy }: Timing, notes: Notes): void {
  notes.info(
    `The periods are described by ${SAMPLE_WORDS[name]}, which are weighted to sum to the classes of the whole run.`,
  );
  if (name !== "samples" && name !== datedBy && (datedBy === "marks" || datedBy === "examined"))
    notes.warn(
      "sample-of-other-dates",
      `The strata run by the dates of ${SAMPLE_WORDS[datedBy]}, and are described by ${SAMPLE_WORDS[name]} of the same dates. That is right only if fish pass quickly between the events.`,
    );
}
