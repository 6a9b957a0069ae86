import { sumOf } from "../../common/lists.js";
import { CURVES, type CurveKind, curveAt, type FittedCurve, fitCurve, type XY } from "../../stats/curves.js";
import { measuresCatch, type StatisticName, statistic } from "./effort-statistics.js";

/** A statistic of effort or catch, set against abundance. */
interface EffortRelation {
  readonly statistic: StatisticName;
  /** Each stratum's value of the statistic (x), and its fish a day (y). */
  readonly points: readonly XY[];
  /** The correlation of the points. A relation without one gets no curve. */
  readonly r: number | null;
}

export interface EffortModel extends Pick<EffortRelation, "statistic" | "points">, FittedCurve {
  /** Σ(predicted − observed)²/predicted, which ranks the curves and is no test. */
  readonly chiSquare: number;
}

/** The statistic and the kind of curve to fit. With "auto", each suitable one is tried. */
interface CurveChoice {
  readonly statistic: StatisticName | "auto";
  readonly model: CurveKind | "auto";
}

interface CurveRanking {
  /** The fitted curves, with the best first. */
  readonly models: EffortModel[];
  /** The curves that have no least-squares fit, or that predict no fish for some stratum. */
  readonly unfitted: { readonly statistic: StatisticName; readonly kind: CurveKind }[];
}

const MOST_STATISTICS = 9;

/**
 * Fits curves of fish a day to the statistics that correlate most with it, and ranks them by chi-square (Conrad 1988).
 */
export function rankEffortCurves(relations: readonly EffortRelation[], choice: CurveChoice): CurveRanking {
  const isWanted = (relation: EffortRelation): boolean =>
    choice.statistic === "auto" ? canPredict(relation) : relation.statistic === choice.statistic;
  const candidates = relations
    .filter((relation) => relation.r !== null && isWanted(relation))
    .sort((a, b) => Math.abs(b.r ?? 0) - Math.abs(a.r ?? 0))
    .slice(0, MOST_STATISTICS);
  const kinds = choice.model === "auto" ? CURVES : [choice.model];
  const attempts = candidates.flatMap((relation) =>
    kinds.map((kind) => ({ statistic: relation.statistic, kind, model: fitModel(relation, kind) })),
  );
  return {
    models: attempts.flatMap(({ model }) => model ?? []).sort((a, b) => a.chiSquare - b.chiSquare),
    unfitted: attempts.flatMap(({ model, ...curve }) => (model ? [] : [curve])),
  };
}

/**
 * A total measures a stratum's length as much as its fish a day, and a catch that falls as the fish rise is an
 * accident.
 */
function canPredict({ statistic: name, r }: EffortRelation): boolean {
  return !statistic(name).isTotal && (!measuresCatch(name) || (r ?? 0) > 0);
}

function fitModel({ statistic: name, points }: EffortRelation, kind: CurveKind): EffortModel | null {
  const curve = fitCurve(kind, points);
  if (!curve || points.some(({ x }) => !(curveAt(curve, x) > 0))) return null;
  const chiSquare = sumOf(points, ({ x, y }) => (curveAt(curve, x) - y) ** 2 / curveAt(curve, x));
  return { statistic: name, points, ...curve, chiSquare };
}
