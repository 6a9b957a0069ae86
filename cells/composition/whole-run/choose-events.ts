import type { Notes } from "../../../src/common/notes.js";
import { joinWords } from "../../../src/common/words.js";
import type { SelectivityCase } from "../../../src/methods/two-events/selectivity-case.js";
import type { SampleName } from "../../../src/tally/role.js";
import type { Strata } from "../../../src/tally/strata.js";
import type { CompositionSettings } from "../../common/composition-settings.js";
import { SAMPLE_WORDS } from "../../common/names.js";
import { BIAS_TRAITS, type SamplingBias } from "../../sources/two-events/sampling-bias/index.js";

const BOTH: readonly SampleName[] = ["marks", "examined"];

const UNSELECTIVE: Record<SelectivityCase, readonly SampleName[]> = {
  I: BOTH,
  II: ["marks"],
  III: ["examined"],
  IV: [],
};

/**
 * The events that describe the run: those that the notebook names, or else those selective for neither length nor
 * sex. Failing any, length decides, since age and sex both go with it. `strata` are those that weight the sample.
 */
export function chooseEvents(
  from: CompositionSettings["from"],
  bias: SamplingBias | undefined,
  strata: Strata | undefined,
  notes: Notes,
): readonly SampleName[] {
  const findings = BIAS_TRAITS.flatMap((trait) => {
    const found = bias?.[trait]?.case;
    return found ? [{ trait, found, sound: UNSELECTIVE[found] }] : [];
  });
  const soundForAll = BOTH.filter((name) => findings.every(({ sound }) => sound.includes(name)));
  const auto =
    [soundForAll, ...findings.filter(({ found }) => found !== "I").map(({ sound }) => sound)].find(
      ({ length }) => length > 0,
    ) ?? BOTH;
  const events = { auto, both: BOTH, marks: ["marks"] as const, examined: ["examined"] as const }[from];
  for (const { trait, found, sound } of findings) {
    const selective = events.filter((name) => !sound.includes(name));
    if (selective.length === 0 || (strata && strata.kind !== "single" && strata.by === trait)) continue;
    notes.warn(
      `The tests found ${joinWords(selective.map((name) => SAMPLE_WORDS[name]))} to be selective for ${trait} (Case ${found}), so this composition may be biased.`,
    );
  }
  return events;
}
