import { randomNormal } from "d3";
import { at, sum } from "../../../src/common/lists.js";
import { baileyEstimate } from "../../../src/methods/two-events/bailey.js";
import { historySampler, pooledCounts } from "../../../src/methods/two-events/capture-histories.js";
import { chapmanMoments } from "../../../src/methods/two-events/chapman.js";
import { chapmanByStratum } from "../../../src/methods/two-events/chapman-by-stratum.js";
import { fishSeen, type StratifiedCounts } from "../../../src/methods/two-events/counts.js";
import { fitDarroch } from "../../../src/methods/two-events/darroch/fit.js";
import { DEFAULT_INTERVAL } from "../../../src/stats/intervals.js";
import { multinomialSampler } from "../../../src/stats/multinomial.js";
import { logNormalAt } from "../../../src/stats/random.js";
import type { MarkingStudy } from "../../sources/two-events/darroch/marking-study.js";
import type { Estimator } from "../../sources/two-events/estimate/rule.js";
import type { TwoEventEstimate } from "../../sources/two-events/estimate/two-event-estimate.js";
import type { Stage } from "./world.js";

/** A run's size, and those of its strata by each way of dividing it. A list is empty where the fit does not give it. */
export interface Sizes {
  readonly total: number;
  readonly release: readonly number[];
  readonly recovery: readonly number[];
  readonly unmarkedPlusMarks: readonly number[];
}

export function mapSizes(sizes: Sizes, revise: (size: number, pick: (other: Sizes) => number) => number): Sizes {
  const list = (kind: Exclude<keyof Sizes, "total">): number[] =>
    sizes[kind].map((size, k) => revise(size, (other) => other[kind][k] ?? Number.NaN));
  return {
    total: revise(sizes.total, ({ total }) => total),
    release: list("release"),
    recovery: list("recovery"),
    unmarkedPlusMarks: list("unmarkedPlusMarks"),
  };
}

function estimateAgain(
  table: StratifiedCounts,
  estimator: Estimator,
  { model }: MarkingStudy,
): (Sizes & { readonly variance?: number }) | undefined {
  const counts = pooledCounts(table);
  if (counts.recaptured === 0) return undefined;
  if (estimator === "chapman" || estimator === "bailey") {
    const { value } = estimator === "chapman" ? chapmanMoments(counts) : baileyEstimate(counts, DEFAULT_INTERVAL);
    return { total: value, release: [], recovery: [], unmarkedPlusMarks: [] };
  }
  if (estimator === "chapmanByStratum") {
    if (table.recaptures.some((row) => sum(row) === 0)) return undefined;
    const { sizes } = chapmanByStratum(table);
    return { total: sum(sizes), release: sizes, recovery: sizes, unmarkedPlusMarks: sizes };
  }
  const judgement = fitDarroch(table, model);
  if (!judgement.admissible) return undefined;
  const { total, sizes } = judgement.solution;
  const { byRelease, byRecovery, unmarkedByRecovery } = sizes();
  return {
    total: total.value,
    variance: total.variance,
    release: byRelease ?? [],
    recovery: byRecovery ?? [],
    unmarkedPlusMarks: unmarkedByRecovery?.map((size, j) => size + (table.released[j] ?? 0)) ?? [],
  };
}

/** Bailey's second event looks at fish with replacement, so only the share of them that are marked can vary. */
function withReplacement(table: StratifiedCounts, random: () => number): () => StratifiedCounts {
  const { marked, examined, recaptured } = pooledCounts(table);
  const draw = multinomialSampler([recaptured, examined - recaptured], random);
  return () => {
    const fish = draw();
    return { recaptures: [[at(fish, 0)]], released: [marked], unmarked: [at(fish, 1)] };
  };
}

/** The study done again on a run of the estimated size, by the estimator adopted. Each size is a multiple of its estimate. */
export function markingStage(
  study: MarkingStudy,
  { estimator, internal: { adopted } }: TwoEventEstimate,
): Stage<Sizes> {
  const own = estimateAgain(study.table, estimator, study);
  if (!own) throw new RangeError("the adopted estimate cannot be made again");
  // A mixture over the releases that recaptures may have had is wider than the table that shares them out.
  const mixed = study.hasUncertain && own.variance ? Math.max(0, (adopted.se ?? 0) ** 2 - own.variance) : 0;
  return {
    source: "marking",
    observed: mapSizes(own, () => 1),
    sampler(random) {
      const normal = randomNormal.source(random)();
      const draw =
        estimator === "bailey"
          ? withReplacement(study.table, random)
          : historySampler(study.table, random, own.total - fishSeen(study.table));
      return () => {
        const sizes = estimateAgain(draw(), estimator, study);
        const common = logNormalAt(normal(), 1, Math.sqrt(mixed) / adopted.value);
        return sizes && mapSizes(own, (size, pick) => (size === 0 ? 1 : (common * pick(sizes)) / size));
      };
    },
  };
}
