import {
  type CurveChoice,
  type EffortModel,
  type EffortRelation,
  rankEffortCurves,
} from "../../../src/methods/run/effort-curves.js";

export type { EffortModel };

/** Ranks the curves, and names those that could not be fitted as a note lists them. */
export function fitModels(
  relations: readonly EffortRelation[],
  choice: CurveChoice,
): { models: EffortModel[]; unfitted: string[] } {
  const { models, unfitted } = rankEffortCurves(relations, choice);
  return { models, unfitted: unfitted.map(({ kind, statistic }) => `${kind} in ${statistic}`) };
}
