import { at, totalCount } from "../../../src/common/lists.js";
import { type RunSample, type StratifiedSample, stratumScales } from "../../../src/methods/composition/class-share.js";
import type { SampledFish } from "../../composition/whole-run/sample.js";
import { countStage } from "./stages.js";
import { derived, type Varying, type World } from "./world.js";

export interface Redrawing {
  /** Samples of one pool that hold the same fish are redrawn together. */
  readonly pool: string;
  readonly parts: RunSample<SampledFish>;
  /** The sizes of one part's strata, as multiples of their estimates. */
  ratiosOf(part: StratifiedSample<SampledFish>, group: number): Varying<readonly number[]>;
  /** Given every tally in order, each one's change of weight. */
  readonly reweigh?: ((tallies: readonly SampledFish[]) => Varying<readonly number[]>) | undefined;
}

/** Gives a sample's fish in each world, weighted so that they add up to the run. */
export type Redrawer = (redrawing: Redrawing) => Varying<SampledFish[]>;

export function createRedrawer(): Redrawer {
  const slots = new Map<string, number>();
  const counts: number[] = [];
  const stage = countStage("sample", counts);
  const slotOf = (key: string, count: number): number => {
    if (!slots.has(key)) slots.set(key, counts.push(count) - 1);
    return slots.get(key) ?? 0;
  };

  return ({ pool, parts, ratiosOf, reweigh }) => {
    const tallies: SampledFish[] = [];
    const prepared = parts.map((samples, g) =>
      samples.map((part) => ({
        part,
        ratios: ratiosOf(part, g),
        strata: part.strata.map((stratum, h) => {
          // A sample that is most of a counted stratum varies as little as a larger one would.
          const unsampled = part.counted?.[h] ? Math.max(0, 1 - totalCount(stratum) / at(part.sizes, h)) : 1;
          const seen = new Map<string, number>();
          return stratum.map((fish) => {
            const key = [pool, g, h, fish.from, fish.sex, fish.age, fish.length, fish.count].join();
            seen.set(key, (seen.get(key) ?? 0) + 1);
            const slot = slotOf(`${key} ${seen.get(key)}`, fish.count / unsampled);
            return { fish, redrawn: { ...fish }, slot, position: tallies.push(fish) - 1 };
          });
        }),
      })),
    );
    const changes = reweigh?.(tallies);
    const strata = prepared.flat().flatMap((sample) => sample.strata);
    // Thousands of fish in each of thousands of draws: one list is weighted afresh, and serves until the next world.
    const all = strata.flat().map(({ redrawn }) => redrawn);
    return derived([stage, changes, ...prepared.flat().map(({ ratios }) => ratios)], (world: World) => {
      const [drawn, changed] = [world(stage), changes?.valueIn(world) ?? []];
      for (const stratum of strata) {
        for (const { fish, redrawn, slot, position } of stratum)
          redrawn.weight = fish.weight * (drawn[slot] ?? 1) * (changed[position] ?? 1);
      }
      const scales = stratumScales(
        prepared.map((samples) =>
          samples.map(({ part, ratios, strata: own }) => ({
            ...part,
            sizes: part.sizes.map((size, h) => size * (ratios.valueIn(world)[h] ?? 1)),
            strata: own.map((stratum) => stratum.map(({ redrawn }) => redrawn)),
          })),
        ),
      );
      for (const [h, stratum] of strata.entries()) for (const { redrawn } of stratum) redrawn.weight *= at(scales, h);
      return all;
    });
  };
}
