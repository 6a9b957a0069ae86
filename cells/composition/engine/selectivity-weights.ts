import { isEqual } from "../../../src/common/equal.js";
import { cacheByOwner } from "../../../src/common/memoise.js";
import type { Notes } from "../../../src/common/notes.js";
import { collectNotes } from "../../../src/common/notes.js";
import { capitalize, joinWords } from "../../../src/common/words.js";
import { meanWeight } from "../../../src/methods/selectivity/mean-weight.js";
import type { Selection, Trait } from "../../../src/methods/selectivity/selection.js";
import type { StudyData } from "../../../src/tally/fish-set.js";
import { SAMPLE_NAMES, type SampleName } from "../../../src/tally/fish-set.js";
import { samplesByName, tallyTraits } from "../../../src/tally/trait-counts.js";
import { SAMPLE_WORDS } from "../../common/names.js";
import type { AppliedSelectivity } from "../../selectivity/fit/adjustments.js";
import { holdsGear } from "../../selectivity/fit/described-fish.js";
import type { Selectivity } from "../../selectivity/fit/result.js";
import { type SelectivityRule, traitsInRule } from "../../selectivity/fit/rule.js";
import type { TablesBySample } from "../../selectivity/fit/weights.js";
import { createFishWeight, type FishWeight, rulesFor } from "../../selectivity/fit/weights.js";
import type { Reweighting, Sample, SampledFish, SelectivityCoverage } from "./sample.js";

/** The part of a selectivity that weights a fish. */
export type Selections = Pick<AppliedSelectivity, "selection" | "byLength">;

export interface SelectivityWeights {
  /** Gives the weights of the named samples in a composition by the traits, or undefined if it cannot be corrected. */
  weightsFor(traits: readonly Trait[], from: readonly SampleName[], notes: Notes): FishWeight | undefined;
  /** Lets draws weight the sample's fish again, if the selectivity was fitted and so can be refitted. */
  reweighable<Chosen extends Sample>(sample: Chosen, traits: readonly Trait[], from: readonly SampleName[]): Chosen;
  /** Whether marking was selective, which makes the second event's unmarked fish an uneven sample. */
  readonly isMarkingSelective: boolean;
  /** Whether no selectivity is fitted or assumed, so that every fish has the same weight. */
  readonly isEven: boolean;
}

export function isCorrected({ gear }: Selectivity["internal"], fish: StudyData, name: SampleName): boolean {
  return gear === undefined || holdsGear(samplesByName(fish)[name], gear);
}

// A slider changes neither the fish nor the fit, so what is made from those is kept from one edit to the next.
const talliedSamples = cacheByOwner<ReturnType<TablesBySample>>();
const allTables = cacheByOwner<Reweighting["tables"]>();
const lastPlans = new WeakMap<Selections, { how: Reweighting; plan: ReturnType<typeof planWeights> }>();

export function createSelectivityWeights(selectivity: Selectivity["internal"], fish: StudyData): SelectivityWeights {
  const { rules, gear, reference = "", selection, parameters } = selectivity;
  const samples = samplesByName(fish);
  const tablesBySample = (name: SampleName) =>
    talliedSamples(fish, name, () => samples[name]?.margins.map((margin) => tallyTraits(margin)) ?? []);
  const coverage = {
    rules,
    gear,
    corrected: SAMPLE_NAMES.filter((name) => isCorrected(selectivity, fish, name)),
    ofReference: selection ? SAMPLE_NAMES.filter((name) => holdsGear(samples[name], reference)) : [],
  };
  return {
    ...planWeights(selectivity, coverage, tablesBySample),
    reweighable(sample, traits, from) {
      if (!parameters.some(({ isFree }) => isFree)) return sample;
      const tables = allTables(fish, null, () => new Map(SAMPLE_NAMES.map((name) => [name, tablesBySample(name)])));
      return { ...sample, reweighting: { ...coverage, tables, traits, from } };
    },
  };
}

/** Weights each fish of a sample under another selectivity, by the rules that weighted it first. */
export function weighAgain(fish: readonly SampledFish[], how: Reweighting, selectivity: Selections): number[] {
  const last = lastPlans.get(selectivity);
  const isSame = last && isEqual({ ...last.how, traits: how.traits, from: how.from }, how);
  const plan = isSame ? last.plan : planWeights(selectivity, how, (name) => how.tables.get(name) ?? []);
  lastPlans.set(selectivity, { how, plan });
  const weigh = plan.weightsFor(how.traits, how.from, collectNotes());
  return fish.map((tally) => weigh?.(tally.from ?? "samples", tally) ?? 1);
}

function planWeights(
  { selection, byLength }: Selections,
  { rules: relative, gear, corrected, ofReference }: SelectivityCoverage,
  tablesBySample: TablesBySample,
): Omit<SelectivityWeights, "reweighable"> {
  const isKnownTogether = (traits: readonly Trait[]): boolean =>
    SAMPLE_NAMES.flatMap(tablesBySample).some((table) =>
      table.some((tally) => traits.every((trait) => tally[trait] !== null)),
    );

  const weightBy = (chosen: Selection | undefined): { rules: SelectivityRule[]; weigh: FishWeight } => {
    const ruleFor = (event: SampleName): SelectivityRule[] =>
      chosen
        ? [{ event, selection: chosen, value: gear === undefined ? 1 : meanWeight(chosen, tablesBySample(event)) }]
        : [];
    const rules = [...relative, ...corrected.flatMap(ruleFor)];
    return { rules, weigh: createFishWeight(rules, tablesBySample) };
  };
  const adopted = weightBy(selection);
  const byCurve = byLength && byLength !== selection ? weightBy(byLength) : undefined;

  const weightsFor: SelectivityWeights["weightsFor"] = (traits, from, notes) => {
    const subject = `The composition by ${joinWords(traits)}`;
    for (const name of selection ? from.filter((sample) => !corrected.includes(sample)) : []) {
      const lead = `${capitalize(SAMPLE_WORDS[name])} are not corrected for selectivity`;
      if (ofReference.includes(name)) notes.info(`${lead}, since they are the reference's.`);
      else if (corrected.some((other) => other !== "samples"))
        notes.info(`${lead}, since "${gear}" did not catch them.`);
      else
        notes.warn(
          "unknown-gear",
          `${lead}, since no table says that "${gear}" caught them. If it did, add set: {gear: ${gear}} to their source.`,
        );
    }
    // A fish can borrow a weight only through a table that has both the traits asked for and those of the rule.
    const unlinked = from
      .flatMap((name) => rulesFor(name, adopted.rules))
      .filter((rule) => !isKnownTogether([...traits, ...traitsInRule(rule)]));
    const [first] = unlinked;
    if (!first) return adopted.weigh;
    const isFitted = unlinked.some((rule) => rule.selection);
    if (isFitted && byCurve && traits.includes("length")) {
      notes.info(`${subject} is corrected by the Pearson curve, since no table gives those lengths with their ages.`);
      return byCurve.weigh;
    }
    if (!isKnownTogether(traitsInRule(first))) return adopted.weigh;
    const missingLink = `no table gives it together with ${joinWords(traitsInRule(first))}, on which the selectivity turns`;
    notes.warn(
      "uncorrected-fish",
      isFitted
        ? `${subject} is left out: ${missingLink}.`
        : `${subject} is corrected only in part, if at all: ${missingLink}.`,
    );
    return isFitted ? undefined : adopted.weigh;
  };
  const isMarkingRule = (rule: SelectivityRule): boolean =>
    rule.selection ? gear !== undefined : rule.event === "marks";
  return {
    weightsFor,
    isEven: !selection && !byLength && relative.length === 0,
    isMarkingSelective: rulesFor("marks", adopted.rules).some(isMarkingRule),
  };
}
