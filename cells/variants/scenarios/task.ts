import { describeError } from "../../../src/common/errors.js";
import { unique } from "../../../src/common/lists.js";
import { warningMessages } from "../../../src/common/notes.js";
import type { GraphNode, Snapshot, Task } from "../../../src/graph/node.js";
import { withAncestors } from "../../../src/graph/node.js";
import { requireValue, valueIn } from "../../../src/graph/snapshot.js";
import type { SourceValues } from "../../../src/graph/sources-job.js";
import { computeFromSources, replaceSources, sourcesBehind } from "../../../src/graph/sources-job.js";
import { variant } from "../../../src/graph/variant.js";
import { isAssumption } from "../../../src/notebook/assumption.js";
import { scenarioList } from "../../../src/notebook/scenarios.js";
import { notesBehindEstimate } from "../../sources/two-events/estimate/variant-estimate.js";
import { WITHOUT_BREAK_SCAN } from "../../sources/two-events/estimate/without-break-scan.js";
import { breakScan } from "../../sources/two-events/sampling-bias/length.js";
import { twoEventAbundance } from "../../sources/two-events/source/abundance.js";
import { HEADLINES, readHeadlines } from "./headlines.js";
import type { ScenarioResult } from "./result.js";

const HEADLINE_CELLS: readonly GraphNode[] = unique(HEADLINES.map(({ cell }) => cell));

export const SCENARIO_TARGETS = [...HEADLINE_CELLS, scenarioList];

/** Computes the notebook as it stands, and then each scenario, through the same cells. */
export const scenariosTask: Task<SourceValues, ScenarioResult[]> = {
  name: "scenarios",
  *run(job) {
    const base = computeFromSources(SCENARIO_TARGETS, job, [WITHOUT_BREAK_SCAN]);
    const assumptions = sourcesBehind(HEADLINE_CELLS).filter(isAssumption);
    const computeScenario = variant(HEADLINE_CELLS, [...assumptions, breakScan], base);
    const scenarios = requireValue(base, scenarioList);
    const results = [summariseScenario("This report", base)];
    for (const { name, values, problem } of scenarios) {
      yield results.length / (scenarios.length + 1);
      const changed = assumptions.filter(({ id }) => values[id] !== job[id]);
      results.push(
        problem
          ? { name, ...readHeadlines(() => null), estimator: null, problem, warnings: [] }
          : summariseScenario(name, computeScenario(replaceSources(changed, values))),
      );
    }
    return results;
  },
};

function summariseScenario(name: string, snapshot: Snapshot): ScenarioResult {
  const failed = HEADLINE_CELLS.map((cell) => snapshot(cell)).find((outcome) => outcome.status === "failed");
  const estimator = valueIn(snapshot, twoEventAbundance)?.estimator ?? null;
  const nodes = withAncestors(HEADLINE_CELLS);
  return {
    name,
    ...readHeadlines((cell) => valueIn(snapshot, cell)),
    estimator,
    problem: failed ? describeError(failed.cause.error) : null,
    warnings: warningMessages(notesBehindEstimate(snapshot, nodes, estimator === "darroch")),
  };
}
