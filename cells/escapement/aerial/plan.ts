import { AnalysisError } from "../../../src/common/errors.js";
import { at } from "../../../src/common/lists.js";
import type { Notes } from "../../../src/common/notes.js";
import { formatCount } from "../../../src/common/numbers.js";
import { joinWords } from "../../../src/common/words.js";
import { holdInDraws } from "../../../src/graph/draws.js";
import { defineNode, optional } from "../../../src/graph/node.js";
import type { YearlyFactor } from "../../../src/methods/escapement/expansion-factor.js";
import { intervalRule } from "../../common/assumptions.js";
import { findNamedGroup } from "../../common/named-group.js";
import type { RunEstimate } from "../../common/run-estimate.js";
import { runEstimate } from "../../run/adopted.js";
import { studyYears } from "../../selectivity/study-years.js";
import { aerialSettings } from "./assumption.js";
import { type CountedFish, countedFish } from "./counted.js";
import { surveys } from "./surveys.js";
import type { SurveyYear } from "./years.js";
import { listedAbundance, surveyYear } from "./years.js";

export interface SurveyPlan {
  /** The year of this report's fish, if it is known. */
  readonly thisYear: number | null;
  readonly years: readonly SurveyYear[];
  /** The factors that are averaged. */
  readonly factors: readonly (YearlyFactor & { readonly year: number })[];
  /** The fish of this report that the surveys count, if it has the size of the run. */
  readonly counted: CountedFish | null;
  /** The years that have only a count. */
  readonly toPredict: readonly { readonly year: number; readonly count: number }[];
}

const plan = defineNode({
  name: "survey plan",
  inputs: {
    surveys,
    run: optional(runEstimate),
    counted: optional(countedFish),
    studyYears: optional(studyYears),
    settings: aerialSettings,
    intervalRule,
  },
  compute: ({ surveys, run, counted = null, studyYears = [], settings, intervalRule: rule }, notes): SurveyPlan => {
    const thisYear = findThisYear(settings.year, studyYears, run, notes);
    const unlisted = settings.exclude.find((excluded) => !surveys.some((survey) => survey.year === excluded));
    if (unlisted !== undefined)
      throw new AnalysisError(
        `aerial.exclude has ${unlisted}, which data.surveys lacks. Correct the year, or remove it.`,
      );

    if (!run && settings.group !== undefined) findNamedGroup([], settings.group, "aerial.group");
    const years = surveys.map((survey) => {
      const estimate = survey.year === thisYear ? counted?.total : undefined;
      if (estimate && survey.abundance !== null) {
        notes.info(
          `For ${survey.year} this report's estimate is used, and not the ${formatCount(survey.abundance)} listed with the surveys.`,
        );
      }
      const isExcluded = settings.exclude.includes(survey.year);
      return surveyYear(survey.year, survey.count, estimate ?? listedAbundance(survey, rule), isExcluded, rule);
    });
    if (thisYear !== null && !years.some(({ year, count }) => year === thisYear && count !== null))
      notes.warn(
        "no-count-this-year",
        `data.surveys has no count for ${thisYear}, so this year has no proportion. Add its row.`,
      );

    return {
      thisYear,
      years,
      factors: years.flatMap(({ year, inMean, factor }) =>
        inMean && factor ? [{ year, value: factor.value, se: factor.se ?? 0 }] : [],
      ),
      counted,
      toPredict: years.flatMap(({ year, count, abundance }) => (count && !abundance ? [{ year, count }] : [])),
    };
  },
});

export const surveyPlan = holdInDraws(plan);

function findThisYear(
  named: number | undefined,
  studyYears: readonly number[],
  run: RunEstimate | undefined,
  notes: Notes,
): number | null {
  const year = named ?? (studyYears.length === 1 ? at(studyYears, 0) : null);
  if (run && year === null) {
    const fault = "The tables do not give one year for this study";
    if (!run.isGiven) throw new AnalysisError(`${fault}. Name it as aerial.year.`);
    notes.warn(
      "unknown-survey-year",
      `${fault}, so the size of its run gives no factor, and its own year may be among those predicted. Name it as aerial.year.`,
    );
  }
  if (year !== null && studyYears.length > 0 && !studyYears.includes(year))
    notes.warn(
      "other-survey-year",
      `aerial.year is ${year}, but the fish are from ${joinWords(studyYears.map(String))}. Check which is right.`,
    );
  return year;
}
