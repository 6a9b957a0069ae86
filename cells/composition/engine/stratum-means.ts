import type { Grid } from "../../../src/common/lists.js";
import { defineRandom } from "../../../src/graph/draws.js";
import type { GraphNode } from "../../../src/graph/node.js";
import { defineNode, optional } from "../../../src/graph/node.js";
import type { Measure } from "../../../src/methods/composition/stratified-sample.js";
import { meansByStratum } from "../../../src/methods/composition/stratified-sample.js";
import { recalibrate } from "../../../src/methods/composition/two-phase.js";
import { createFishPool } from "./fish-pool.js";
import { selectivityRefit, weightChanges } from "./refit.js";
import type { Sample } from "./sample.js";
import { listPhases } from "./sample.js";

/** A sample, and what is to be measured in it. */
export interface MeasuredSample {
  readonly sample: Sample;
  /** The fish that the sample was taken from. A fish that is in two samples of one origin is redrawn once for both. */
  readonly origin: string;
  readonly measures: readonly Measure[];
}

export interface StratumMeans {
  /** For each sample and each of its measures, the mean by stratum and class. */
  readonly means: GraphNode<readonly (readonly Grid[])[]>;
  /** The random node through which draws resample the fish. */
  readonly resampling: GraphNode;
}

interface ResampledFish {
  readonly factors: Float64Array;
  /** For each phase of each sample, the position of each tally's factor. */
  readonly slots: ReadonlyMap<Sample, Int32Array>;
}

/** Defines the nodes that carry the error of some samples, and of their selectivity, to their means by stratum. */
export function defineStratumMeans(
  name: string,
  plan: GraphNode<{ readonly samples: readonly MeasuredSample[] }>,
): StratumMeans {
  const resampling = defineRandom({
    name: `resampling of ${name}`,
    inputs: { plan },
    observed: (): ResampledFish | null => null,
    randomise({ plan }, share) {
      const pool = share(createFishPool);
      const slots = new Map(
        plan.samples.flatMap(({ sample, origin }) =>
          listPhases(sample).map((phase) => [phase, pool.enter(phase, origin)]),
        ),
      );
      return {
        streams: [pool.stream],
        valueFrom: (drawn) => ({ factors: drawn(pool.stream) ?? new Float64Array(), slots }),
      };
    },
  });
  const changes = defineNode({
    name: `reweighting of ${name}`,
    inputs: { plan, refit: optional(selectivityRefit) },
    compute: ({ plan, refit }) =>
      refit &&
      new Map(
        plan.samples.flatMap(({ sample }) => listPhases(sample)).map((phase) => [phase, weightChanges(phase, refit)]),
      ),
  });
  const means = defineNode({
    name: `stratum means of ${name}`,
    inputs: { plan, resampling, changes },
    compute: ({ plan, resampling, changes }) =>
      plan.samples.map(({ sample, measures }) => {
        const weights =
          resampling || changes
            ? recalibrate(sample, (phase) =>
                drawnWeights(phase.weights, resampling?.factors, resampling?.slots.get(phase), changes?.get(phase)),
              )
            : sample.weights;
        return measures.map((measure) => meansByStratum(sample, measure, weights));
      }),
  });
  return { means, resampling };
}

function drawnWeights(
  observed: Float64Array,
  factors?: Float64Array,
  slots?: Int32Array,
  changes?: readonly number[],
): Float64Array {
  if (!factors && !changes) return observed;
  const weights = observed.slice();
  if (factors && slots)
    for (let index = 0; index < weights.length; index++)
      (weights[index] as number) *= factors[slots[index] as number] as number;
  if (changes)
    for (let index = 0; index < weights.length; index++) (weights[index] as number) *= changes[index] as number;
  return weights;
}
