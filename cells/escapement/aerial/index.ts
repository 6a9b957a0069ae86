import { at } from "../../../src/common/lists.js";
import type { Notes } from "../../../src/common/notes.js";
import { joinWords } from "../../../src/common/words.js";
import { optional } from "../../../src/graph/node.js";
import { predictionVariance } from "../../../src/methods/escapement/expansion-factor.js";
import { FEWEST_SOUND_YEARS } from "../../../src/methods/escapement/precision-standard.js";
import { defineCell } from "../../../src/notebook/cell.js";
import { scaleEstimate } from "../../../src/stats/estimate.js";
import { totalEstimate } from "../../../src/stats/intervals.js";
import { INTERVAL_CONTROLS, intervalRule } from "../../common/assumptions.js";
import { runScope } from "../../run/adopted.js";
import { aerialSettings } from "./assumption.js";
import { surveyPlan } from "./plan.js";
import type { Aerial } from "./result.js";
import { aerialSection } from "./section.js";
import { compareWithGoal, judgePrecision } from "./standards.js";
import { surveyExpansion } from "./value.js";
import type { SurveyYear } from "./years.js";

const SELDOM_CHANGED = ["aerial.group", "aerial.goal"];

export const aerial = defineCell({
  name: "aerial",
  title: "Aerial survey",
  needs: "a table of surveys under data",
  inputs: {
    plan: surveyPlan,
    expansion: optional(surveyExpansion),
    settings: aerialSettings,
    scope: runScope,
    intervalRule,
  },
  compute: (
    { plan: { thisYear, years, factors, counted, toPredict }, expansion, settings, intervalRule: rule },
    notes,
  ): Aerial => {
    const meanFactor = expansion
      ? totalEstimate({ value: expansion.meanFactor, variance: predictionVariance(factors) }, rule)
      : null;
    const predicted = toPredict.flatMap(({ year, count }, index) =>
      meanFactor && expansion
        ? [{ year, count, abundance: { ...scaleEstimate(meanFactor, count), value: at(expansion.predicted, index) } }]
        : [],
    );
    warnOfWeakYears(years, notes);
    const surveyed = years.find(({ year }) => year === thisYear);
    const { count = null, abundance = null, proportion = null, factor = null } = surveyed ?? {};
    const basis = surveyed && counted ? counted.basis : null;
    const precision = judgePrecision(meanFactor, factors, notes);
    const goal = settings.goal ? compareWithGoal(settings.goal, count, meanFactor) : null;
    return {
      year: thisYear,
      count,
      basis,
      abundance,
      proportion,
      factor,
      meanFactor,
      precision,
      goal,
      years,
      predicted,
    };
  },
  section: (result, { settings, scope, intervalRule }) =>
    aerialSection(result, settings, scope, intervalRule.confidence),
  controls: () => [
    ...aerialSettings.controls.map((control) => ({ ...control, advanced: SELDOM_CHANGED.includes(control.path) })),
    ...INTERVAL_CONTROLS,
  ],
});

const YEARS_FOR_AN_INTERVAL = 10;

function warnOfWeakYears(years: readonly SurveyYear[], notes: Notes): void {
  const listYears = (holds: (survey: SurveyYear) => boolean): string =>
    joinWords(years.filter(holds).map((survey) => String(survey.year)));
  const [overcounted, uncounted] = [
    listYears(({ proportion }) => (proportion?.value ?? 0) > 1),
    listYears(({ count }) => count === 0),
  ];
  if (overcounted)
    notes.warn(
      "count-above-estimate",
      `In ${overcounted} more fish were counted than were estimated to be there. Check the count and the estimate.`,
    );
  if (uncounted)
    notes.warn(
      "zero-count",
      `No fish were counted in ${uncounted}, and a count of zero can neither give a factor nor be expanded.`,
    );
  const used = years.filter(({ inMean }) => inMean).length;
  if (used === 0)
    notes.warn(
      "no-mean-factor",
      "No year in use has a count, an estimate and an SE, so there is no mean factor and nothing is predicted.",
    );
  else if (used < FEWEST_SOUND_YEARS) {
    notes.warn(
      "few-survey-years",
      `The mean factor rests on ${used === 1 ? "one year, and so has no SE" : "two years, too few to show how far years differ"}. Treat predictions as rough.`,
    );
  } else if (used < YEARS_FOR_AN_INTERVAL)
    notes.info(
      `With ${used} years, how far years differ is itself unsure, so the intervals of predictions are somewhat too short.`,
    );
}
