import { listByline, studyDetails } from "../../cells/common/study.js";
import { describeStanding } from "../../cells/overview/against-goal.js";
import type { Report } from "../notebook/report.js";

/** What follows the title in the text, Word and Excel: the byline, and how the escapement stands against any goal. */
export function describeOpening(report: Report): { readonly byline: string[]; readonly standing: string[] } {
  const standing = describeStanding(report);
  return { byline: listByline(report.notebook.assumed(studyDetails)), standing: standing ? [standing] : [] };
}
