import { deviation, groups, mean, median } from "d3";
import { at } from "../../../src/common/lists.js";
import type { GraphNode, Task } from "../../../src/graph/node.js";
import { given, requireValue, rerun, valueIn } from "../../../src/graph/rerun.js";
import { givenSources, type SourceValues } from "../../../src/graph/sources-job.js";
import { isKnown } from "../../../src/stats/estimate.js";
import { type Histogram, histogramOf } from "../../../src/stats/histogram.js";
import { deriveSeed } from "../../../src/stats/random.js";
import { seed } from "../../common/assumptions.js";
import { repeatsSettings } from "../../common/switches/repeats.js";
import { breakScan } from "../../sources/two-events/sampling-bias/length.js";
import { isCovered, type Named, PAIRED, type Pair, pairsOf } from "../truth/pairs.js";

export const TARGETS = [...PAIRED, repeatsSettings];

/** How an estimator did over the studies that gave an estimate. Bias, CV and SE are shares of the truth. */
export interface Performance extends Named {
  readonly truth: number;
  readonly estimated: number;
  readonly mean: number | null;
  readonly bias: number | null;
  /** The SE of that bias, which more studies would shrink. */
  readonly biasSe: number | null;
  /** The SD of the errors. */
  readonly cv: number | null;
  /** The median SE that the studies gave themselves. */
  readonly statedCv: number | null;
  readonly coverage: number | null;
  readonly histogram: Histogram;
}

/** Each study is a new seed through the report's own cells, tests and choice of estimator included. */
export const repeatsTask: Task<SourceValues, Performance[]> = {
  name: "repeats",
  *run(job) {
    const sources = givenSources(job, TARGETS);
    const own = rerun(sources).outcomeOf;
    const { studies = 0, composition } = requireValue(own, repeatsSettings) ?? {};
    const pairs: Pair[] = [];
    for (let study = 0; study < studies; study++) {
      const { outcomeOf } = rerun([
        ...sources,
        given(seed, deriveSeed(requireValue(own, seed), study)),
        given(breakScan, []),
      ]);
      pairs.push(...pairsOf(<Value>(node: GraphNode<Value>) => valueIn(outcomeOf, node), composition === "true"));
      yield study / studies;
    }
    return groups(pairs, ({ name }) => name).map(([, alike]) => performanceOf(alike));
  },
};

function performanceOf(pairs: readonly Pair[]): Performance {
  const { key, name } = at(pairs, 0);
  const known = pairs.flatMap((pair) => (isKnown(pair.estimate) ? [{ ...pair, estimate: pair.estimate }] : []));
  const relative = known.filter(({ truth }) => truth > 0);
  const errors = relative.map(({ truth, estimate }) => estimate.value / truth - 1);
  const cv = deviation(errors) ?? null;
  return {
    key,
    name,
    truth: mean(pairs, ({ truth }) => truth) ?? 0,
    estimated: known.length,
    mean: mean(known, ({ estimate }) => estimate.value) ?? null,
    bias: mean(errors) ?? null,
    biasSe: cv && cv / Math.sqrt(errors.length),
    cv,
    statedCv: median(relative, ({ truth, estimate: { se } }) => se && se / truth) ?? null,
    coverage: mean(known, (pair) => Number(isCovered(pair) ?? Number.NaN)) ?? null,
    histogram: histogramOf(known.map(({ estimate }) => estimate.value)),
  };
}
