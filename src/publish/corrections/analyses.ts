import { ALTERNATIVE_ASSUMPTIONS, alternativeSettings } from "../../../cells/variants/alternatives/assumption.js";
import { done } from "../../graph/evaluate.js";
import { type GraphNode, type Outcome, type Snapshot, withAncestors } from "../../graph/node.js";
import { type Replacement, variant } from "../../graph/variant.js";
import { replaceAssumptions } from "../../notebook/assumption.js";
import type { Report } from "../../notebook/report.js";

/** The report's own analysis, and those that it sets beside it. A correction may be at work in any one alone. */
export interface Analyses {
  readonly report: Snapshot;
  readonly scenarios: readonly Snapshot[];
  readonly alternatives: readonly Snapshot[];
}

export function listAnalyses({ notebook, snapshot }: Report): Analyses {
  const sources = withAncestors(notebook.cells).filter(({ kind }) => kind === "source");
  const under = (changes: readonly Replacement[]): Snapshot =>
    computeOnDemand(
      new Map([
        ...sources.map((node) => [node, snapshot(node)] as const),
        ...changes.map(([node, value]) => [node, done(value)] as const),
      ]),
    );
  return {
    report: snapshot,
    scenarios: notebook.scenarios.map(({ values, problem }) =>
      under(problem ? [] : notebook.assumptions.map((node) => [node, values[node.id]])),
    ),
    alternatives: (notebook.assumed(alternativeSettings) ?? []).map(({ assumed }) =>
      under(replaceAssumptions(ALTERNATIVE_ASSUMPTIONS, assumed)),
    ),
  };
}

/** Computes a node when it is first read, from the outcomes that are known by then. */
function computeOnDemand(known: Map<GraphNode, Outcome>): Snapshot {
  return (node) => {
    const snapshot = variant([node], [], (input) => known.get(input))([]);
    for (const computed of withAncestors([node], (input) => known.has(input))) known.set(computed, snapshot(computed));
    return snapshot(node);
  };
}
