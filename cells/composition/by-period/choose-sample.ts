import type { Trait } from "../../../src/methods/selectivity/selection.js";
import { isKnownIn } from "../../../src/tally/by-stratum.js";
import type { SampleName, StudyData } from "../../../src/tally/fish-set.js";
import { SAMPLE_NAMES } from "../../../src/tally/fish-set.js";
import { samplesByName } from "../../../src/tally/trait-counts.js";
import type { Timing } from "../../common/run-estimate.js";
import type { PeriodRule } from "../../run/season/assumption.js";
import { chooseEvents } from "../engine/choose-events.js";
import { finestTraits } from "../engine/dated-fish.js";
import type { Population } from "../whole-run/populations.js";

export function hasDatedClasses(
  fish: StudyData,
  names: readonly SampleName[] = SAMPLE_NAMES,
): (traits: readonly Trait[]) => boolean {
  return (traits) =>
    names.some((name) => {
      const set = samplesByName(fish)[name];
      return isKnownIn(set, ["date", ...traits]);
    });
}

export interface PeriodSample {
  readonly name: SampleName;
  readonly traits: readonly Trait[];
}

/**
 * Chooses the sample with the most to say of sex and age. Among equals it prefers an event that describes the whole
 * run and whose dates the strata have, then the separate samples, then the other event.
 */
export function choosePeriodSample(
  { fish, settings, findings }: Population,
  asked: PeriodRule["sample"],
  { datedBy }: Timing,
): PeriodSample | undefined {
  const [dating, other] = datedBy !== "examined" ? (["marks", "examined"] as const) : (["examined", "marks"] as const);
  const unbiased = chooseEvents("auto", findings, ["age"]);
  const preferred = ([dating, "samples", other] as const).filter(
    (name) => name === "samples" || unbiased.includes(name),
  );
  const named = settings.from === dating ? [dating] : [];
  const candidates = asked === "auto" || asked === "none" ? [...named, ...preferred, dating, other] : [asked];
  const traits = finestTraits(hasDatedClasses(fish, candidates));
  const name = traits && candidates.find((candidate) => hasDatedClasses(fish, [candidate])(traits));
  return traits && name && { name, traits };
}
