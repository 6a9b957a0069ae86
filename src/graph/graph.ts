import { Runtime } from "@observablehq/runtime";
import { isEqual } from "../common/equal.js";
import { at } from "../common/lists.js";
import { done, evaluator } from "./evaluate.js";
import type { Snapshot } from "./node.js";
import { type GraphNode, type Outcome, type SourceNode, upstreamOf, withAncestors } from "./node.js";
import { type SlowOptions, slowWork } from "./slow.js";

export interface Graph {
  /** Gives the sources their values. Only those that changed rerun their dependents. */
  feed(valueFor: (source: SourceNode) => unknown): void;
  /** Computes only these nodes and their inputs. The rest keep stale outcomes until this is called without a list. */
  computeOnly(wanted?: readonly GraphNode[]): void;
  /** Resolves once everything fed so far has been computed, but for slow nodes, which may be pending. */
  settled(): Promise<Snapshot>;
  /** Resolves once the slow nodes have finished too. */
  finished(): Promise<Snapshot>;
  /** Ends any slow work. */
  stop(): void;
}

export interface GraphOptions extends SlowOptions {
  /** This is called when a slow node finishes. */
  onAnswer?(): void;
}

const [SNAPSHOT, NEEDED] = ["(snapshot)", "(needed)"];

/** Runs the targets, and only what they depend on, on Observable's runtime. */
export function createGraph(targets: readonly GraphNode[], options: GraphOptions = {}): Graph {
  const module = new Runtime({}, (name) => {
    throw new ReferenceError(`the graph has no node ${name}`);
  }).module();
  const nodes = withAncestors(targets);
  const ids = (list: readonly GraphNode[]): string[] => list.map(({ id }) => id);
  const sources = nodes
    .filter((node) => node.kind === "source")
    .map((node) => ({ node, variable: module.variable(true) }));
  const positions = new Map(nodes.map((node, position) => [node, position]));
  const fed = new Map<SourceNode, unknown>();

  const needed = module.variable(true);
  needed.define(NEEDED, [], () => null);
  let lastWanted: readonly GraphNode[] | undefined;

  for (const node of nodes.filter((node) => node.kind === "computed")) {
    const evaluate = evaluator(node);
    module
      .variable(true)
      .define(
        node.id,
        [NEEDED, ...ids(upstreamOf(node))],
        (only: ReadonlySet<GraphNode> | null, ...inputs: Outcome[]) => evaluate(only?.has(node) === false, inputs),
      );
  }
  const slow = nodes
    .filter((node) => node.kind === "slow")
    .map((node) => {
      const variable = module.variable(true);
      // Defining the variable again makes the runtime ask for the answer and pass it on.
      const define = (): void => void variable.define(node.id, [node.job.id], (job: Outcome) => work.outcomeFor(job));
      const work = slowWork(node, options, () => {
        define();
        options.onAnswer?.();
      });
      define();
      return { node, work };
    });
  // The snapshot is one variable downstream of all the rest, so that a reader never sees half of an edit.
  module.variable(true).define(
    SNAPSHOT,
    ids(nodes),
    (...outcomes: Outcome[]) =>
      (node: GraphNode) =>
        at(outcomes, positions.get(node) ?? -1),
  );

  const settled = (): Promise<Snapshot> => module.value(SNAPSHOT) as Promise<Snapshot>;

  return {
    feed(valueFor) {
      for (const { node, variable } of sources) {
        const value = valueFor(node);
        if (fed.has(node) && isEqual(fed.get(node), value)) continue;
        fed.set(node, value);
        const outcome = done(value);
        variable.define(node.id, [], () => outcome);
      }
    },
    computeOnly(wanted) {
      if (isEqual(wanted && ids(wanted), lastWanted && ids(lastWanted))) return;
      lastWanted = wanted;
      needed.define(NEEDED, [], () => (wanted ? new Set(withAncestors(wanted)) : null));
    },
    settled,
    async finished() {
      for (let snapshot = await settled(); ; snapshot = await settled()) {
        if (slow.every(({ node }) => snapshot(node).status !== "pending")) return snapshot;
        await Promise.all(slow.map(({ work }) => work.idle()));
      }
    },
    stop() {
      for (const { work } of slow) work.stop();
    },
  };
}
