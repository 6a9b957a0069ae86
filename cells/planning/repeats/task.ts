import { groups } from "d3";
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
import { summarisePerformance } from "../../../src/methods/planning/estimator-performance.js";
import { deriveSeed } from "../../../src/stats/random.js";
import { collectDraws } from "../../../src/stats/resampling.js";
import { seed } from "../../common/assumptions.js";
import { repeatsSettings } from "../../common/switches/repeats.js";
import { WITHOUT_BREAK_SCAN } from "../../sources/two-events/estimate/without-break-scan.js";
import { doubtOfPooling } from "../../sources/two-events/pooling/doubt.js";
import { breakScan } from "../../sources/two-events/sampling-bias/length.js";
import { COMPOSITION_NODES, PAIRED_NODES, pairWithTruth } from "../truth/pairs.js";
import type { Performance } from "./result.js";

export const REPEATS_TARGETS = [...PAIRED_NODES, repeatsSettings];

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
    const computeStudy = variant(targets, [...sources, breakScan, doubtOfPooling]);
    // A study's warnings are not shown, so the searches behind their advice are skipped.
    const shared = [...replaceSources(sources, job), WITHOUT_BREAK_SCAN, replace(doubtOfPooling, () => undefined)];
    const pairs = yield* collectDraws(studies, (study) => {
      const snapshot = computeStudy([...shared, replace(seed, deriveSeed(firstSeed, study))]);
      return pairWithTruth((node) => valueIn(snapshot, node), withComposition);
    });
    return groups(pairs.flat(), ({ name }) => name).map(([name, trials]) => ({
      key: at(trials, 0).key,
      name,
      ...summarisePerformance(trials),
    }));
  },
};
