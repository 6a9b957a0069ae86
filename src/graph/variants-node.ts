import { at, unique } from "../common/lists.js";
import { ABSENT, done } from "./evaluate.js";
import type { Outcome } from "./node.js";
import { type ComputedNode, defineNode, type GraphNode, optional, type Snapshot, upstreamOf } from "./node.js";
import type { Variant } from "./variant.js";
import { nodesBetween, type Replacement, variant } from "./variant.js";

export interface VariantsDefinition {
  readonly name: string;
  readonly targets: readonly GraphNode[];
  /** Each of these keeps the report's value unless a variant replaces it. */
  readonly varied: readonly GraphNode[];
  /** Every variant takes these values, so the report's own are not read. */
  readonly fixed?: readonly Replacement[];
  /** Whether a failed input is handed on to the variants, whose targets may be able to do without it. */
  readonly handsOnFailures?: boolean;
}

export interface Variants {
  /** The nodes that a variant computes, each after its inputs. */
  readonly computed: readonly GraphNode[];
  /** With a `key`, the last snapshot made under that key is given again if all that it read is unchanged. */
  run(replacements: readonly Replacement[], key?: object): Snapshot;
}

/** Lets a cell compute variants of the report. The node's inputs are whatever the variants read and do not compute. */
export function defineVariants(definition: VariantsDefinition): ComputedNode<Variants> {
  const { name, targets, varied, fixed = [], handsOnFailures } = definition;
  const fixedNodes = fixed.map(([node]) => node);
  const replaceable = [...varied, ...fixedNodes];
  const computed = nodesBetween(targets, replaceable);
  const notRead = new Set([...computed, ...fixedNodes]);
  const read = unique([...targets, ...computed.flatMap(upstreamOf)]).filter((node) => !notRead.has(node));
  // A failed input fails the node, unless only a choice reads it. The choice may yet pass over that input.
  const isOptionOnly = (input: GraphNode): boolean =>
    !targets.includes(input) &&
    computed.every((node) => !upstreamOf(node).includes(input) || (node.kind === "computed" && node.screenInputs));
  const handedOn = new Set(handsOnFailures ? read : read.filter(isOptionOnly));
  const kept = new WeakMap<object, { readonly values: readonly unknown[]; readonly snapshot: Snapshot }>();

  const node = defineNode({
    name,
    inputs: Object.fromEntries(read.map((input) => [input.id, optional(input)])),
    compute(inputs): Variants {
      const baseOutcome = (input: GraphNode): Outcome =>
        handedOn.has(input) ? (inputs[input.id] as Outcome) : input.id in inputs ? done(inputs[input.id]) : ABSENT;
      const base = new Map(read.map((input) => [input, baseOutcome(input)]));
      let computeVariant: Variant | undefined;
      return {
        computed,
        run(replacements, key = {}) {
          const replaced = new Map([...fixed, ...replacements]);
          const values = [...read, ...fixedNodes].map((input) =>
            replaced.has(input) ? replaced.get(input) : inputs[input.id],
          );
          const last = kept.get(key);
          if (last?.values.every((value, index) => value === values[index])) return last.snapshot;
          computeVariant ??= variant(targets, replaceable, (input) => base.get(input));
          const snapshot = computeVariant([...replaced]);
          kept.set(key, { values, snapshot });
          return snapshot;
        },
      };
    },
  });
  return {
    ...node,
    screenInputs: (outcomes) =>
      outcomes.map((outcome, index) => (handedOn.has(at(read, index)) ? done(outcome) : outcome)),
  };
}
