import { readAnswer } from "../../../cells/overview/answer.js";
import { readClasses } from "../../../cells/overview/answer-classes.js";
import { truth } from "../../../cells/planning/truth/index.js";
import type { Cell } from "../../notebook/cell.js";
import type { Report } from "../../notebook/report.js";

/** Lists the cells that the answer is drawn from, which are all that a drag must compute for it. */
export function cellsOfAnswer(report: Report): Cell[] {
  const answer = readAnswer(report);
  const shown = [answer, ...(answer?.beneath ?? []), readClasses(report)].flatMap((part) => part?.cell ?? []);
  return report.snapshot(truth).status === "absent" ? shown : [...shown, truth];
}
