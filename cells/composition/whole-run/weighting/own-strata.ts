import { range } from "d3";
import { at, joinUntil, pick, sum, totalCount, unique } from "../../../../src/common/lists.js";
import { dayCount, overlap } from "../../../../src/methods/run/season.js";
import type { Trait } from "../../../../src/methods/selectivity/selection.js";
import { catchesByDate, reliableMargin } from "../../../../src/tally/by-stratum.js";
import { dateStrata } from "../../../../src/tally/date-strata.js";
import type { FishSet } from "../../../../src/tally/fish-set.js";
import { countKnownByStratum, unlessUnplaceable } from "../../../../src/tally/sampled-by-stratum.js";
import { coveringSpan } from "../../../../src/tally/spans.js";
import type { Strata } from "../../../../src/tally/strata.js";
import { MOST_STRATA, stratify } from "../../../../src/tally/strata.js";

const FEWEST_IN_STRATUM = 10;
const DAYS_IN_WEEK = 7;
// A separate sample is set against an event's catch only if this share of it was taken while that event was fishing.
const LEAST_SHARE_IN_SEASON = 0.8;

/** Makes strata of whole weeks, joined until each has enough fish whose traits are known. */
export function divideByWeek(set: FishSet, reference: FishSet, traits: readonly Trait[]): Strata | undefined {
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
  const joined = joinThinStrata(set, reference, traits, dateStrata(breaks, catches));
  return (
    joined &&
    dateStrata(
      joined.slice(1).map(([first = 0]) => at(breaks, first - 1)),
      catches,
    )
  );
}

/** Makes a stratum of each site, joined with the next until it has enough fish whose traits are known. */
export function divideBySite(set: FishSet, reference: FishSet, traits: readonly Trait[]): Strata | undefined {
  if (!reliableMargin(set, ["site"]) || !reliableMargin(reference, ["site"])) return undefined;
  const sites = unlessUnplaceable(() => stratify(reference, reference, { by: "site" }, undefined));
  if (sites?.kind !== "categories") return undefined;
  const levels = joinThinStrata(set, reference, traits, sites)?.map((positions) =>
    pick(sites.levels, positions).flat(),
  );
  return levels && { ...sites, levels, labels: levels.map((pooled) => pooled.join(" + ")) };
}

function joinThinStrata(
  set: FishSet,
  reference: FishSet,
  traits: readonly Trait[],
  strata: Strata,
): number[][] | undefined {
  const [sampled, caught] = [countKnownByStratum(set, traits, strata), countKnownByStratum(reference, [], strata)];
  if (!sampled || !caught) return undefined;
  const isEnough = (positions: readonly number[]): boolean =>
    sum(pick(sampled, positions)) >= FEWEST_IN_STRATUM && sum(pick(caught, positions)) > 0;
  const joined = joinUntil(strata.labels, isEnough);
  return joined.length > 1 ? joined : undefined;
}
