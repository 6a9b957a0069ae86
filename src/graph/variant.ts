import { ABSENT, areUnchanged, done, evaluate, isSameResult } from "./evaluate.js";
import { type GraphNode, type Outcome, type Snapshot, upstreamOf, withAncestors } from "./node.js";
import { runInPlace } from "./slow.js";

/** A node, and the value that stands in for it. */
export type Replacement = readonly [node: GraphNode, value: unknown];

export function replace<Value>(node: GraphNode<Value>, value: NoInfer<Value>): Replacement {
  return [node, value];
}

/** Computes the targets with some of the varied nodes replaced. The other varied nodes keep their base outcomes. */
export type Variant = (replacements: readonly Replacement[]) => Snapshot;

/** The outcomes from which a variant starts. A node that the base does not know is computed. */
export type Base = (node: GraphNode) => Outcome | undefined;

/** Lists the nodes through which the varied nodes reach the targets, each after its inputs. */
export function nodesBetween(targets: readonly GraphNode[], varied: readonly GraphNode[]): GraphNode[] {
  const reached = new Set(varied);
  return withAncestors(targets, (node) => varied.includes(node)).filter(
    (node) => upstreamOf(node).some((input) => reached.has(input)) && reached.add(node),
  );
}

interface Step {
  readonly node: GraphNode;
  readonly position: number;
  readonly inputPositions: readonly number[];
  last?: { readonly inputs: readonly Outcome[]; readonly outcome: Outcome };
}

/**
 * Prepares to compute part of the graph again and again under other values. Groups, alternatives, scenarios, repeats
 * and draws all run this way. A call computes a node only if its inputs are neither those of the base nor those that
 * it was last computed from. With `stopsAtEqual`, a result that equals the base's spares its dependents, as in the live
 * graph. The notes of such a result are the base's.
 */
export function variant(
  targets: readonly GraphNode[],
  varied: readonly GraphNode[],
  base: Base = () => undefined,
  { stopsAtEqual = false } = {},
): Variant {
  const between = new Set(nodesBetween(targets, varied));
  const isSupplied = (node: GraphNode): boolean =>
    varied.includes(node) || (!between.has(node) && base(node) !== undefined);
  const computed = withAncestors(targets, isSupplied);
  const nodes = [...varied, ...withAncestors(targets, (node) => varied.includes(node))];
  const positions = new Map(nodes.map((node, position) => [node, position]));
  const positionOf = (node: GraphNode): number => {
    const position = positions.get(node);
    if (position === undefined) throw new ReferenceError(`${node.id} is not part of this variant`);
    return position;
  };
  const baseOutcomes = nodes.map(base);
  const steps = computed.map(
    (node): Step => ({ node, position: positionOf(node), inputPositions: upstreamOf(node).map(positionOf) }),
  );

  return (replacements) => {
    const outcomes = baseOutcomes.slice();
    for (const [node, value] of replacements) {
      if (!varied.includes(node)) throw new ReferenceError(`${node.id} is not varied in this variant`);
      outcomes[positionOf(node)] = done(value);
    }
    for (const step of steps) {
      const { node, position, inputPositions } = step;
      if (outcomes[position] && inputPositions.every((input) => outcomes[input] === baseOutcomes[input])) continue;
      const inputs = inputPositions.map((input) => outcomes[input] ?? missing(nodes[input]));
      if (!step.last || !areUnchanged(step.last.inputs, inputs)) step.last = { inputs, outcome: compute(node, inputs) };
      if (!stopsAtEqual || !isSameResult(step.last.outcome, outcomes[position])) outcomes[position] = step.last.outcome;
    }
    return ((node: GraphNode) => outcomes[positionOf(node)] ?? missing(node)) as Snapshot;
  };
}

function compute(node: GraphNode, inputs: readonly Outcome[]): Outcome {
  if (node.kind === "computed") return evaluate(node, inputs);
  return node.kind === "slow" ? runInPlace(node, inputs[0] ?? ABSENT) : missing(node);
}

function missing(node: GraphNode | undefined): never {
  throw new ReferenceError(`no value is given for ${node?.id}`);
}
