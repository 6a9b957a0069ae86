import { at, unique } from "../../../src/common/lists.js";
import type { Notes } from "../../../src/common/notes.js";
import { collectNotes, prefixed } from "../../../src/common/notes.js";
import { formatCount, formatFixed } from "../../../src/common/numbers.js";
import { joinFirstFew } from "../../../src/common/words.js";
import { defineNode, optional } from "../../../src/graph/node.js";
import type { Trait } from "../../../src/methods/selectivity/selection.js";
import { effectiveSize, hasVeryUnevenWeights } from "../../../src/stats/weighted-mean.js";
import { SAMPLE_NAMES } from "../../../src/tally/fish-set.js";
import { compositionSettings } from "../../common/composition-settings.js";
import type { SelectivityFinding } from "../../common/run-source.js";
import { runEstimate, runSamples, samplesChecked } from "../../run/adopted.js";
import { describedFish, keepGear } from "../../selectivity/fit/described-fish.js";
import { selectivity } from "../../selectivity/fit/index.js";
import { studyYears } from "../../selectivity/study-years.js";
import { chooseEvents } from "../engine/choose-events.js";
import { countSampled } from "../engine/sample.js";
import { createSelectivityWeights, isCorrected } from "../engine/selectivity-weights.js";
import type { ChosenSample } from "./choose-sample.js";
import { chooseRunSample, chooseSample, weightingDivision } from "./choose-sample.js";
import type { Sampling } from "./parts.js";
import { noteImbalance, sampleForSexRatio } from "./sex-balance.js";

type Choice = ChosenSample | undefined;

/** The samples that describe the sexes and ages of the run, or of one group. */
export interface SexAgeSamples {
  readonly sex: Choice;
  readonly age: Choice;
  readonly sexAge: Choice;
  /** Whether European ages and plain years are mixed, so that all are given as total ages. */
  readonly hasMixedAges: boolean;
}

/** Every choice behind the composition. Draws keep these choices, and vary only the counts, weights and sizes. */
export interface CompositionPlan extends SexAgeSamples {
  readonly length: Choice;
  readonly sexLength: Choice;
  readonly ageLength: Choice;
  readonly groups: readonly (SexAgeSamples & { readonly name: string })[];
  /** The year is null unless all the fish are from one. */
  readonly year: number | null;
  /** The width of a length class. */
  readonly bin: number;
  readonly weightedBy: readonly ("stratum" | "group")[];
  /** Whether a fitted selectivity weights any of the samples. */
  readonly isFitted: boolean;
  readonly isMarkingSelective: boolean;
}

export const compositionPlan = defineNode({
  name: "composition plan",
  inputs: {
    fish: describedFish,
    run: optional(runEstimate),
    runSamples: optional(runSamples),
    samplesChecked,
    selectivity,
    studyYears,
    settings: compositionSettings,
  },
  compute: (
    { fish, run, runSamples, selectivity: { internal: selectivity }, studyYears, settings },
    notes,
  ): CompositionPlan => {
    if (studyYears.length > 1) {
      notes.warn(
        `The fish are from ${joinFirstFew(studyYears)}, and are pooled without brood years. Choose one year with ${fish.events ? "include: {year: …}" : "composition.year"} if they are different runs.`,
      );
    }
    const weights = createSelectivityWeights(selectivity, fish);
    const withEvents = (
      sampling: Omit<Sampling, "events" | "weights">,
      findings: readonly SelectivityFinding[],
    ): Sampling => {
      const events = chooseEvents(sampling.settings.from, findings, sampling.run?.divisions[0]?.strata, sampling.notes);
      return { ...sampling, events, weights };
    };
    const groups = (runSamples?.groups ?? []).map((samples, group) => {
      const part = at(run?.groups ?? [], group);
      const { from = settings.from, recaptures = settings.recaptures } = samples.settings;
      const sampling = {
        fish: keepGear(samples.fish, selectivity.gear ?? null, collectNotes()),
        settings: { ...settings, from, recaptures },
        run: part,
        group,
        notes: prefixed(notes, `In the group ${part.name}: `),
      };
      return { name: part.name, ...withEvents(sampling, samples.findings) };
    });
    // Groups answer for the bias that the fish show when they are tested together.
    const findings = groups.length > 0 ? [] : (runSamples?.findings ?? []);
    const whole = withEvents({ fish, settings, run, group: null, notes }, findings);

    const samples = chooseSamples(whole, groups);
    const used = [samples.sex, samples.age, samples.sexAge, samples.length, samples.sexLength].flatMap(
      (sample) => sample?.from ?? [],
    );
    const isStratified = [whole, ...groups].some((sampling) =>
      SAMPLE_NAMES.some((name) => (weightingDivision(sampling.run, name)?.strata.labels.length ?? 0) > 1),
    );
    return {
      ...samples,
      year: studyYears.length === 1 ? at(studyYears, 0) : null,
      bin: settings.bin,
      weightedBy: [...(isStratified ? ["stratum" as const] : []), ...(groups.length > 0 ? ["group" as const] : [])],
      isFitted:
        selectivity.parameters.some(({ isFree }) => isFree) &&
        used.some((name) => isCorrected(selectivity, fish, name)),
      isMarkingSelective: weights.isMarkingSelective,
    };
  },
});

function chooseSamples(whole: Sampling, groups: readonly (Sampling & { readonly name: string })[]) {
  const choose = (...traits: Trait[]) => {
    const byGroup = groups.map((group) => chooseSample(traits, group));
    return { byGroup, ofRun: chooseRunSample(traits, whole, byGroup) };
  };
  const sexed = choose("sex");
  const sex = sampleForSexRatio(sexed.ofRun, whole);
  const [aged, sexedAndAged] = [choose("age"), choose("sex", "age")];
  const [length, sexLength] = [choose("length").ofRun, choose("sex", "length").ofRun];

  for (const [trait, sample] of Object.entries({ sex, age: aged.ofRun, length }))
    warnOfSmallSample(sample, trait, whole.notes);
  noteImbalance(sexedAndAged.ofRun, "age", sex, whole);
  noteImbalance(sexLength, "length", sex, whole);
  const hasMixedAges = mixesAgeNotations(aged.ofRun);
  if (hasMixedAges)
    whole.notes.warn(
      "Some ages are European and some in plain years, so all are given as total ages. Check each source's ages.",
    );
  return {
    sex,
    age: aged.ofRun,
    sexAge: sexedAndAged.ofRun,
    hasMixedAges,
    length,
    sexLength,
    ageLength: choose("age", "length").ofRun,
    groups: groups.map((group, index) => ({
      name: group.name,
      // The whole run has given every note that a group would.
      sex: sampleForSexRatio(sexed.byGroup[index], { ...group, notes: collectNotes() }),
      age: aged.byGroup[index],
      sexAge: sexedAndAged.byGroup[index],
      hasMixedAges: mixesAgeNotations(aged.byGroup[index]),
    })),
  };
}

function mixesAgeNotations(sample: Choice): boolean {
  return unique(sample?.fish.map(({ age }) => age?.includes(".")) ?? []).length > 1;
}

const SMALLEST_SOUND_SAMPLE = 30;

function warnOfSmallSample(sample: Choice, trait: string, notes: Notes): void {
  if (!sample) return;
  const [size, effective] = [countSampled(sample), effectiveSize(sample.fish)];
  if (size < SMALLEST_SOUND_SAMPLE) {
    notes.warn(
      `The ${trait} of only ${formatCount(size)} fish is known, so that composition is rough${size <= 1 ? " and has no SE" : ""}.`,
    );
  } else if (hasVeryUnevenWeights(size, effective)) {
    notes.warn(
      `A few heavily weighted fish carry the composition by ${trait}: the ${formatCount(size)} sampled are worth about ${formatFixed(effective, 0)}.`,
    );
  }
}
