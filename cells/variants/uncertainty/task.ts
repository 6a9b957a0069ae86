import { at, sumOf, unique } from "../../../src/common/lists.js";
import { prepareDraws } from "../../../src/graph/draws.js";
import type { PlanValues } from "../../../src/graph/draws-job.js";
import { computeFromPlans } from "../../../src/graph/draws-job.js";
import type { Snapshot, Task } from "../../../src/graph/node.js";
import { valueIn } from "../../../src/graph/snapshot.js";
import { deriveSeed, seededRandom } from "../../../src/stats/random.js";
import { collectDraws, summariseDraws } from "../../../src/stats/resampling.js";
import { runningVariance } from "../../../src/stats/running-variance.js";
import { runEstimate } from "../../run/adopted.js";
import type { Quantity, QuantityKind } from "./quantities.js";
import { READERS, VALUE_NODES } from "./quantities.js";
import type { DrawSummary } from "./result.js";
import { streamOrder } from "./stream-order.js";

export interface UncertaintyJob {
  readonly plans: PlanValues;
  readonly quantities: readonly Quantity[];
  readonly draws: number;
  readonly seed: number;
  readonly confidence: number;
}

export type SummaryOfKind = DrawSummary & { readonly kind: QuantityKind };

/** Draws the report's results with every source of error varying at once, and with each varying alone. */
export const uncertaintyTask: Task<UncertaintyJob, SummaryOfKind[]> = {
  name: "draws through the report",
  *run(job) {
    const observed = computeFromPlans(VALUE_NODES, job.plans);
    const draws = prepareDraws(unique(job.quantities.map(({ kind }) => READERS[kind].node)), observed, {
      order: streamOrder(valueIn(observed, runEstimate)?.isGiven === true),
      randomNumbers: (stream) => seededRandom(deriveSeed(job.seed, stream)),
    });
    const tracked = job.quantities
      .filter(({ kind }) => draws.varies(READERS[kind].node))
      .map((quantity) => ({
        quantity,
        read: (snapshot: Snapshot) => READERS[quantity.kind].read(snapshot, quantity.index),
        alone: draws.sources.map(runningVariance),
      }));

    const together = yield* collectDraws(job.draws, () => {
      const varying = draws.next();
      const [all, forLimits] = [varying(), varying.forLimits()];
      for (const [position, source] of draws.sources.entries()) {
        const snapshot = varying(source);
        for (const { read, alone } of tracked) at(alone, position).add(read(snapshot));
      }
      return tracked.map(({ read }) => ({ value: read(all), forLimits: read(forLimits) }));
    });

    return tracked.map(({ quantity: { kind, name, formula }, alone }, position) => {
      const summarise = (key: "value" | "forLimits") =>
        summariseDraws(
          formula.value,
          together.map((draw) => at(draw, position)[key]),
          job.confidence,
        );
      const [{ se, mean, failed }, { ci }] = [summarise("value"), summarise("forLimits")];
      const variances = draws.sources.map((source, index) => [source, at(alone, index).variance()] as const);
      const shares = shareVariance(variances, formula.value);
      return { kind, name, value: formula.value, se, ci, formulaSe: formula.se, mean, shares, failed };
    });
  },
};

/** Gives each source's share of the summed variances. A source whose variance is mere rounding is left out. */
function shareVariance(variances: readonly (readonly [string, number])[], value: number): DrawSummary["shares"] {
  const felt = variances.filter(([, variance]) => variance > (1e-9 * value) ** 2);
  const total = sumOf(felt, ([, variance]) => variance);
  return Object.fromEntries(felt.map(([source, variance]) => [source, variance / total]));
}
