import { expect, test } from "vitest";
import { loadStudy } from "../../src/cli/load.js";
import { checkGoal } from "../../src/notebook/exercise.js";
import { LESSONS } from "../support/notebooks.js";
import { compute } from "../support/study.js";

// The solutions are those of the instructor's page.
const SOLUTIONS = [
  ["simulation.marking.chance=0.16", "simulation.recovery.chance=0.16"],
  ["simulation.secondMark=true", "allowances.handlingDeaths.value=0.15"],
  ["groups.breaks=[660]"],
  ["strata.breaks=[2024-07-01]"],
  ["selectivity.relative.0.value=0.33"],
  ["simulation.survey.years=8", "simulation.survey.variation=0.1"],
  ["planning.marked=600", "planning.examined=2100"],
];

// lessons.test.js solves each lesson in the page, with all its simulated studies.
test.each(LESSONS.map((path, index) => [path, SOLUTIONS[index]]))(
  "the instructor's solution meets every goal of %s",
  async (lesson, solution) => {
    const { from, goals } = loadStudy(lesson).notebook.body.parts.find(({ name }) => name === "exercise");
    const fewerStudies = goals.some(({ path }) => path.startsWith("repeats.")) ? ["repeats.studies=50"] : [];
    const start = from.map(({ path, value }) => `${path}=${JSON.stringify(value)}`);
    const { notebook, files } = loadStudy(lesson, [...start, ...solution, ...fewerStudies]);
    const cellNames = goals.map(({ path }) => path.split(".")[0]);
    const { report } = await compute(notebook, files, cellNames);
    expect(goals.filter((goal) => checkGoal(goal, report) !== "met")).toEqual([]);
  },
);
