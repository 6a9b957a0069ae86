import { pairs, range, sort } from "d3";
import { ifComputable } from "../../../../src/common/errors.js";
import { at, joinUntil, pick, sum, totalCount, unique } from "../../../../src/common/lists.js";
import { dayCount, overlap } from "../../../../src/methods/run/season.js";
import type { Trait } from "../../../../src/methods/selectivity/selection.js";
import { catchesByDate, reliableMargin } from "../../../../src/tally/by-stratum.js";
import { dateStrata } from "../../../../src/tally/date-strata.js";
import type { FishSet } from "../../../../src/tally/fish-set.js";
import { FISH_TRAITS, listColumns } from "../../../../src/tally/fish-set.js";
import { groupBy } from "../../../../src/tally/margin.js";
import { countKnownByStratum } from "../../../../src/tally/sampled-by-stratum.js";
import { coveringSpan } from "../../../../src/tally/spans.js";
import type { Strata } from "../../../../src/tally/strata.js";
import { MOST_STRATA, stratify } from "../../../../src/tally/strata.js";

const FEWEST_IN_STRATUM = 10;
const DAYS_IN_WEEK = 7;
// A separate sample is set against an event's catch only if this share of it was taken while that event was fishing.
const LEAST_SHARE_IN_SEASON = 0.8;

// A season of no more days of catches than this is divided midway between those days, and not by week.
const MOST_SINGLE_DAYS = 10;
const MOST_LEVELS = 30;
const MOST_COLUMNS = 4;
/** These columns describe the fish or its tag, and not the place or the way in which it was sampled. */
const NOT_OCCASIONS = [...FISH_TRAITS, "date", "tag", "tag_lost", "recap"];

/** Lists the ways in which a sample could be stratified, where the notebook does not say. */
export function proposeSampleStrata(set: FishSet, reference: FishSet, traits: readonly Trait[]): Strata[] {
  const shared = listColumns(set).filter(
    (column) => !NOT_OCCASIONS.includes(column) && reliableMargin(reference, [column]),
  );
  const columns = sort(shared, (column) => column !== "site").slice(0, MOST_COLUMNS);
  return [
    divideByWeek(set, reference, traits),
    ...columns.map((by) => divideByColumn(set, reference, traits, by)),
  ].filter((strata) => strata !== undefined);
}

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
  const starts =
    catches.length <= MOST_SINGLE_DAYS
      ? pairs(
          sort(catches, ({ first }) => first),
          (before, after) => Math.ceil((before.last + after.first) / 2),
        )
      : range(season.first + DAYS_IN_WEEK, season.last + 1, DAYS_IN_WEEK);
  const breaks = unique([...starts, ...ranges.map(({ first }) => first)])
    .filter(
      (day) =>
        day > season.first && day <= season.last && !ranges.some(({ first, last }) => first < day && day <= last),
    )
    .sort((a, b) => a - b);
  const weeks = dateStrata(breaks, catches);
  const counts = countKnownByStratum(set, traits, weeks) ?? [];
  const joinedBreaks = joinThinStrata(set, reference, traits, weeks)
    ?.slice(1)
    .map((positions) => {
      // Weeks with no sample go with the nearer of the samples on either side.
      const unsampled = positions.findIndex((position) => at(counts, position) > 0);
      return at(breaks, at(positions, Math.floor(unsampled / 2)) - 1);
    });
  return joinedBreaks && dateStrata(joinedBreaks, catches);
}

/** Makes a stratum of each site or the like, joined with the next until it has enough fish whose traits are known. */
function divideByColumn(set: FishSet, reference: FishSet, traits: readonly Trait[], by: string): Strata | undefined {
  const margin = reliableMargin(reference, [by]);
  const valueCount = margin ? groupBy(margin, [by]).length : 0;
  if (valueCount < 2 || valueCount > MOST_LEVELS) return undefined;
  const all = ifComputable(() => stratify(reference, reference, { by }, undefined));
  if (all?.kind !== "categories") return undefined;
  const levels = joinThinStrata(set, reference, traits, all)?.map((positions) => pick(all.levels, positions).flat());
  return levels && { ...all, levels, labels: levels.map((pooled) => pooled.join(" + ")) };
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
