import { aerial } from "../../../cells/escapement/aerial/index.js";
import { surveyPlan } from "../../../cells/escapement/aerial/plan.js";
import { simulatedSurveys } from "../../../cells/escapement/aerial/surveys.js";
import type { Correction } from "./correction.js";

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
];
