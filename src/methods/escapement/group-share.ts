import type { Moments } from "../../stats/estimate.js";

/**
 * Gives a group's part of a total, which is the run with fish added or taken away whose groups are not known. The
 * group keeps its share of the run. The variance is by the delta method (Seber 1982), with the fish that were added
 * or taken away independent of the run. `othersVariance` is that of the rest of the run.
 */
export function groupAtItsShare(group: Moments, othersVariance: number, run: Moments, total: Moments): Moments {
  const [share, scale] = [group.value / run.value, total.value / run.value];
  const value = group.value * scale;
  if (group.variance === null || run.variance === null || total.variance === null) return { value, variance: null };
  const slopeInRun = share * (1 - scale);
  const covarianceWithRun = (run.variance + group.variance - othersVariance) / 2;
  const variance =
    scale ** 2 * group.variance +
    slopeInRun ** 2 * run.variance +
    2 * scale * slopeInRun * covarianceWithRun +
    share ** 2 * Math.max(0, total.variance - run.variance);
  return { value, variance };
}
