import type { FoundTable } from "../tables.js";
import { withBatchMarks } from "./batch-marks.js";
import { withRecoveredTags } from "./recovered.js";
import { withTagSeries } from "./series.js";

/** Settles the tag columns that can be told only by comparing the tables. */
export function settleTagColumns(tables: readonly FoundTable[]): readonly FoundTable[] {
  return withBatchMarks(withTagSeries(withRecoveredTags(tables)));
}
