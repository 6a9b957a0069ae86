import { randomNormal } from "d3";
import { logNormalAt } from "../../../src/stats/random.js";
import { countResampler } from "../../../src/stats/resampling.js";
import type { Source, Stage } from "./world.js";

/** So many independent standard normal errors, each observed as zero. */
export function normalStage(source: Source, size: number): Stage<readonly number[]> {
  const observed = Array.from({ length: size }, () => 0);
  return {
    source,
    observed,
    sampler(random) {
      const normal = randomNormal.source(random)();
      return () => observed.map(normal);
    },
  };
}

/** Independent log-normal totals, each as a multiple of its estimate. Undefined if none has an error. */
export function ratioStage(
  source: Source,
  totals: readonly { readonly value: number; readonly se: number | null }[],
): Stage<readonly number[]> | undefined {
  if (!totals.some(({ se }) => se)) return undefined;
  return {
    source,
    observed: totals.map(() => 1),
    sampler(random) {
      const normal = randomNormal.source(random)();
      return () => totals.map(({ value, se }) => (value > 0 ? logNormalAt(normal(), 1, (se ?? 0) / value) : 1));
    },
  };
}

/** Counts, redrawn as in the Bayesian bootstrap, each as a multiple of itself. The list may grow until the first draw. */
export function countStage(source: Source, counts: readonly number[]): Stage<readonly number[]> {
  return {
    source,
    observed: [],
    sampler(random) {
      const redraw = countResampler(random);
      return () => counts.map((count) => (count > 0 && count < Infinity ? redraw(count) / count : 1));
    },
  };
}
