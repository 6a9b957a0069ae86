import { at } from "../../../src/common/lists.js";
import type { Notes } from "../../../src/common/notes.js";
import type { Trait } from "../../../src/methods/selectivity/selection.js";
import { isByPeriod, joinSamples } from "../engine/join-and-select.js";
import { applyKey } from "../engine/key.js";
import type { ChosenSample, TraitSamples } from "../engine/run-sample.js";
import type { SelectivityWeights } from "../engine/selectivity-weights.js";
import type { KeyedSamples } from "../whole-run/apply-keys.js";
import { chooseSample } from "../whole-run/choose-sample.js";
import type { CompositionPlan } from "../whole-run/plan.js";
import type { Populations } from "../whole-run/populations.js";
import { createSampling, listParts } from "../whole-run/populations.js";
import { findScope } from "../whole-run/sex-balance.js";
import type { DatedSamples } from "./dated-samples.js";

/** The samples behind one period's tables, or the season's. */
export type PeriodSamples = Pick<TraitSamples, "sex" | "age" | "sexAge" | "sexLength" | "ageLength">;

export function mapSamples(change: (kind: keyof PeriodSamples) => ChosenSample | undefined): PeriodSamples {
  return {
    sex: change("sex"),
    age: change("age"),
    sexAge: change("sexAge"),
    sexLength: change("sexLength"),
    ageLength: change("ageLength"),
  };
}

export function forPeriods(samples: KeyedSamples): PeriodSamples {
  return mapSamples((kind) => (kind === "sexLength" ? samples.forMeans[kind] : samples[kind]));
}

/** Gives samples of the estimated days, divided by period, whose classes sum to those of the whole run. */
export function sampleEstimatedDays(
  plan: CompositionPlan,
  dated: DatedSamples,
  populations: Populations,
  weights: SelectivityWeights,
  notes: Notes,
): PeriodSamples {
  if (dated.each.length === 0) return forPeriods(plan);
  if (dated.describeWholeRun) return keepByPeriod(forPeriods(plan));

  const samplings = listParts(populations).map((part, position) =>
    createSampling(part, weights, notes, { ...at(dated.each, position), isExclusive: true }),
  );
  const inParts = (traits: readonly Trait[]): ChosenSample | undefined => {
    const samples = samplings.map((sampling) => chooseSample(traits, sampling));
    return samples.every(isByPeriod) ? joinSamples(samples) : undefined;
  };
  const [sexAge, age, sex] = [inParts(["sex", "age"]), inParts(["age"]), inParts(["sex"])];
  const matchRun = (
    sample: ChosenSample | undefined,
    ofRun: ChosenSample | undefined,
    bySex: boolean,
    byAge: boolean,
  ) => {
    if (!sample || !ofRun || findScope(ofRun, plan.sex) !== "run") return sample;
    return applyKey(sample, ofRun, { bySex, byAge, lengths: null }).sample;
  };
  const joint = matchRun(sexAge, plan.sexAge, true, true);
  return {
    sexAge: joint,
    age: joint ?? matchRun(age, plan.age, false, true),
    sex: joint ?? matchRun(sex, plan.sex, true, false),
    sexLength: inParts(["sex", "length"]),
    ageLength: inParts(["age", "length"]),
  };
}

/** A trait whose own sample is not divided by period is taken from the table by sex and age, which sums to it. */
function keepByPeriod(samples: PeriodSamples): PeriodSamples {
  const kept = mapSamples((kind) => (isByPeriod(samples[kind]) ? samples[kind] : undefined));
  const joint = findScope(kept.sexAge, samples.sex) === "run" ? kept.sexAge : undefined;
  return { ...kept, sex: kept.sex ?? joint, age: kept.age ?? joint };
}
