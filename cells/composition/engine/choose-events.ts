import type { Notes } from "../../../src/common/notes.js";
import { joinWords } from "../../../src/common/words.js";
import type { SampleName } from "../../../src/tally/fish-set.js";
import type { Strata } from "../../../src/tally/strata.js";
import type { CompositionSettings } from "../../common/composition-settings.js";
import { SAMPLE_WORDS } from "../../common/names.js";
import type { SelectivityFinding } from "../../common/run-source.js";

const BOTH: readonly SampleName[] = ["marks", "examined"];

/**
 * Chooses the events that describe the run: those that the notebook names, or else those selective for neither length
 * nor sex. Failing any, length decides, since age and sex both go with it. `strata` are those that weight the sample.
 */
export function chooseEvents(
  from: CompositionSettings["from"],
  findings: readonly SelectivityFinding[],
  strata: Strata | undefined,
  notes: Notes,
): readonly SampleName[] {
  const unbiasedForAll = BOTH.filter((name) => findings.every(({ unbiased }) => unbiased.includes(name)));
  const unbiasedForOne = findings.map(({ unbiased }) => unbiased).filter(({ length }) => length < BOTH.length);
  const auto = [unbiasedForAll, ...unbiasedForOne].find(({ length }) => length > 0) ?? BOTH;
  const events = { auto, both: BOTH, marks: ["marks"] as const, examined: ["examined"] as const }[from];
  for (const finding of findings) {
    const selective = events.filter((name) => !finding.unbiased.includes(name));
    const isStratifiedByTrait = strata && strata.kind !== "single" && strata.by === finding.trait;
    if (selective.length === 0 || isStratifiedByTrait) continue;
    notes.warn(
      `The tests found ${joinWords(selective.map((name) => SAMPLE_WORDS[name]))} to be selective for ${finding.trait} (Case ${finding.case}), so this composition may be biased.`,
    );
  }
  return events;
}
