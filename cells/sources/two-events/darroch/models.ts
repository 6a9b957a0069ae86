import type { StratifiedCounts } from "../../../../src/methods/two-events/counts.js";
import { stratifiedTotal } from "../../../../src/methods/two-events/darroch/estimate.js";
import { compareSharing, type Sharing } from "../../../../src/methods/two-events/darroch/model-comparison.js";
import type { DarrochModel } from "../../../../src/methods/two-events/darroch/solution.js";
import type { IntervalRule } from "../../../../src/stats/intervals.js";
import type { ComparedModel } from "./result.js";

const MODEL_NAMES: Record<Sharing, string> = { none: "Each its own", given: "As shared here", all: "One for all" };

/** The notebook's model beside the two extremes of `darroch.share`. */
export function compareModels(counts: StratifiedCounts, model: DarrochModel, rule: IntervalRule): ComparedModel[] {
  return compareSharing(counts, model).map(({ sharing, probabilities, total, fit, deviance, aic }) => ({
    name: MODEL_NAMES[sharing],
    probabilities,
    total: stratifiedTotal(counts, total, rule),
    fit,
    deviance,
    aic,
  }));
}
