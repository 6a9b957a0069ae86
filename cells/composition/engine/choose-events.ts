import type { Notes } from "../../../src/common/notes.js";
import { joinWords } from "../../../src/common/words.js";
import type { Trait } from "../../../src/methods/selectivity/selection.js";
import type { SampleName } from "../../../src/tally/fish-set.js";
import type { Strata } from "../../../src/tally/strata.js";
import type { CompositionSettings } from "../../common/composition-settings.js";
import { SAMPLE_WORDS } from "../../common/names.js";
import type { SelectivityFinding } from "../../common/run-source.js";
import { MISJUDGED } from "../../common/run-source.js";

const BOTH: readonly SampleName[] = ["marks", "examined"];

/**
 * Chooses the events that describe some traits of the run: those that the notebook names, or else those selective for
 * neither length nor sex. Failing any, the sex ratio comes from an event that was not selective for sex, and all else
 * from one that was not selective for length, since age goes with length.
 */
export function chooseEvents(
  from: CompositionSettings["from"],
  findings: readonly SelectivityFinding[],
  traits: readonly Trait[],
): readonly SampleName[] {
  if (from !== "auto") return from === "both" ? BOTH : [from];
  const choices = [findings, governingFindings(findings, traits), ...findings.map((finding) => [finding])].map((some) =>
    BOTH.filter((name) => some.every(({ unbiased }) => unbiased.includes(name))),
  );
  const [forAll = [], ...others] = choices;
  return forAll.length > 0 ? forAll : (others.find(({ length }) => length === 1) ?? BOTH);
}

/** Lists the findings that bear directly on a composition by the traits. */
function governingFindings(findings: readonly SelectivityFinding[], traits: readonly Trait[]): SelectivityFinding[] {
  const misjudged = findings.filter((finding) => finding.case === MISJUDGED && traits.includes("sex"));
  if (misjudged.length > 0) return misjudged;
  const trait = traits.join() === "sex" ? "sex" : "length";
  const direct = findings.filter((finding) => finding.trait === trait);
  return direct.length > 0 ? direct : findings.filter((finding) => finding.case !== MISJUDGED);
}

export function isUnbiasedFor(
  name: SampleName,
  findings: readonly SelectivityFinding[],
  traits: readonly Trait[],
): boolean {
  return name === "samples" || governingFindings(findings, traits).every(({ unbiased }) => unbiased.includes(name));
}

/** Says what the findings mean for a sample from these events. `strata` are those that weight the sample. */
export function noteFindings(
  events: readonly SampleName[],
  findings: readonly SelectivityFinding[],
  traits: readonly Trait[],
  strata: Strata | undefined,
  notes: Notes,
): void {
  for (const finding of governingFindings(findings, traits)) {
    const biased = events.filter((name) => name !== "samples" && !finding.unbiased.includes(name));
    const isStratifiedByTrait = strata && strata.kind !== "single" && strata.by === finding.trait;
    if (finding.case === MISJUDGED && biased.length > 0)
      notes.warn(
        "misjudged-sex-composition",
        "The recaptures show that sex was misjudged at marking, so this composition by sex is biased.",
        "Take it from the examined fish, with composition.from: examined.",
      );
    else if (finding.case === MISJUDGED && events.includes("examined"))
      notes.info(
        "The recaptures show that sex was misjudged at marking, so sex is taken from the examined fish alone.",
      );
    else if (biased.length > 0 && !isStratifiedByTrait)
      notes.warn(
        "selective-sample",
        `The tests found ${joinWords(biased.map((name) => SAMPLE_WORDS[name]))} to be selective for ${finding.trait} (Case ${finding.case}), so this composition may be biased.`,
      );
  }
}
