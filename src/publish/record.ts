import { seed } from "../../cells/common/assumptions.js";
import type { StudyRecord } from "../notebook/embedded.js";
import type { Report } from "../notebook/report.js";
import { collectResults } from "../notebook/results.js";

/** Gives the part of a published file's record that comes from the report. */
export function reportRecord(report: Report): Pick<StudyRecord, "seed" | "ranCode" | "results"> {
  const { assumed, trust, definitions } = report.notebook;
  return {
    seed: assumed(seed),
    ranCode: definitions.length > 0 && trust.libraries !== undefined,
    results: collectResults(report),
  };
}
