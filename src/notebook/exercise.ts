import { valueAt } from "../common/paths.js";
import { type ExerciseGoal, type LessonStep, startingSettings } from "./lesson.js";
import type { Report } from "./report.js";
import { lookUp, sectionAt } from "./results.js";
import { applyEdits, differences, type Settings, type ShortForm } from "./settings.js";

type GoalState = "met" | "unmet" | "pending";

/** Whether the settings differ from the step's start only in what it lets the learner move. */
export function isWithinStep(
  step: LessonStep,
  saved: Settings,
  current: Settings,
  shortForms?: readonly ShortForm[],
): boolean {
  const moves = step.controls.map((path) => ({ path, value: valueAt(current, path) ?? null }));
  return differences(applyEdits(startingSettings(step, saved, shortForms), moves, shortForms), current).length === 0;
}

export function checkGoal({ path, min = -Infinity, max = Infinity, is }: ExerciseGoal, report: Report): GoalState {
  if (sectionAt(report, path)?.outcome.status === "pending") return "pending";
  const lookup = lookUp(report, path);
  const value = "value" in lookup ? lookup.value : null;
  const isMet = is === undefined ? typeof value === "number" && value >= min && value <= max : String(value) === is;
  return isMet ? "met" : "unmet";
}
