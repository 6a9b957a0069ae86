import { at, sumOf, unique } from "../../../src/common/lists.js";
import { prepareDraws } from "../../../src/graph/draws.js";
import type { Snapshot, Task } from "../../../src/graph/node.js";
import { requireValue, valueIn } from "../../../src/graph/snapshot.js";
import type { SourceValues } from "../../../src/graph/sources-job.js";
import { computeFromSources } from "../../../src/graph/sources-job.js";
import { deriveSeed, seededRandom } from "../../../src/stats/random.js";
import { collectDraws, summariseDraws } from "../../../src/stats/resampling.js";
import { runningVariance } from "../../../src/stats/running-variance.js";
import { intervalRule, seed } from "../../common/assumptions.js";
import { uncertaintySettings } from "../../common/switches/uncertainty.js";
import { runEstimate } from "../../run/adopted.js";
import { WITHOUT_BREAK_SCAN } from "../../sources/two-events/estimate/without-break-scan.js";
import type { QuantityKind } from "./quantities.js";
import { quantities, READERS } from "./quantities.js";
import type { DrawSummary } from "./result.js";
import { streamOrder } from "./stream-order.js";

export const UNCERTAINTY_TARGETS = [
  quantities,
  ...unique(Object.values(READERS).map(({ node }) => node)),
  uncertaintySettings,
  seed,
  intervalRule,
];

export type SummaryOfKind = DrawSummary & { readonly kind: QuantityKind };

/** Draws the report's results with every source of error varying at once, and with each varying alone. */
export const uncertaintyTask: Task<SourceValues, SummaryOfKind[]> = {
  name: "draws through the report",
  *run(job) {
    const report = computeFromSources(UNCERTAINTY_TARGETS, job, [WITHOUT_BREAK_SCAN]);
    const listed = requireValue(report, quantities);
    const draws = prepareDraws(unique(listed.map(({ kind }) => READERS[kind].node)), report, {
      order: streamOrder(valueIn(report, runEstimate)?.isGiven === true),
      randomNumbers: (stream) => seededRandom(deriveSeed(requireValue(report, seed), stream)),
    });
    const tracked = listed
      .filter(({ kind }) => draws.varies(READERS[kind].node))
      .map((quantity) => ({
        quantity,
        read: (snapshot: Snapshot) => READERS[quantity.kind].read(snapshot, quantity.index),
        alone: draws.sources.map(runningVariance),
      }));

    const together = yield* collectDraws(requireValue(report, uncertaintySettings)?.draws ?? 0, () => {
      const varying = draws.next();
      const all = varying();
      for (const [position, source] of draws.sources.entries()) {
        const snapshot = varying(source);
        for (const { read, alone } of tracked) at(alone, position).add(read(snapshot));
      }
      return tracked.map(({ read }) => read(all));
    });

    const { confidence } = requireValue(report, intervalRule);
    return tracked.map(({ quantity: { kind, name, formula }, alone }, position) => {
      const values = together.map((draw) => at(draw, position));
      const { se, ci, mean, failed } = summariseDraws(formula.value, values, confidence);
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
