import { readAnswer } from "../../../cells/overview/answer.js";
import { readClasses } from "../../../cells/overview/answer-classes.js";
import { truth } from "../../../cells/planning/truth/index.js";
import { leastRerunTime } from "../../graph/evaluate.js";
import type { Cell } from "../../notebook/cell.js";
import type { Report } from "../../notebook/report.js";

/** Lists the cells that the answer is drawn from, which are all that a drag must compute for it. */
export function cellsOfAnswer(report: Report): Cell[] {
  const answer = readAnswer(report);
  const shown = [answer, ...(answer?.beneath ?? []), readClasses(report)].flatMap((part) => part?.cell ?? []);
  return report.snapshot(truth).status === "absent" ? shown : [...shown, truth];
}

const MOST_MILLISECONDS = 100;

/** Leaves out a composition too slow to follow a drag, as that of many thousand fish is. It is dimmed until a pause. */
export function cellsThatKeepUp(report: Report): Cell[] {
  const [lead, classes] = [readAnswer(report)?.cell, readClasses(report)?.cell];
  return cellsOfAnswer(report).filter(
    (cell) => cell === lead || cell !== classes || leastRerunTime(report.snapshot(cell)) < MOST_MILLISECONDS,
  );
}
