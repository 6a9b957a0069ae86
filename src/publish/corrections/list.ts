import { shiftedYears } from "../../../cells/composition/series/shifted-years.js";
import { aerial } from "../../../cells/escapement/aerial/index.js";
import { surveyPlan } from "../../../cells/escapement/aerial/plan.js";
import { simulatedSurveys } from "../../../cells/escapement/aerial/surveys.js";
import { eggs } from "../../../cells/escapement/eggs/index.js";
import { spawningFemales } from "../../../cells/escapement/eggs/spawning-females.js";
import { harvest } from "../../../cells/escapement/harvest/index.js";
import { harvestError } from "../../../cells/escapement/spawners/value.js";
import { runEstimate } from "../../../cells/run/adopted.js";
import { prediction } from "../../../cells/run/prediction/index.js";
import { predictionError } from "../../../cells/run/prediction/predicted-fish.js";
import { estimatedSizes } from "../../../cells/run/run-sizes.js";
import type { GraphNode } from "../../graph/node.js";
import { toMoments } from "../../stats/estimate.js";
import { medianShift } from "../../stats/log-normal.js";
import { COMPOSITION_CORRECTIONS } from "./composition.js";
import type { Correction, ReadNode } from "./correction.js";
import { READING_CORRECTIONS } from "./reading.js";
import { TWO_EVENT_CORRECTIONS } from "./two-events.js";

/** Every correction since the first release, oldest first. Each has a section in docs/corrections.md. */
export const CORRECTIONS: readonly Correction[] = [
  {
    name: "surveys-count-spawners",
    summary:
      "This year's expansion factor divides the spawners by the survey count: the season's run, predicted days included, less the harvest.",
    changes: [surveyPlan],
    only: [
      ...["proportion", "factor", "meanFactor", "precision", "goal.fish", "predicted"].map((key) => `aerial.${key}`),
      ...["abundance", "proportion", "factor", "inMean"].map((key) => `aerial.years.*.${key}`),
    ],
    isAtWork: (read) => ["spawners", "season"].includes(read(aerial)?.basis ?? ""),
  },
  {
    name: "simulated-surveys-count-spawners",
    summary: "In a simulated study with a harvest, this year's survey counts only the fish that the harvest leaves.",
    changes: [simulatedSurveys],
    isAtWork: (read) => read(simulatedSurveys) !== undefined && read(aerial)?.basis === "spawners",
  },
  {
    name: "limits-of-log-normal-draws",
    summary:
      "Limits by draws take a prediction, or another log-normal estimate with a CV over 20%, as the median of its draws, as its own interval does.",
    changes: [],
    changesLimitsOf: errorsWithMovedLimits,
    isAtWork: (read) => errorsWithMovedLimits(read).length > 0,
  },
  {
    name: "series-trends-with-selectivity-error",
    summary: "The SEs and intervals of the corrected series' trends include the error of a fitted selectivity.",
    changes: [shiftedYears],
    only: ["series.trend.*.se", "series.trend.*.ci"],
    isAtWork: (read) => Boolean(read(shiftedYears)?.series.length),
  },
  ...TWO_EVENT_CORRECTIONS,
  ...COMPOSITION_CORRECTIONS,
  ...READING_CORRECTIONS,
  {
    name: "spawning-females-in-groups",
    summary:
      "With groups and a harvest of unknown sex, the SEs of the spawning females and their eggs allow for the covariance of the run and its share of females.",
    changes: [spawningFemales],
    only: ["spawned", "spawningFemales"].flatMap((key) => [`eggs.${key}.se`, `eggs.${key}.ci`]),
    isAtWork: (read) => {
      const { total, bySex = [] } = read(harvest)?.season ?? {};
      const hasGroups = (read(runEstimate)?.groups.length ?? 0) > 1;
      return hasGroups && read(spawningFemales) !== undefined && Boolean(total?.value) && bySex.length === 0;
    },
  },
  {
    name: "eggs-by-length-errors",
    summary:
      "The females of each length class have the same SE under eggs as in the composition, and their eggs follow it.",
    changes: [eggs],
    only: [
      ...["females", "eggs"].flatMap((key) => [`eggs.byLength.*.${key}.se`, `eggs.byLength.*.${key}.ci`]),
      "eggs.independentClassesSe",
    ],
    isAtWork: (read) => read(eggs) !== undefined,
  },
];

function errorsWithMovedLimits(read: ReadNode): GraphNode[] {
  const harvested = read(harvest)?.season.total;
  return [
    ...(read(prediction)?.total.se ? [predictionError] : []),
    ...(harvested && medianShift(toMoments(harvested)) > 1 ? [harvestError] : []),
    ...(read(runEstimate)?.errors.some((error) => (error.medianShift ?? 1) > 1) ? [estimatedSizes] : []),
  ];
}
