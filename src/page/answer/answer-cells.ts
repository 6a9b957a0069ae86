import { readAnswer } from "../../../cells/overview/answer.js";
import { readClasses } from "../../../cells/overview/answer-classes.js";
import { truth } from "../../../cells/planning/truth/index.js";
import type { GraphNode } from "../../graph/node.js";
import type { Report } from "../../notebook/report.js";

/** Lists the nodes that the answer is drawn from, which are all that a drag must compute for it. */
export function cellsOfAnswer(report: Report): GraphNode[] {
  const answer = readAnswer(report);
  const quantities = answer ? [answer, ...answer.beneath] : [];
  const shown = [...quantities.map(({ cell }) => cell), readClasses(report)?.node].filter((node) => node !== undefined);
  return report.snapshot(truth).status === "absent" ? shown : [...shown, truth];
}
