import { markingStudy } from "../../cells/sources/two-events/darroch/marking-study.js";
import { job } from "../../cells/sources/two-events/stratification-scan/plan.js";
import { loadStudy } from "../../src/cli/load.js";
import { requireValue } from "../../src/graph/snapshot.js";
import { bootstrapHistories } from "../../src/methods/two-events/bootstrap.js";
import { historySampler } from "../../src/methods/two-events/capture-histories.js";
import { fitDarroch } from "../../src/methods/two-events/darroch/fit.js";
import { scanStratifications } from "../../src/methods/two-events/darroch/stratifications.js";
import { seededRandom } from "../../src/stats/random.js";
import { computeNodes } from "../support/snapshot.js";
import { medianOf, millisecondsOf } from "./support.js";

function resultOf(node, path) {
  return requireValue(computeNodes([node], loadStudy(path)), node);
}

function finish(steps) {
  for (let step = steps.next(); ; step = steps.next()) if (step.done) return step.value;
}

/** Seeded tables from a run in which each release stratum is recovered in its own stratum and the next two. */
function oblongTables() {
  const recaptures = Array.from({ length: 12 }, (_, i) =>
    Array.from({ length: 14 }, (_, j) => [50, 30, 20][j - i] ?? 0),
  );
  const unmarked = recaptures[0].map((_, j) => recaptures.reduce((fish, row, i) => fish + row[j] * (8 + (i % 4)), 0));
  return historySampler({ recaptures, released: recaptures.map(() => 1000), unmarked }, seededRandom(1));
}

export const METHOD_ROWS = {
  async "Darroch by likelihood, 12 × 14, all starts"() {
    const draw = oblongTables();
    const solve = (table) => fitDarroch(table).solution.strata();
    const value = await medianOf(300, (table = draw()) => millisecondsOf(() => solve(table)));
    return [{ value, most: 3, unit: "ms" }];
  },
  async "All 52,394 Kenai stratifications"() {
    const scan = resultOf(job, "notebooks/kenai-1987.md");
    const run = () => {
      if (finish(scanStratifications(scan)).tried !== 52_394) throw new Error("the scan is of another size");
    };
    return [{ value: await medianOf(3, () => millisecondsOf(run)), most: 1000, unit: "ms" }];
  },
  async "10,000 bootstrap draws of the 9 × 9 chum table"() {
    const { table, model } = resultOf(markingStudy, "notebooks/yukon-chum-1997.md");
    const run = () => finish(bootstrapHistories({ table, model, draws: 10_000, seed: 1, confidence: 0.95 }));
    return [{ value: await medianOf(3, () => millisecondsOf(run)), most: 1000, unit: "ms" }];
  },
};
