import { at, unique } from "../common/lists.js";
import { ABSENT, done } from "./evaluate.js";
import { type ComputedNode, defineNode, type GraphNode, type Inputs, optional } from "./node.js";

export interface Choice<Option> {
  /** The options that are not absent, with the chosen one first. */
  readonly offered: ComputedNode<readonly Option[]>;
  /** The option that is chosen. This node has a value even if that option's own node has failed. */
  readonly chosen: ComputedNode<Option>;
  /** Defines a node that takes the outcome of the chosen option's node, and is absent if that option has none. */
  follow<Value>(name: string, nodeFor: (option: Option) => GraphNode<Value> | undefined): ComputedNode<Value>;
}

/**
 * Chooses the first option whose deciding node is not absent. Unlike `optional` inputs, the options that are passed
 * over hold nothing up when they fail or are pending.
 */
export function defineChoice<Option>(
  name: string,
  options: readonly Option[],
  decidedBy: (option: Option) => GraphNode,
): Choice<Option> {
  const inputsFor = (nodes: readonly GraphNode[]): Inputs =>
    Object.fromEntries(nodes.map((node, index) => [`option ${index}`, optional(node)]));

  const offered: ComputedNode<readonly Option[]> = {
    ...defineNode({
      name: `options for ${name}`,
      inputs: inputsFor(options.map(decidedBy)),
      applies: (values) => Object.keys(values).length > 0,
      compute: (values) => Object.values(values) as Option[],
    }),
    screenInputs: (outcomes) =>
      outcomes.map(({ status }, index) => (status === "absent" ? ABSENT : done(options[index]))),
  };
  const chosen = defineNode({ name, inputs: { offered }, compute: ({ offered }) => at(offered, 0) });

  function follow<Value>(name: string, nodeFor: (option: Option) => GraphNode<Value> | undefined): ComputedNode<Value> {
    const nodes = unique(options.flatMap((option) => nodeFor(option) ?? []));
    return {
      ...defineNode({
        name,
        inputs: { chosen, ...inputsFor(nodes) },
        compute: ({ chosen: _chosen, ...kept }) => Object.values(kept)[0] as Value,
      }),
      screenInputs([choice = ABSENT, ...outcomes]) {
        const wanted = choice.status === "done" ? nodeFor(choice.value as Option) : undefined;
        const kept = outcomes.map((outcome, index) => (nodes[index] === wanted ? outcome : ABSENT));
        return [kept.every(({ status }) => status === "absent") ? ABSENT : choice, ...kept];
      },
    };
  }

  return { offered, chosen, follow };
}
