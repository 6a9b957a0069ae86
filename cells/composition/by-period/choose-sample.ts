import { AnalysisError } from "../../../src/common/errors.js";
import { collectNotes, type Notes } from "../../../src/common/notes.js";
import type { Trait } from "../../../src/methods/selectivity/selection.js";
import type { Side, StudyData } from "../../../src/tally/role.js";
import { SAMPLE_NAMES, type SampleName } from "../../../src/tally/role.js";
import { samplesOf } from "../../../src/tally/trait-counts.js";
import { SAMPLE_WORDS } from "../../common/names.js";
import type { PeriodRule } from "../../run/season/assumption.js";
import type { SamplingBias } from "../../sources/two-events/sampling-bias/index.js";
import { chooseEvents } from "../whole-run/choose-events.js";
import { datedFish, finestTraits } from "./dated-fish.js";

export function hasDatedClasses(
  fish: StudyData,
  names: readonly SampleName[] = SAMPLE_NAMES,
): (traits: readonly Trait[]) => boolean {
  return (traits) => names.some((name) => datedFish(samplesOf(fish)[name], traits).some(({ days }) => days));
}

/** The sample with the most to say of sex and age. Among equals: an unselective event whose dates the strata have, the separate samples, the other event. */
export function chooseSample(
  fish: StudyData,
  asked: PeriodRule["sample"],
  side: Side,
  bias: SamplingBias | undefined,
  notes: Notes,
): { name: SampleName; traits: readonly Trait[] } {
  const [own, other] = side === "release" ? (["marks", "examined"] as const) : (["examined", "marks"] as const);
  const sound = chooseEvents("auto", bias, undefined, collectNotes());
  const preferred = ([own, "samples", other] as const).filter((name) => name === "samples" || sound.includes(name));
  const candidates = asked === "auto" || asked === "none" ? [...preferred, own, other] : [asked];
  const traits = finestTraits(hasDatedClasses(fish, candidates));
  const name = traits && candidates.find((candidate) => hasDatedClasses(fish, [candidate])(traits));
  if (!traits || !name)
    throw new AnalysisError(
      `periods.sample is ${asked}, but no such fish has a date with its sex or age. Choose another.`,
    );
  if (name !== "samples") chooseEvents(name, bias, undefined, notes);
  if (name === other)
    notes.warn(
      `The strata run by the dates of ${SAMPLE_WORDS[own]}, and are described by ${SAMPLE_WORDS[name]} of the same dates. That is right only if fish pass quickly between the events.`,
    );
  return { name, traits };
}
