import type { StudyRecord } from "../../notebook/embedded.js";
import type { Report } from "../../notebook/report.js";
import { collectResults } from "../../notebook/results.js";
import { type Discrepancy, diffResults } from "../discrepancies.js";
import { listAnalyses } from "./analyses.js";
import type { Correction } from "./correction.js";
import { CORRECTIONS } from "./list.js";
import { createReachTest, overlaps } from "./reach.js";

export interface ExplainedDiscrepancy extends Discrepancy {
  /** The corrections that can have made the difference. The list is empty if none can. */
  readonly corrections: readonly Correction[];
}

/** Finds, for each difference, the corrections that a file was made without, that are at work, and that reach it. */
export function explainDifferences(
  differences: readonly Discrepancy[],
  record: Pick<StudyRecord, "corrections" | "results">,
  report: Report,
): ExplainedDiscrepancy[] {
  const analyses = listAnalyses(report);
  // Unlike `differences`, this list has the results that the file stores as null.
  const changed = diffResults(record.results, collectResults(report), false);
  const hasChanged = (path: string): boolean => changed.some(({ result = [] }) => overlaps(result, path.split(".")));
  const later = CORRECTIONS.filter(({ name }) => !record.corrections?.includes(name)).map((correction) => ({
    correction,
    reaches: createReachTest(correction, report.notebook.cells, analyses, hasChanged),
  }));
  // A table's entry has no path. It and a live value can have changed only if some stored result did.
  const stored = differences.flatMap(({ result, isDisplayed }) => (result && !isDisplayed ? [result] : []));
  const pathsBehind = ({ result, isDisplayed }: Discrepancy): (readonly string[])[] => {
    if (!result) return [];
    return isDisplayed
      ? stored.filter((path) => path.slice(0, result.length).every((step, depth) => step === result[depth]))
      : [result];
  };
  return differences.map((difference) => ({
    ...difference,
    corrections: later.filter(({ reaches }) => pathsBehind(difference).some(reaches)).map((entry) => entry.correction),
  }));
}
