import { AnalysisError } from "../../../src/common/errors.js";
import { at } from "../../../src/common/lists.js";
import type { Notes } from "../../../src/common/notes.js";
import { formatCount } from "../../../src/common/numbers.js";
import { joinWords } from "../../../src/common/words.js";
import { defineNode, optional } from "../../../src/graph/node.js";
import { expansionFactor } from "../../../src/methods/escapement/expansion-factor.js";
import { defineCell } from "../../../src/notebook/cell.js";
import { files } from "../../../src/notebook/report.js";
import { readSurveys } from "../../../src/read/surveys.js";
import { totalEstimate } from "../../../src/stats/intervals.js";
import { INTERVAL_CONTROLS, intervalRule } from "../../common/assumptions.js";
import { findNamedGroup } from "../../common/named-group.js";
import { simulatedRun } from "../../data/simulation/simulated-run.js";
import { sources } from "../../data/tables/sources.js";
import { abundance } from "../../run/abundance/index.js";
import { studyYears } from "../../selectivity/study-years.js";
import { groupRuns } from "../../sources/two-events/groups/runs.js";
import { aerialSettings } from "./assumption.js";
import type { Aerial } from "./result.js";
import { aerialSection } from "./section.js";
import { FEWEST_SOUND_YEARS, goalOf, precisionOf } from "./standards.js";
import { listedAbundance, type SurveyYear, scaled, surveyYear } from "./years.js";

const surveys = defineNode({
  name: "surveys",
  inputs: { sources, files, river: optional(simulatedRun) },
  applies: ({ sources, river }) => (sources?.surveys ?? river?.flown) !== undefined,
  compute: ({ sources, files, river }, notes) =>
    river?.flown?.surveys ?? readSurveys(sources.surveys ?? [], files, notes),
});

export const aerial = defineCell({
  name: "aerial",
  title: "Aerial survey",
  needs: "a table of surveys under data",
  inputs: {
    surveys,
    abundance: optional(abundance),
    runs: optional(groupRuns),
    studyYears: optional(studyYears),
    settings: aerialSettings,
    intervalRule,
  },
  compute: ({ surveys, abundance, runs = [], studyYears = [], settings, intervalRule: rule }, notes): Aerial => {
    const thisYear = settings.year ?? (studyYears.length === 1 ? studyYears[0] : undefined);
    if (abundance && thisYear === undefined)
      throw new AnalysisError("The tables do not give one year for this study. Name it as aerial.year.");
    if (thisYear !== undefined && studyYears.length > 0 && !studyYears.includes(thisYear)) {
      notes.warn(
        `aerial.year is ${thisYear}, but the fish are from ${joinWords(studyYears.map(String))}. Check which is right.`,
      );
    }
    const unlisted = settings.exclude.find((excluded) => !surveys.some((survey) => survey.year === excluded));
    if (unlisted !== undefined)
      throw new AnalysisError(
        `aerial.exclude has ${unlisted}, which data.surveys lacks. Correct the year, or remove it.`,
      );

    const counted =
      settings.group === undefined
        ? abundance
        : at(
            runs,
            findNamedGroup(
              runs.map(({ group }) => group.name),
              settings.group,
              "aerial.group",
            ),
          ).estimate;
    const years = surveys.map((survey) => {
      const own = survey.year === thisYear ? counted?.total : undefined;
      if (own && survey.abundance !== null) {
        notes.info(
          `For ${survey.year} this report's estimate is used, and not the ${formatCount(survey.abundance)} listed with the surveys.`,
        );
      }
      return surveyYear(
        survey.year,
        survey.count,
        own ?? listedAbundance(survey, rule),
        settings.exclude.includes(survey.year),
        rule,
      );
    });
    const current = years.find((survey) => survey.year === thisYear);
    if (thisYear !== undefined && (current?.count ?? null) === null)
      notes.warn(`data.surveys has no count for ${thisYear}, so this year has no proportion. Add its row.`);

    const factors = years.flatMap(({ inMean, factor }) =>
      inMean && factor ? [{ value: factor.value, se: factor.se ?? 0 }] : [],
    );
    const meanFactor = factors.length > 0 ? totalEstimate(expansionFactor(factors), rule) : null;
    const predicted = years.flatMap(({ year, count, abundance }) =>
      meanFactor && count && !abundance ? [{ year, count, abundance: scaled(meanFactor, count) }] : [],
    );
    warnOfWeakYears(years, notes);
    const { count = null, proportion = null, factor = null } = current ?? {};
    const precision = precisionOf(meanFactor, years, notes);
    const goal = settings.goal ? goalOf(settings.goal, count, meanFactor) : null;
    return { year: thisYear ?? null, count, proportion, factor, meanFactor, precision, goal, years, predicted };
  },
  section: (result, { settings, intervalRule }) => aerialSection(result, settings.group, intervalRule.confidence),
  controls: () => [...aerialSettings.controls, ...INTERVAL_CONTROLS],
});

const YEARS_FOR_AN_INTERVAL = 10;

function warnOfWeakYears(years: readonly SurveyYear[], notes: Notes): void {
  const where = (holds: (survey: SurveyYear) => boolean): string =>
    joinWords(years.filter(holds).map((survey) => String(survey.year)));
  const [overcounted, blank] = [
    where(({ proportion }) => (proportion?.value ?? 0) > 1),
    where(({ count }) => count === 0),
  ];
  if (overcounted)
    notes.warn(
      `In ${overcounted} more fish were counted than were estimated to be there. Check the count and the estimate.`,
    );
  if (blank)
    notes.warn(`No fish were counted in ${blank}, and a count of zero can neither give a factor nor be expanded.`);
  const used = years.filter(({ inMean }) => inMean).length;
  if (used === 0)
    notes.warn(
      "No year in use has a count, an estimate and an SE, so there is no mean factor and nothing is predicted.",
    );
  else if (used < FEWEST_SOUND_YEARS) {
    notes.warn(
      `The mean factor rests on ${used === 1 ? "one year, and so has no SE" : "two years, too few to show how far years differ"}. Treat predictions as rough.`,
    );
  } else if (used < YEARS_FOR_AN_INTERVAL)
    notes.info(
      `With ${used} years, how far years differ is itself unsure, so the intervals of predictions are somewhat too short.`,
    );
}
