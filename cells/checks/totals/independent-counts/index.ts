import { formatDay } from "../../../../src/common/days.js";
import { AnalysisError } from "../../../../src/common/errors.js";
import { positionsWhere, sumOf, unique } from "../../../../src/common/lists.js";
import { joinFirstFew } from "../../../../src/common/words.js";
import { defineNode, optional } from "../../../../src/graph/node.js";
import { type Days, dayCount, overlap } from "../../../../src/methods/run/season.js";
import { defineCell } from "../../../../src/notebook/cell.js";
import { differenceTest } from "../../../../src/stats/difference-test.js";
import { criticalZ } from "../../../../src/stats/distributions.js";
import type { KnownEstimate } from "../../../../src/stats/estimate.js";
import { normalEstimate } from "../../../../src/stats/intervals.js";
import { coveringSpan } from "../../../../src/tally/spans.js";
import { alpha, intervalRule } from "../../../common/assumptions.js";
import { daysLabel } from "../../../common/names.js";
import { NEEDS_RUN, runEstimate } from "../../../run/adopted.js";
import { predictionSettings } from "../../../run/prediction/assumption.js";
import { wholeSeason } from "../../../run/prediction/whole-season.js";
import { cutRun, sumStrata } from "../../../run/season/cut.js";
import { describeSharing } from "../../../run/season/estimated.js";
import { straddlingStrata } from "../../../run/season/straddling.js";
import { independentCountSettings } from "./assumption.js";
import type { IndependentCounts } from "./result.js";
import { countsSection } from "./section.js";

const GIVEN_CONFIDENCE = 0.95;

/** This study's estimates for the counts' dates, or for a season that runs on after tagging. */
const estimatesByDate = defineNode({
  name: "estimates for the counts' dates",
  inputs: { listed: independentCountSettings, predictionSettings, season: wholeSeason, intervalRule },
  applies: ({ listed, predictionSettings }) => listed !== undefined && Boolean(predictionSettings ?? listed[0]?.dates),
  compute: ({ listed = [], season, intervalRule: rule }, notes): { parts: KnownEstimate[]; total: KnownEstimate } => {
    const spans = listed.flatMap(({ dates }) => dates ?? []);
    if (spans.length === 0) return { parts: [], total: sumStrata(season, season, [...season.strata.keys()], rule) };
    const cut = cutRun(
      season,
      unique(spans.flatMap(({ first, last }) => [first, last + 1])).sort((a, b) => a - b),
    );
    const covered: Days = coveringSpan(season.strata) ?? { first: 0, last: 0 };
    const members = spans.map((span) => {
      const positions = positionsWhere(cut.strata, (stratum) => overlap(stratum, span) > 0);
      const coverage = `this study covers ${formatDay(covered.first)} to ${formatDay(covered.last)}`;
      if (positions.length === 0)
        throw new AnalysisError(
          `independentCounts has a count of ${daysLabel(span)}, but ${coverage}. Correct its dates and year, or take it out.`,
        );
      if (season.timing.hasOpenEnds && (span.first <= covered.first || span.last >= covered.last))
        notes.warn(
          "undated-run",
          `The size of the run has no dates of its own, so any fish that passed before or after the days sampled, ${daysLabel(covered)}, are in its first or last stratum. The count of ${daysLabel(span)} is comparable only if it holds them too.`,
        );
      else if (overlap(span, covered) < dayCount(span))
        notes.warn(
          "count-beyond-estimate",
          `The count of ${daysLabel(span)} runs beyond the estimate, since ${coverage}. It will tend to be the greater.`,
        );
      return positions;
    });
    const shared = unique(members.flatMap((positions) => straddlingStrata(cut, positions)));
    if (shared.length > 0)
      notes.warn(
        "count-cuts-stratum",
        `The counts' dates cut the stratum ${joinFirstFew(shared)}. Its fish are ${describeSharing(season.timing)}.`,
      );
    return {
      parts: members.map((positions) => sumStrata(season, cut, positions, rule)),
      total: sumStrata(season, cut, members.flat(), rule),
    };
  },
});

export const independentCounts = defineCell({
  name: "independentCounts",
  title: "Independent counts",
  needs: `a list under independentCounts, and ${NEEDS_RUN}`,
  isAlwaysPlaced: true,
  inputs: { listed: independentCountSettings, run: runEstimate, dated: optional(estimatesByDate), alpha, intervalRule },
  applies: ({ listed }) => listed !== undefined,
  compute: ({ listed = [], run, dated, intervalRule: { confidence } }): IndependentCounts => {
    if (!dated && listed.some(({ dates }) => dates))
      throw new AnalysisError(
        "independentCounts gives dates, but this study's run has none. Add a date column to its samples, or take the dates out of the counts.",
      );
    const ours = dated?.total ?? run.total;
    const estimate = (value: number, se: number | undefined): KnownEstimate =>
      normalEstimate({ value, variance: se === undefined ? null : se * se }, confidence, { floor: 0 });
    const parts = listed.map(({ name, method = null, dates, value, se, ci: [low, high] = [] }, index) => {
      const about = { name, method, days: dates ? daysLabel(dates) : null, ours: dated?.parts[index] ?? null };
      if (low === undefined || high === undefined) return { ...about, total: estimate(value, se) };
      const total = estimate(value, (high - low) / (2 * criticalZ(GIVEN_CONFIDENCE)));
      return { ...about, total: confidence === GIVEN_CONFIDENCE ? { ...total, ci: [low, high] as const } : total };
    });
    const errors = parts.flatMap(({ total }) => total.se ?? []);
    const total = estimate(
      sumOf(listed, ({ value }) => value),
      errors.length > 0 ? Math.hypot(...errors) : undefined,
    );
    return { parts, total, ours, difference: ours.value / total.value - 1, test: differenceTest(ours, total) };
  },
  section: (result, { alpha, intervalRule }) => countsSection(result, alpha, intervalRule.confidence),
  controls: () => independentCountSettings.controls.map((control) => ({ ...control, advanced: true, required: true })),
});
