import { sum } from "../../../src/common/lists.js";
import { defineRandom, oneStream } from "../../../src/graph/draws.js";
import { defineNode } from "../../../src/graph/node.js";
import { caughtInPortion } from "../../../src/methods/run/stratum-sizes.js";
import { countFactorSampler } from "../../../src/stats/resampling.js";
import { runSizes } from "../../run/run-sizes.js";
import { datedSamples } from "../by-period/dated-samples.js";
import type { SampleSizes } from "../engine/run-sample.js";
import { compositionPlan } from "./plan.js";

/** Where a stratum is shared out as its catch was, a draw resamples that catch. A report leaves it alone. */
const catchFactors = defineRandom({
  name: "error of the catches that weight the samples",
  inputs: { plan: compositionPlan, dated: datedSamples },
  observed: (): SampleSizes["catchFactors"] => null,
  randomise({ plan, dated }) {
    const origins = [
      ...[plan.sex, plan.age, plan.length].flatMap((sample) => sample?.origins ?? []),
      ...dated.each.map(({ weighting }) => weighting.origin),
    ];
    const caught = [...new Map(origins.map(({ name, portions = [] }) => [name, portions.map(caughtInPortion)]))];
    const cuts = caught.filter(([, counts]) => sum(counts) > 0);
    if (cuts.length === 0) return undefined;
    return oneStream("sample", (random) => {
      const samplers = cuts.map(([name, counts]) => ({ name, draw: countFactorSampler(counts, random) }));
      return () => Object.fromEntries(samplers.map(({ name, draw }) => [name, draw()]));
    });
  },
});

/** The numbers of fish to which the samples of the run are expanded, in a report or in a draw. */
export const sampleSizes = defineNode({
  name: "sizes of the samples' strata",
  inputs: { run: runSizes, catchFactors },
  compute: (sizes): SampleSizes => sizes,
});
