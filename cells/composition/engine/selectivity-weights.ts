import { sumOf, totalCount } from "../../../src/common/lists.js";
import { memoise } from "../../../src/common/memoise.js";
import type { Notes } from "../../../src/common/notes.js";
import { collectNotes } from "../../../src/common/notes.js";
import { capitalize, joinWords } from "../../../src/common/words.js";
import {
  type FishCount,
  type Selection,
  selectivityOf,
  type Trait,
} from "../../../src/methods/selectivity/selection.js";
import type { StudyData } from "../../../src/tally/fish-set.js";
import { SAMPLE_NAMES, type SampleName } from "../../../src/tally/fish-set.js";
import { samplesByName, tallyTraits } from "../../../src/tally/trait-counts.js";
import { SAMPLE_WORDS } from "../../common/names.js";
import { holdsGear } from "../../selectivity/fit/described-fish.js";
import type { Selectivity } from "../../selectivity/fit/result.js";
import { type Rule, traitsOf } from "../../selectivity/fit/rule.js";
import type { TablesBySample } from "../../selectivity/fit/weights.js";
import { createFishWeight, type FishWeight, rulesFor } from "../../selectivity/fit/weights.js";
import type { Sample } from "./sample.js";

export interface SelectivityWeights {
  /** Gives the weights for a composition by the traits from the named samples, or undefined if it cannot be corrected. */
  weightsFor(traits: readonly Trait[], from: readonly SampleName[], notes: Notes): FishWeight | undefined;
  /** Lets draws weight the sample's fish again, under a selectivity that has been refitted. */
  reweighable(sample: Sample, traits: readonly Trait[], from: readonly SampleName[]): Sample;
  /** Whether the marks have a selectivity of their own, which makes the second event's unmarked fish an uneven sample. */
  readonly isMarkingSelective: boolean;
}

export const FIT_TAKEN_AS_EXACT =
  "These standard errors and intervals take the fitted selectivity as exact, and so are too small. The bounds on the corrected series allow for its error, as does uncertainty: true.";

export function isCorrected({ gear }: Selectivity["internal"], fish: StudyData, name: SampleName): boolean {
  return gear === undefined || holdsGear(samplesByName(fish)[name], gear);
}

export function createSelectivityWeights(selectivity: Selectivity["internal"], fish: StudyData): SelectivityWeights {
  const samples = samplesByName(fish);
  const tablesOf = memoise((name: SampleName) => samples[name]?.margins.map((margin) => tallyTraits(margin)) ?? []);
  return {
    ...planWeights(selectivity, fish, tablesOf),
    reweighable: (sample, traits, from) => ({
      ...sample,
      weightsUnder(refit) {
        const weigh = planWeights({ ...selectivity, ...refit }, fish, tablesOf).weightsFor(
          traits,
          from,
          collectNotes(),
        );
        return sample.fish.map((tally) => weigh?.(tally.from ?? "samples", tally) ?? 1);
      },
    }),
  };
}

function planWeights(
  selectivity: Selectivity["internal"],
  fish: StudyData,
  tablesOf: TablesBySample,
): Omit<SelectivityWeights, "reweighable"> {
  const { rules: relative, selection, byLength, gear, reference = "" } = selectivity;
  const samples = samplesByName(fish);
  const isKnownTogether = (traits: readonly Trait[]): boolean =>
    SAMPLE_NAMES.flatMap(tablesOf).some((table) =>
      table.some((tally) => traits.every((trait) => tally[trait] !== null)),
    );
  const corrected = SAMPLE_NAMES.filter((name) => isCorrected(selectivity, fish, name));

  const weightBy = (chosen: Selection | undefined): { rules: Rule[]; weigh: FishWeight } => {
    const ruleFor = (event: SampleName): Rule[] =>
      chosen ? [{ event, selection: chosen, value: gear === undefined ? 1 : meanWeight(chosen, tablesOf(event)) }] : [];
    const rules = [...relative, ...corrected.flatMap(ruleFor)];
    return { rules, weigh: createFishWeight(rules, tablesOf) };
  };
  const adopted = weightBy(selection);
  const byCurve = byLength && byLength !== selection ? weightBy(byLength) : undefined;

  const weightsFor: SelectivityWeights["weightsFor"] = (traits, from, notes) => {
    const subject = `The composition by ${joinWords(traits)}`;
    for (const name of selection ? from.filter((sample) => !corrected.includes(sample)) : []) {
      const lead = `${capitalize(SAMPLE_WORDS[name])} are not corrected for selectivity`;
      if (holdsGear(samples[name], reference)) notes.info(`${lead}, since they are the reference's.`);
      else if (corrected.some((other) => other !== "samples"))
        notes.info(`${lead}, since "${gear}" did not catch them.`);
      else
        notes.warn(
          `${lead}, since no table says that "${gear}" caught them. If it did, add set: {gear: ${gear}} to their source.`,
        );
    }
    // A weight can be borrowed from like fish only through a table that has both what is asked and what it turns on.
    const unlinked = from
      .flatMap((name) => rulesFor(name, adopted.rules))
      .filter((rule) => !isKnownTogether([...traits, ...traitsOf(rule)]));
    const [first] = unlinked;
    if (!first) return adopted.weigh;
    const isFitted = unlinked.some((rule) => rule.selection);
    if (isFitted && byCurve && traits.includes("length")) {
      notes.info(`${subject} is corrected by the Pearson curve, since no table gives those lengths with their ages.`);
      return byCurve.weigh;
    }
    if (!isKnownTogether(traitsOf(first))) return adopted.weigh;
    const lack = `no table gives it together with ${joinWords(traitsOf(first))}, on which the selectivity turns`;
    notes.warn(
      isFitted ? `${subject} is left out: ${lack}.` : `${subject} is corrected only in part, if at all: ${lack}.`,
    );
    return isFitted ? undefined : adopted.weigh;
  };
  const isOfMarking = (rule: Rule): boolean => (rule.selection ? gear !== undefined : rule.event === "marks");
  return { weightsFor, isMarkingSelective: rulesFor("marks", adopted.rules).some(isOfMarking) };
}

/** Dividing by this keeps a corrected sample from outweighing an uncorrected one with which it is pooled. */
function meanWeight(selection: Selection, tables: readonly (readonly FishCount[])[]): number {
  const weighable = (table: readonly FishCount[]) =>
    table.filter((tally) => (selectivityOf(selection, tally) ?? 0) > 0);
  const fish = tables.map(weighable).find(({ length }) => length > 0) ?? [];
  return sumOf(fish, (tally) => tally.count / (selectivityOf(selection, tally) ?? 1)) / totalCount(fish) || 1;
}
