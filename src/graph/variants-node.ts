import { unique } from "../common/lists.js";
import { ABSENT, done } from "./evaluate.js";
import { type ComputedNode, defineNode, type GraphNode, optional, type Snapshot, upstreamOf } from "./node.js";
import { nodesBetween, type Replacement, variant } from "./variant.js";

export interface VariantsDefinition {
  readonly name: string;
  readonly targets: readonly GraphNode[];
  /** Each of these keeps the report's value unless a variant replaces it. */
  readonly varied: readonly GraphNode[];
  /** Every variant takes these values, so the report's own are not read. */
  readonly fixed?: readonly Replacement[];
}

export interface Variants {
  /** The nodes that a variant computes, each after its inputs. */
  readonly computed: readonly GraphNode[];
  /** With a `key`, the last snapshot made under that key is given again if all that it read is unchanged. */
  run(replacements: readonly Replacement[], key?: object): Snapshot;
}

/** Lets a cell compute variants of the report. The node's inputs are whatever the variants read and do not compute. */
export function defineVariants({ name, targets, varied, fixed = [] }: VariantsDefinition): ComputedNode<Variants> {
  const fixedNodes = fixed.map(([node]) => node);
  const replaceable = [...varied, ...fixedNodes];
  const computed = nodesBetween(targets, replaceable);
  const notRead = new Set([...computed, ...fixedNodes]);
  const read = unique([...targets, ...computed.flatMap(upstreamOf)]).filter((node) => !notRead.has(node));
  const kept = new WeakMap<object, { readonly values: readonly unknown[]; readonly snapshot: Snapshot }>();

  return defineNode({
    name,
    inputs: Object.fromEntries(read.map((node) => [node.id, optional(node)])),
    compute(inputs): Variants {
      const base = new Map(read.map((node) => [node, node.id in inputs ? done(inputs[node.id]) : ABSENT]));
      let computeVariant: ReturnType<typeof variant> | undefined;
      return {
        computed,
        run(replacements, key = {}) {
          const replaced = new Map(replacements);
          const values = read.map((node) => (replaced.has(node) ? replaced.get(node) : inputs[node.id]));
          const last = kept.get(key);
          if (last?.values.every((value, index) => value === values[index])) return last.snapshot;
          computeVariant ??= variant(targets, replaceable, (node) => base.get(node));
          const snapshot = computeVariant([...fixed, ...replacements]);
          kept.set(key, { values, snapshot });
          return snapshot;
        },
      };
    },
  });
}
