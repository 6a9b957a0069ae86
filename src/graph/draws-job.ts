import { unique } from "../common/lists.js";
import { isHeld, isRandom } from "./draws.js";
import { ABSENT, done } from "./evaluate.js";
import type { ComputedNode, GraphNode, Inputs, Outcome, Snapshot } from "./node.js";
import { defineNode, dispensable, optional, upstreamOf, withAncestors } from "./node.js";
import { nodesBetween, variant } from "./variant.js";

/** The values of the plans that are not absent, by their ids. Each must be plain data, since a worker is sent them. */
export type PlanValues = Readonly<Record<string, unknown>>;

/** Finds the nodes that draws compute, and the plans: the nodes that those read, and that no draw changes. */
export function splitAtPlans(targets: readonly GraphNode[]): { drawn: GraphNode[]; plans: GraphNode[] } {
  const random = withAncestors(targets, isHeld).filter(isRandom);
  const held = withAncestors(targets).filter(isHeld);
  const drawn = [...random, ...nodesBetween(targets, [...random, ...held])];
  return { drawn, plans: unique(drawn.flatMap(upstreamOf)).filter((node) => !drawn.includes(node)) };
}

/**
 * The job holds the plans behind the targets, so that the worker need not read the tables again. It goes on without a
 * failed plan that only targets in `mayFail` need.
 */
export function definePlansJob(
  name: string,
  targets: readonly GraphNode[],
  after: Inputs,
  mayFail: readonly GraphNode[] = [],
): ComputedNode<PlanValues> {
  const { plans } = splitAtPlans(targets);
  const needed = splitAtPlans(targets.filter((target) => !mayFail.includes(target))).plans;
  const asInput = (plan: GraphNode) => (needed.includes(plan) ? optional(plan) : dispensable(plan));
  return defineNode({
    name,
    inputs: { ...after, ...Object.fromEntries(plans.map((node) => [node.id, asInput(node)])) },
    compute: (values) => Object.fromEntries(plans.flatMap(({ id }) => (id in values ? [[id, values[id]]] : []))),
  });
}

/** Computes the observed values of the targets from a job's plans. Whatever lies behind the plans is absent. */
export function computeFromPlans(targets: readonly GraphNode[], values: PlanValues): Snapshot {
  const { drawn, plans } = splitAtPlans(targets);
  const planOutcome = ({ id }: GraphNode): Outcome => (id in values ? done(values[id]) : ABSENT);
  const observed = variant(targets, plans, (node) => (plans.includes(node) ? planOutcome(node) : undefined))([]);
  return ((node: GraphNode) => (drawn.includes(node) || plans.includes(node) ? observed(node) : ABSENT)) as Snapshot;
}
