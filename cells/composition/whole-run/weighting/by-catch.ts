import { extent, least, range } from "d3";
import { at, joinUntil, pick, positionsWhere, sum, totalCount, unique } from "../../../../src/common/lists.js";
import { formatFixed } from "../../../../src/common/numbers.js";
import { joinFirstFew } from "../../../../src/common/words.js";
import { sharesOfCounts, testEvenSampling } from "../../../../src/methods/composition/even-sampling.js";
import { dayCount, overlap } from "../../../../src/methods/run/season.js";
import type { Portion } from "../../../../src/methods/run/stratum-sizes.js";
import { divideSizes } from "../../../../src/methods/run/stratum-sizes.js";
import type { Trait } from "../../../../src/methods/selectivity/selection.js";
import { TRAITS } from "../../../../src/methods/selectivity/selection.js";
import { ROUNDING } from "../../../../src/methods/two-events/counts.js";
import { catchesByDate, reliableMargin } from "../../../../src/tally/by-stratum.js";
import { dateStrata } from "../../../../src/tally/date-strata.js";
import type { FishSet } from "../../../../src/tally/fish-set.js";
import { FISH_NOUNS, fishIn, listFishSets } from "../../../../src/tally/fish-set.js";
import { countKnown, countKnownByStratum, unlessUnplaceable } from "../../../../src/tally/sampled-by-stratum.js";
import { coveringSpan } from "../../../../src/tally/spans.js";
import type { Strata } from "../../../../src/tally/strata.js";
import { MOST_STRATA, stratify } from "../../../../src/tally/strata.js";
import type { Division } from "../../../common/run-estimate.js";
import type { Weighting, WeightingContext } from "./weighting.js";

/** The strata that the notebook did not name are found by several tests, so each is held to a stricter level. */
export const SEARCH_LEVEL = 0.01;
const FEWEST_IN_STRATUM = 10;
const DAYS_IN_WEEK = 7;
// A separate sample is set against an event's catch only if this share of it was taken while that event was fishing.
const LEAST_SHARE_IN_SEASON = 0.8;

const PAST_TENSE = { sex: "sexed", age: "aged", length: "measured" };

interface Comparison {
  readonly strata: Strata;
  readonly trait: Trait;
  readonly caught: readonly number[];
  readonly sampled: readonly number[];
  readonly p: number;
}

/**
 * Weights a sample of an undivided run by the catch, or the count, that it was taken from or beside. It does so only
 * where the share sampled differs: among the notebook's strata or, failing that, by week or by site.
 */
export function weightByCatch(
  set: FishSet,
  { timing, pooledStrata, sizes }: Division,
  { fish, settings, alpha }: WeightingContext,
): (Omit<Weighting, "origin"> & { readonly portions: readonly Portion[] }) | undefined {
  const reference = listFishSets(fish).find(({ name }) => name === (timing?.datedBy ?? set.name));
  if (!reference || !sizes) return undefined;
  const isForced = settings.weighting === "strata";
  const traits = TRAITS.filter((trait) => {
    const known = countKnown(set, [trait]);
    return known > 0 && (isForced || set !== reference || known < fishIn(set) - ROUNDING);
  });
  const isSubsample = set === reference || reference.name === "passage";
  const compare = (strata: Strata | undefined): Comparison[] =>
    traits.flatMap((trait) => {
      const caught = strata && countKnownByStratum(reference, [], strata);
      const sampled = strata && countKnownByStratum(set, [trait], strata);
      if (!strata || !caught || !sampled || !isMostlyPlaced(sum(caught), fishIn(reference))) return [];
      if (!isMostlyPlaced(sum(sampled), countKnown(set, [trait]))) return [];
      const p = testEvenSampling(sharesOfCounts(sampled), sharesOfCounts(caught), isSubsample);
      return { strata, trait, caught, sampled, p };
    });
  const clearest = (comparisons: readonly Comparison[], level: number): Comparison | undefined =>
    least(
      comparisons.filter(({ p }) => isForced || p < level),
      ({ p }) => p,
    );
  const scarcest = least(traits, (trait) => countKnown(set, [trait]));
  if (!scarcest) return undefined;
  const chosen =
    clearest(compare(pooledStrata), alpha) ??
    clearest(
      [divideByWeek, divideBySite].flatMap((divide) => compare(divide(set, reference, scarcest))),
      SEARCH_LEVEL,
    );
  if (!chosen) return undefined;

  const { strata, trait, caught, sampled } = chosen;
  const isCensus = sizes.counted?.[0] === true && sum(caught) >= at(sizes.sizes, 0) - ROUNDING;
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
    sizes: { ...divideSizes(sizes, portions), counted: caught.map(() => isCensus) },
    reason: `${finding}, so the sample is weighted by the strata ${joinFirstFew(strata.labels)}.`,
  };
}

/** Whether enough of some fish have a stratum for the rest to be passed over. */
export function isMostlyPlaced(placed: number, all: number): boolean {
  return placed > 0 && placed >= 0.9 * all;
}

/** Makes strata of whole weeks, joined until each has enough fish of the trait. */
function divideByWeek(set: FishSet, reference: FishSet, trait: Trait): Strata | undefined {
  const [catches, sampled] = [catchesByDate(reference), catchesByDate(set)];
  const season = coveringSpan(catches);
  if (!season || dayCount(season) > MOST_STRATA * DAYS_IN_WEEK) return undefined;
  const nearSeason = { first: season.first - DAYS_IN_WEEK / 2, last: season.last + DAYS_IN_WEEK / 2 };
  const inSeason = totalCount(sampled.filter((days) => overlap(days, nearSeason) > 0));
  if (reference.name !== "passage" && inSeason < LEAST_SHARE_IN_SEASON * totalCount(sampled)) return undefined;
  // A tally over a range of days is never cut.
  const ranges = [...catches, ...sampled].filter(({ first, last }) => last > first);
  const starts = range(season.first + DAYS_IN_WEEK, season.last + 1, DAYS_IN_WEEK);
  const breaks = (ranges.length > 0 ? unique([...starts, ...ranges.map(({ first }) => first)]) : starts)
    .filter(
      (day) =>
        day > season.first && day <= season.last && !ranges.some(({ first, last }) => first < day && day <= last),
    )
    .sort((a, b) => a - b);
  const joined = joinThinStrata(set, reference, trait, dateStrata(breaks, catches));
  return (
    joined &&
    dateStrata(
      joined.slice(1).map(([first = 0]) => at(breaks, first - 1)),
      catches,
    )
  );
}

function divideBySite(set: FishSet, reference: FishSet, trait: Trait): Strata | undefined {
  if (!reliableMargin(set, ["site"]) || !reliableMargin(reference, ["site"])) return undefined;
  const sites = unlessUnplaceable(() => stratify(reference, reference, { by: "site" }, undefined));
  if (sites?.kind !== "categories") return undefined;
  const levels = joinThinStrata(set, reference, trait, sites)?.map((positions) => pick(sites.levels, positions).flat());
  return levels && { ...sites, levels, labels: levels.map((pooled) => pooled.join(" + ")) };
}

function joinThinStrata(set: FishSet, reference: FishSet, trait: Trait, strata: Strata): number[][] | undefined {
  const [sampled, caught] = [countKnownByStratum(set, [trait], strata), countKnownByStratum(reference, [], strata)];
  if (!sampled || !caught) return undefined;
  const isEnough = (positions: readonly number[]): boolean =>
    sum(pick(sampled, positions)) >= FEWEST_IN_STRATUM && sum(pick(caught, positions)) > 0;
  const joined = joinUntil(strata.labels, isEnough);
  return joined.length > 1 ? joined : undefined;
}
