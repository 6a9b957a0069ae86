import { collectNotes } from "../../../src/common/notes.js";
import { expandedFish, packSample } from "../../../src/methods/composition/stratified-sample.js";
import { independentSizes } from "../../../src/methods/run/stratum-sizes.js";
import { catchesByDate } from "../../../src/tally/by-stratum.js";
import type { SampleName, StudyData } from "../../../src/tally/fish-set.js";
import { countKnownByStratum } from "../../../src/tally/sampled-by-stratum.js";
import { samplesByName } from "../../../src/tally/trait-counts.js";
import type { Periods } from "../../run/periods/result.js";
import { isByPeriod } from "../engine/join-and-select.js";
import type { SelectivityWeights } from "../engine/selectivity-weights.js";
import { applyKeys } from "../whole-run/apply-keys.js";
import type { KeyChoice } from "../whole-run/choose-keys.js";
import { chooseTraitSamples, forEachKind } from "../whole-run/choose-sample.js";
import type { Population } from "../whole-run/populations.js";
import { createSampling } from "../whole-run/populations.js";
import { weightByPeriod } from "../whole-run/weighting/by-period.js";
import { FEWEST_FISH } from "../whole-run/weighting/thin-strata.js";
import type { Weighting } from "../whole-run/weighting/weighting.js";
import type { PeriodSample } from "./choose-sample.js";
import type { PeriodSamples } from "./samples.js";
import { forPeriods, mapSamples } from "./samples.js";

/** The predicted days, cut at the periods' breaks. */
export function weightPredictedDays(
  { uncut, breaks, timing }: Periods["internal"],
  fish: StudyData,
  name: SampleName,
): Weighting | undefined {
  if (!uncut.predicted) return undefined;
  const event = name === "samples" ? undefined : samplesByName(fish)[name];
  const catches = event ? catchesByDate(event) : timing.catches;
  const { stratum, total } = uncut.predicted;
  const season = { strata: [stratum], ...independentSizes([total]) };
  const origin = { name: "predicted", isPredicted: true, group: null, division: null };
  return weightByPeriod(season, origin, { breaks, days: stratum }, catches);
}

/** Describes the predicted days by the fish that were sampled on them, if each of their periods has enough. */
export function samplePredictedDays(
  population: Population,
  { name, traits }: PeriodSample,
  weighting: Weighting,
  weights: SelectivityWeights,
  keys: KeyChoice,
): PeriodSamples | undefined {
  const set = samplesByName(population.fish)[name];
  const counts = set && countKnownByStratum(set, traits, weighting.strata)?.slice(1, -1);
  if (!counts?.every((count) => count >= FEWEST_FISH)) return undefined;
  const sampling = createSampling(population, weights, collectNotes(), { name, weighting, isExclusive: true });
  const { ofRun } = chooseTraitSamples(sampling, []);
  const onThoseDays = forEachKind((_, kind) => (isByPeriod(ofRun[kind]) ? ofRun[kind] : undefined));
  return forPeriods(applyKeys(onThoseDays, keys));
}

/** Describes the predicted days by the fish of some other days, as those are weighted. */
export function borrowForPredictedDays(
  lenders: PeriodSamples | undefined,
  { sizes, origin }: Weighting,
): PeriodSamples {
  return mapSamples((kind) => {
    // Lengths at age are given only for the fish that were measured.
    const lender = kind === "ageLength" ? undefined : lenders?.[kind];
    if (!lender) return undefined;
    const fish = expandedFish(lender).map((tally) => ({ ...tally, isBorrowed: true }));
    const { from, reweighting } = lender;
    return {
      ...packSample([[{ ...sizes, strata: sizes.sizes.map(() => fish) }]]),
      from,
      origins: [origin],
      reweighting,
    };
  });
}
