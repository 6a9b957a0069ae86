import { at } from "../../../src/common/lists.js";
import type { ErrorStream } from "../../../src/graph/draws.js";
import { countFactorSampler } from "../../../src/stats/resampling.js";
import type { Sample } from "./sample.js";

/** The tallies of every sample that the draws resample. They share one stream of random numbers. */
export interface FishPool {
  /** Each draw gives a factor for the count in each slot. */
  readonly stream: ErrorStream<Float64Array>;
  /** Gives each tally of the sample its slot. Samples that name one `origin` share the slots of the fish they share. */
  enter(sample: Sample, origin: string): Int32Array;
}

export function createFishPool(): FishPool {
  const slots = new Map<string, number>();
  const counts: number[] = [];
  return {
    stream: { source: "sample", sampler: (random) => countFactorSampler(counts, random) },
    enter({ fish, strata }, origin) {
      const sampleSlots = new Int32Array(fish.length);
      for (const { start, end, group, position, unsampledShare } of strata) {
        const timesSeen = new Map<string, number>();
        for (let index = start; index < end; index++) {
          const { from, sex, age, length, count } = at(fish, index);
          const kind = [origin, group, position, from, sex, age, length, count].join();
          timesSeen.set(kind, (timesSeen.get(kind) ?? 0) + 1);
          const key = `${kind} ${timesSeen.get(kind)}`;
          // A sample that is most of a counted stratum varies as little as a larger sample would.
          const slot = slots.get(key) ?? counts.push(count / unsampledShare) - 1;
          slots.set(key, slot);
          sampleSlots[index] = slot;
        }
      }
      return sampleSlots;
    },
  };
}
