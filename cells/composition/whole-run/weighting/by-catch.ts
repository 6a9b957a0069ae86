import { extent, least } from "d3";
import { at, positionsWhere, sum, unique } from "../../../../src/common/lists.js";
import { formatFixed } from "../../../../src/common/numbers.js";
import { joinFirstFew } from "../../../../src/common/words.js";
import { sharesOfCounts, testEvenSampling } from "../../../../src/methods/composition/even-sampling.js";
import type { Portion, StratumSizes } from "../../../../src/methods/run/stratum-sizes.js";
import { divideSizes } from "../../../../src/methods/run/stratum-sizes.js";
import type { Trait } from "../../../../src/methods/selectivity/selection.js";
import { TRAITS } from "../../../../src/methods/selectivity/selection.js";
import { ROUNDING } from "../../../../src/methods/two-events/counts.js";
import type { FishSet } from "../../../../src/tally/fish-set.js";
import { columnWords, FISH_NOUNS, fishIn, listFishSets } from "../../../../src/tally/fish-set.js";
import { countKnown, countKnownByStratum } from "../../../../src/tally/sampled-by-stratum.js";
import type { Strata } from "../../../../src/tally/strata.js";
import type { Division } from "../../../common/run-estimate.js";
import { proposeSampleStrata } from "./own-strata.js";
import type { Weighting, WeightingContext } from "./weighting.js";

/** The strata that the notebook did not name are found by several tests, so each is held to a stricter level. */
export const SEARCH_LEVEL = 0.01;
const PAST_TENSE = { sex: "sexed", age: "aged", length: "measured" };

/** A sample set against the fish that it was taken from or beside, in some strata. */
interface Comparison {
  readonly reference: FishSet;
  readonly strata: Strata;
  readonly trait: Trait;
  readonly caught: readonly number[];
  readonly sampled: readonly number[];
  readonly p: number;
}

/**
 * Weights a sample of an undivided run by the catch, or the count, that it was taken from or beside. It does so only
 * where the share sampled differs: among the notebook's strata or, failing that, by week, by site or by a like column.
 */
export function weightByCatch(
  set: FishSet,
  { timing, pooledStrata, sizes }: Division,
  { fish, settings, alpha }: WeightingContext,
): (Omit<Weighting, "origin"> & { readonly portions: readonly Portion[] }) | undefined {
  const catchName = fish.events ? timing?.datedBy : "passage";
  const references = unique([...listFishSets(fish).filter(({ name }) => name === catchName), set]);
  const isForced = settings.weighting === "strata";
  const clearest = (comparisons: readonly Comparison[], level: number): Comparison | undefined =>
    least(
      comparisons.filter(({ p }) => isForced || p < level),
      ({ p }) => p,
    );
  let chosen: Comparison | undefined;
  for (const reference of references) {
    // A trait that is known for every fish of a catch was sampled evenly from it.
    const traits = TRAITS.filter((trait) => {
      const known = countKnown(set, [trait]);
      return known > 0 && (set !== reference || known < fishIn(set) - ROUNDING);
    });
    const scarcest = least(traits, (trait) => countKnown(set, [trait]));
    if (!scarcest) continue;
    const compareIn = (strata: Strata | undefined): Comparison[] =>
      traits.flatMap((trait) => (strata && compare(set, reference, strata, trait)) ?? []);
    chosen ??=
      clearest(compareIn(pooledStrata), alpha) ??
      clearest(proposeSampleStrata(set, reference, [scarcest]).flatMap(compareIn), SEARCH_LEVEL);
  }
  return chosen && sizes ? weightBy(chosen, sizes) : undefined;
}

function compare(set: FishSet, reference: FishSet, strata: Strata, trait: Trait): Comparison | undefined {
  const [caught, sampled] = [countKnownByStratum(reference, [], strata), countKnownByStratum(set, [trait], strata)];
  if (!caught || !sampled || !isMostlyPlaced(sum(caught), fishIn(reference)) || sum(sampled) === 0) return undefined;
  const isSubsample = set === reference || reference.name === "passage";
  const p = testEvenSampling(sharesOfCounts(sampled), sharesOfCounts(caught), isSubsample);
  return { reference, strata, trait, caught, sampled, p };
}

function weightBy({ reference, strata, trait, caught, sampled }: Comparison, sizes: StratumSizes) {
  const isCensus = reference.name === "passage" && sum(caught) >= at(sizes.sizes, 0) - ROUNDING;
  const portions = caught.map((count) => ({
    parent: 0,
    share: count / sum(caught),
    sampleSize: isCensus ? 0 : sum(caught),
  }));
  const [fewest = 0, most = 0] = extent(
    positionsWhere(caught, Boolean),
    (stratum) => at(sampled, stratum) / at(caught, stratum),
  );
  const finding = `For every 100 ${reference.name === "passage" ? "fish counted" : FISH_NOUNS[reference.name]}, from ${formatFixed(100 * fewest, 1)} to ${formatFixed(100 * most, 1)} fish were ${PAST_TENSE[trait]}`;
  return {
    strata,
    portions,
    sizes: { ...divideSizes(sizes, portions), counted: caught.map(() => sizes.counted?.[0] === true) },
    reason: `${finding}, so the sample is weighted by ${strata.kind === "single" ? "stratum" : columnWords(strata.by)}, in the strata ${joinFirstFew(strata.labels)}.`,
  };
}

/** Whether enough of some fish have a stratum for the rest to be passed over. */
export function isMostlyPlaced(placed: number, all: number): boolean {
  return placed > 0 && placed >= all / 2;
}
