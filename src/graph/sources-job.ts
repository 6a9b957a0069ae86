import type { Snapshot } from "./node.js";
import { type ComputedNode, defineNode, type GraphNode, type Inputs, withAncestors } from "./node.js";
import type { Replacement } from "./variant.js";
import { variant } from "./variant.js";

/** The value of each source by its id. This is plain data, from which a worker can compute part of the graph itself. */
export type SourceValues = Readonly<Record<string, unknown>>;

export function sourcesBehind(targets: readonly GraphNode[]): GraphNode[] {
  return withAncestors(targets).filter(({ kind }) => kind === "source");
}

/** The job holds all that the targets are computed from. It is absent, or waits, while one of `after` is or does. */
export function defineSourcesJob(
  name: string,
  targets: readonly GraphNode[],
  after: Inputs,
): ComputedNode<SourceValues> {
  const sources = sourcesBehind(targets);
  return defineNode({
    name,
    inputs: { ...after, ...Object.fromEntries(sources.map((node) => [node.id, node])) },
    compute: (values) => Object.fromEntries(sources.map(({ id }) => [id, values[id]])),
  });
}

export function replaceSources(sources: readonly GraphNode[], values: SourceValues): Replacement[] {
  return sources.map((node) => [node, values[node.id]]);
}

/** Computes the targets from a job's values, with any other nodes that `fixed` replaces. */
export function computeFromSources(
  targets: readonly GraphNode[],
  values: SourceValues,
  fixed: readonly Replacement[] = [],
): Snapshot {
  const replacements = [...replaceSources(sourcesBehind(targets), values), ...fixed];
  const replaced = replacements.map(([node]) => node);
  return variant(targets, replaced)(replacements);
}
