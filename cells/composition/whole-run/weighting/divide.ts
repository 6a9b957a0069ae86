import { min } from "d3";
import { at, concat, pick, positionsWhere, sum, totalCount } from "../../../../src/common/lists.js";
import type { Notes } from "../../../../src/common/notes.js";
import { formatCount, formatFixed } from "../../../../src/common/numbers.js";
import { capitalize, joinFirstFew, joinWords } from "../../../../src/common/words.js";
import type { FishCount, Trait } from "../../../../src/methods/selectivity/selection.js";
import type { FishByStratum } from "../../../../src/tally/fish-by-stratum.js";
import { countFish } from "../../../../src/tally/fish-by-stratum.js";
import { unlessUnplaceable } from "../../../../src/tally/sampled-by-stratum.js";
import { SAMPLE_WORDS } from "../../../common/names.js";
import type { SamplePart } from "../parts.js";
import { isMostlyPlaced } from "./by-catch.js";
import { differsByStratum } from "./differences.js";
import type { Unweighted, Weighting } from "./weighting.js";
import { isWeighted } from "./weighting.js";

const FEWEST_FISH = 2;
// A stratum with no sample of its own draws a warning if it holds more than this share of the run.
const GREATEST_SHARE_UNSAMPLED = 0.05;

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
  { alpha, notes }: { readonly alpha: number; readonly notes: Notes },
): DividedPart | undefined {
  const placed = unlessUnplaceable(() => part.byStratum(weighting.strata));
  const subject = `fish of known ${joinWords(traits)}`;
  const unweighted = (why: string): undefined => {
    const lead = weighting.isOfEstimate
      ? `Abundance is stratified, but ${SAMPLE_WORDS[part.name]}`
      : capitalize(SAMPLE_WORDS[part.name]);
    if (weighting.isOfEstimate || (placed && traits.length === 1 && differsByStratum(placed, at(traits, 0), alpha)))
      notes.warn(
        `${lead} are not weighted by stratum, because ${why}. The composition may lean toward the strata that were sampled most.`,
      );
  };
  if (!isWeighted(weighting)) return unweighted(weighting.whyNot);
  if (!placed || !isMostlyPlaced(countFish(placed), countFish(part.pooled)))
    return unweighted("their tables do not place every sampled fish in a stratum");

  const inSeason = <Item>(items: readonly Item[]): readonly Item[] =>
    weighting.hasOuterStrata ? items.slice(1, -1) : items;
  const [fish, labels] = [inSeason(placed), inSeason(weighting.strata.labels)];
  const thin = fish.length > 1 ? positionsWhere(fish, (stratum) => totalCount(stratum) < FEWEST_FISH) : [];
  if (thin.length === fish.length || countFish(fish) === 0) return unweighted(`no stratum has two ${subject}`);

  const [unplaced, outside] = [countFish(part.pooled) - countFish(placed), countFish(placed) - countFish(fish)];
  if (traits.length === 1 && unplaced > 0.005)
    notes.info(`${formatCount(unplaced)} ${subject} are in no known stratum, and are left out of the weighted sample.`);
  if (traits.length === 1 && outside > 0.005)
    notes.info(`${formatCount(outside)} of the ${subject} are from outside the season, and are not used here.`);
  const { sizes } = weighting.sizes;
  const unsampled = thin.filter((stratum) => at(sizes, stratum) > 0);
  if (traits.length === 1 && unsampled.length > 0)
    notes[sum(pick(sizes, unsampled)) > GREATEST_SHARE_UNSAMPLED * sum(sizes) ? "warn" : "info"](
      `The stratum ${joinFirstFew(pick(labels, unsampled))} has fewer than two ${subject} among ${SAMPLE_WORDS[part.name]}, so its ${formatFixed(sum(pick(sizes, unsampled)), 0)} fish are taken to be like those of ${weighting.strata.kind === "ordered" ? "the nearest stratum" : "the other strata"}.`,
    );
  return { weighting, fish: lendToThinStrata(fish, thin, weighting.strata.kind === "ordered") };
}

function lendToThinStrata(fish: FishByStratum, thin: readonly number[], isOrdered: boolean): DividedPart["fish"] {
  const sampled = [...fish.keys()].filter((stratum) => !thin.includes(stratum));
  return fish.map((own, stratum) => {
    if (!thin.includes(stratum)) return own;
    const nearest = min(sampled, (other) => Math.abs(other - stratum));
    const lenders = sampled.filter((other) => !isOrdered || Math.abs(other - stratum) === nearest);
    return [...own, ...concat(pick(fish, lenders)).map((tally) => ({ ...tally, isBorrowed: true }))];
  });
}
