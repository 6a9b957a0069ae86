import { mean, rollup } from "d3";
import { isoDay } from "../../../../src/common/days.js";
import { at, sumOf } from "../../../../src/common/lists.js";
import { compareNaturally, normaliseName } from "../../../../src/common/words.js";
import type { Side } from "../../../../src/methods/two-events/counts.js";
import { type Events, marginWith } from "../../../../src/tally/fish-set.js";
import { groupBy } from "../../../../src/tally/margin.js";
import { type Axis, amongRecaptures, placeFish, profileAlong } from "../../../../src/tally/profile.js";
import { parseSpan } from "../../../../src/tally/spans.js";
import { eventAtSide } from "../../../../src/tally/strata.js";
import type { StrataRule } from "../../../../src/tally/strata-rule.js";

/** The columns by which an event can be stratified. */
export const OCCASIONS = ["date", "site"] as const;
export type Occasion = (typeof OCCASIONS)[number];

export interface OccasionAxis extends Axis {
  /** The rule for strata that begin at these positions. */
  ruleAt(breaks: readonly number[]): StrataRule;
}

const DATES: OccasionAxis = {
  column: "date",
  positionOf: (value) => parseSpan(value, "date")?.first,
  ruleAt: (breaks) => ({ by: "date", breaks: breaks.map(isoDay) }),
};

function siteAxis(sites: readonly string[]): OccasionAxis {
  const positions = new Map(sites.map((site, position) => [normaliseName(site), position]));
  return {
    column: "site",
    positionOf: (value) => positions.get(normaliseName(String(value))),
    ruleAt: (breaks) => ({
      by: "site",
      levels: [0, ...breaks]
        .map((first, index) => sites.slice(first, breaks[index]).sort(compareNaturally))
        .map((pooled) => (pooled.length > 1 ? pooled : at(pooled, 0))),
    }),
  };
}

function listSites(events: Events, side: Side): string[] {
  const margin = marginWith(eventAtSide(events, side), ["site"]);
  const sites = (margin ? groupBy(margin, ["site"]) : []).flatMap(({ values: [site = null] }) =>
    site === null ? [] : [String(site)],
  );
  return [...new Map(sites.sort(compareNaturally).map((site) => [normaliseName(site), site])).values()];
}

export function occasionAxis(events: Events, side: Side, occasion: Occasion): OccasionAxis {
  return occasion === "date" ? DATES : siteAxis(listSites(events, side));
}

/**
 * The axes of both events, with the sites in an order in which neighbours may be pooled. A site stands by where its
 * recaptures were in the other event, so tributaries are in order of their run timing.
 */
export function orderedAxes(events: Events, by: Readonly<Record<Side, Occasion>>): Record<Side, OccasionAxis> {
  const sortSites = (side: Side, scores: ReadonlyMap<number, number>): OccasionAxis => {
    const middle = mean(scores.values()) ?? 0;
    const scored = listSites(events, side).map((site, position) => ({ site, score: scores.get(position) ?? middle }));
    return siteAxis(scored.sort((a, b) => a.score - b.score).map(({ site }) => site));
  };
  const meanPositions = (side: Side, other: Side, otherAxis: Axis): Map<number, number> => {
    const sites = occasionAxis(events, side, "site");
    const axes = [amongRecaptures(events, side, sites), amongRecaptures(events, other, otherAxis)];
    return rollup(
      placeFish(events.recaptures, axes),
      (fish) => sumOf(fish, ({ positions, count }) => count * at(positions, 1)) / sumOf(fish, ({ count }) => count),
      ({ positions }) => at(positions, 0),
    );
  };
  const recoveryRates = (): Map<number, number> =>
    new Map(
      profileAlong(events, "release", occasionAxis(events, "release", "site")).map((site) => [
        site.position,
        site.recaptured / site.caught,
      ]),
    );
  const release =
    by.release === "date"
      ? DATES
      : sortSites("release", by.recovery === "date" ? meanPositions("release", "recovery", DATES) : recoveryRates());
  const recovery =
    by.recovery === "date" ? DATES : sortSites("recovery", meanPositions("recovery", "release", release));
  return { release, recovery };
}
