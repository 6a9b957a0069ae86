import { deviation, groups, mean, median } from "d3";
import { at } from "../../../src/common/lists.js";
import type { Task } from "../../../src/graph/node.js";
import { requireValue, valueIn } from "../../../src/graph/snapshot.js";
import {
  computeFromSources,
  replaceSources,
  type SourceValues,
  sourcesBehind,
} from "../../../src/graph/sources-job.js";
import { replace, variant } from "../../../src/graph/variant.js";
import { isKnown } from "../../../src/stats/estimate.js";
import { binDraws, type Histogram } from "../../../src/stats/histogram.js";
import { deriveSeed } from "../../../src/stats/random.js";
import { collectDraws } from "../../../src/stats/resampling.js";
import { seed } from "../../common/assumptions.js";
import { repeatsSettings } from "../../common/switches/repeats.js";
import { WITHOUT_BREAK_SCAN } from "../../sources/two-events/estimate/without-break-scan.js";
import { breakScan } from "../../sources/two-events/sampling-bias/length.js";
import { COMPOSITION_NODES, isCovered, type Named, PAIRED_NODES, type Pair, pairWithTruth } from "../truth/pairs.js";

export const REPEATS_TARGETS = [...PAIRED_NODES, repeatsSettings];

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
    const { studies = 0, composition } =
      requireValue(computeFromSources([repeatsSettings], job), repeatsSettings) ?? {};
    const firstSeed = requireValue(computeFromSources([seed], job), seed);
    const withComposition = composition === "true";
    const targets = withComposition ? PAIRED_NODES : PAIRED_NODES.filter((node) => !COMPOSITION_NODES.includes(node));
    const sources = sourcesBehind(targets);
    const computeStudy = variant(targets, [...sources, breakScan]);
    const shared = [...replaceSources(sources, job), WITHOUT_BREAK_SCAN];
    const pairs = yield* collectDraws(studies, (study) => {
      const snapshot = computeStudy([...shared, replace(seed, deriveSeed(firstSeed, study))]);
      return pairWithTruth((node) => valueIn(snapshot, node), withComposition);
    });
    return groups(pairs.flat(), ({ name }) => name).map(([, alike]) => performanceOf(alike));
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
    histogram: binDraws(known.map(({ estimate }) => estimate.value)),
  };
}
