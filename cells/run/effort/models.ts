import { sumOf } from "../../../src/common/lists.js";
import {
  isOfCatch,
  type StatisticName,
  statistic as statisticNamed,
} from "../../../src/methods/run/effort-statistics.js";
import { CURVES, curveAt, type FittedCurve, fitCurveTo, type XY } from "../../../src/stats/curves.js";
import type { EffortSettings } from "./assumption.js";

export interface Relation {
  readonly statistic: StatisticName;
  /** Each stratum's statistic, and its fish a day. */
  readonly points: readonly XY[];
  readonly r: number | null;
}

export interface EffortModel extends Pick<Relation, "statistic" | "points">, FittedCurve {
  readonly chiSquare: number;
}

const MOST_STATISTICS = 9;

/** A total measures the length of a stratum as much as its fish a day. */
function canPredict({ statistic, r }: Relation): boolean {
  return !statisticNamed(statistic).isTotal && (!isOfCatch(statistic) || (r ?? 0) > 0);
}

/**
 * Curves for the statistics that correlate most, with the least Σ(predicted − observed)²/predicted first (Conrad 1988).
 * `unfitted` names those that have no least-squares curve, or one that predicts no fish for a stratum.
 */
export function fitModels(
  relations: readonly Relation[],
  { statistic, model }: EffortSettings,
): { models: EffortModel[]; unfitted: string[] } {
  const candidates = relations
    .filter((own) => own.r !== null && (statistic === "auto" ? canPredict(own) : own.statistic === statistic))
    .sort((a, b) => Math.abs(b.r ?? 0) - Math.abs(a.r ?? 0))
    .slice(0, MOST_STATISTICS);
  const attempts = candidates.flatMap(({ statistic: name, points }) =>
    CURVES.filter((kind) => model === "auto" || kind === model).map((kind) => {
      const curve = fitCurveTo(kind, points);
      const label = `${kind} in ${name}`;
      if (!curve || points.some(({ x }) => !(curveAt(curve, x) > 0))) return { label };
      const chiSquare = sumOf(points, ({ x, y }) => (curveAt(curve, x) - y) ** 2 / curveAt(curve, x));
      return { label, fitted: { statistic: name, points, ...curve, chiSquare } };
    }),
  );
  return {
    models: attempts.flatMap(({ fitted }) => fitted ?? []).sort((a, b) => a.chiSquare - b.chiSquare),
    unfitted: attempts.flatMap(({ label, fitted }) => (fitted ? [] : [label])),
  };
}
