import { ifComputable } from "../../../../src/common/errors.js";
import { at, concat, pick } from "../../../../src/common/lists.js";
import type { Notes } from "../../../../src/common/notes.js";
import { capitalize, joinWords } from "../../../../src/common/words.js";
import type { FishCount, Trait } from "../../../../src/methods/selectivity/selection.js";
import { countFish, countListed } from "../../../../src/tally/fish-by-stratum.js";
import { SAMPLE_WORDS } from "../../../common/names.js";
import type { SamplePart } from "../parts.js";
import { isMostlyPlaced } from "./by-catch.js";
import { differsByStratum } from "./differences.js";
import { noteGaps } from "./gaps.js";
import { findLenders, findThinStrata, inSeason } from "./thin-strata.js";
import type { Unweighted, Weighting, WeightingContext } from "./weighting.js";
import { isWeighted } from "./weighting.js";

/** The fish of one event, or of the separate samples, in the strata that weight them. */
export interface DividedPart {
  readonly fish: readonly (readonly (FishCount & { readonly isBorrowed?: boolean })[])[];
  readonly weighting: Weighting;
}

/** Places a part's fish in the strata that weight them, or says why that cannot be done. */
export function divideByStratum(
  part: SamplePart,
  traits: readonly Trait[],
  weighting: Weighting | Unweighted,
  context: Pick<WeightingContext, "fish" | "alpha"> & { readonly notes: Notes },
): DividedPart | undefined {
  const placed = ifComputable(() => part.byStratum(weighting.strata));
  const [trait, secondTrait] = [at(traits, 0), traits[1]];
  const unweighted = (why: string): undefined => {
    const sample = SAMPLE_WORDS[part.name];
    const lead = weighting.isOfEstimate ? `Abundance is stratified, but ${sample}` : capitalize(sample);
    if (weighting.isOfEstimate || (placed && !secondTrait && differsByStratum(placed, trait, context.alpha)))
      context.notes.warn(
        "unweighted-strata",
        `${lead} are not weighted by stratum, because ${why}. The composition may lean toward the strata that were sampled most.`,
      );
  };
  if (!isWeighted(weighting)) return unweighted(weighting.whyNot);
  if (!placed || !isMostlyPlaced(countFish(placed), countFish(part.pooled)))
    return unweighted("their tables do not place every sampled fish in a stratum");

  const fish = inSeason(placed, weighting);
  const thin = findThinStrata(fish.map(countListed));
  if (thin.length === fish.length || countFish(fish) === 0)
    return unweighted(`no stratum has two fish of known ${joinWords(traits)}`);
  if (!secondTrait) noteGaps(part.name, weighting, context.fish, context.notes);
  const lent = fish.map((own, stratum) => {
    if (!thin.includes(stratum)) return own;
    return [
      ...own,
      ...concat(pick(fish, findLenders(stratum, thin, weighting))).map((tally) => ({ ...tally, isBorrowed: true })),
    ];
  });
  return { weighting, fish: lent };
}
