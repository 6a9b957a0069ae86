import { AnalysisError } from "../../../src/common/errors.js";
import { collectNotes, type Notes } from "../../../src/common/notes.js";
import type { Trait } from "../../../src/methods/selectivity/selection.js";
import type { StudyData } from "../../../src/tally/fish-set.js";
import { SAMPLE_NAMES, type SampleName } from "../../../src/tally/fish-set.js";
import { samplesByName } from "../../../src/tally/trait-counts.js";
import { SAMPLE_WORDS } from "../../common/names.js";
import type { Timing } from "../../common/run-estimate.js";
import type { SelectivityFinding } from "../../common/run-source.js";
import type { PeriodRule } from "../../run/season/assumption.js";
import { chooseEvents } from "../engine/choose-events.js";
import { datedFish, finestTraits } from "../engine/dated-fish.js";

export function hasDatedClasses(
  fish: StudyData,
  names: readonly SampleName[] = SAMPLE_NAMES,
): (traits: readonly Trait[]) => boolean {
  return (traits) => names.some((name) => datedFish(samplesByName(fish)[name], traits).some(({ days }) => days));
}

/**
 * Chooses the sample with the most to say of sex and age. Among equals it prefers an unselective event whose dates the
 * strata have, then the separate samples, then the other event.
 */
export function choosePeriodSample(
  fish: StudyData,
  asked: PeriodRule["sample"],
  { datedBy }: Timing,
  findings: readonly SelectivityFinding[],
  notes: Notes,
): { name: SampleName; traits: readonly Trait[] } {
  const [dating, other] = datedBy !== "examined" ? (["marks", "examined"] as const) : (["examined", "marks"] as const);
  const unbiased = chooseEvents("auto", findings, undefined, collectNotes());
  const preferred = ([dating, "samples", other] as const).filter(
    (name) => name === "samples" || unbiased.includes(name),
  );
  const candidates = asked === "auto" || asked === "none" ? [...preferred, dating, other] : [asked];
  const traits = finestTraits(hasDatedClasses(fish, candidates));
  const name = traits && candidates.find((candidate) => hasDatedClasses(fish, [candidate])(traits));
  if (!traits || !name)
    throw new AnalysisError(
      `periods.sample is ${asked}, but no such fish has a date with its sex or age. Choose another.`,
    );
  if (name !== "samples") chooseEvents(name, findings, undefined, notes);
  if (name === other)
    notes.warn(
      `The strata run by the dates of ${SAMPLE_WORDS[dating]}, and are described by ${SAMPLE_WORDS[name]} of the same dates. That is right only if fish pass quickly between the events.`,
    );
  return { name, traits };
}
