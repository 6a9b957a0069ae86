import { at, unique } from "../common/lists.js";
import { availableInputs } from "./evaluate.js";
import {
  type ComputedNode,
  defineNode,
  type GraphNode,
  type Inputs,
  type NodeDefinition,
  type Snapshot,
  upstreamOf,
  type ValuesOf,
  withAncestors,
} from "./node.js";
import { type Replacement, variant } from "./variant.js";

/** One independent error, which has a stream of random numbers to itself. */
export interface ErrorStream<Draw = unknown> {
  /** Errors of one source vary together when that source varies alone. */
  readonly source: string;
  sampler(random: () => number): () => Draw;
  /** Gives the draw from which limits are taken, if that is not the one from which the mean and the SE are. */
  forLimits?(draw: Draw): Draw;
}

/** How draws replace a random node's value. */
export interface Randomisation<Value> {
  readonly streams: readonly ErrorStream[];
  /** `drawn` gives undefined for a stream that is held still. At least one of the streams is not. */
  valueFrom(drawn: <Draw>(stream: ErrorStream<Draw>) => Draw | undefined): Value;
}

/** Gives one object to all the nodes that ask with the same function, so that they can draw from one stream. */
export type ShareAmongNodes = <Shared>(create: () => Shared) => Shared;

/** A node that gives an observed value in a report, and that a draw replaces. */
export interface RandomNode<Value = unknown> extends ComputedNode<Value> {
  /** The result is undefined if the value has no error. */
  randomise(inputs: Readonly<Record<string, unknown>>, share: ShareAmongNodes): Randomisation<Value> | undefined;
}

interface RandomDefinition<Given extends Inputs, Value> extends Omit<NodeDefinition<Given, Value>, "compute"> {
  readonly observed: (inputs: ValuesOf<Given>) => Value;
  readonly randomise: (inputs: ValuesOf<Given>, share: ShareAmongNodes) => Randomisation<NoInfer<Value>> | undefined;
}

export function defineRandom<Given extends Inputs, Value>(
  definition: RandomDefinition<Given, Value>,
): RandomNode<Value> {
  const { observed, randomise, ...node } = definition;
  return { ...defineNode({ ...node, compute: observed }), randomise } as RandomNode<Value>;
}

/** Randomises a node whose value is simply the draw of one stream. */
export function oneStream<Value>(
  source: string,
  sampler: ErrorStream<Value>["sampler"],
  forLimits?: (draw: Value) => Value,
): Randomisation<Value> {
  const stream = { source, sampler, ...(forLimits && { forLimits }) };
  return { streams: [stream], valueFrom: (drawn) => drawn(stream) as Value };
}

export function isRandom(node: GraphNode): node is RandomNode {
  return "randomise" in node;
}

/** Marks a plan that is made from results which draws vary. Every draw takes the plan as the report has it. */
export function holdInDraws<Value>(plan: ComputedNode<Value>): ComputedNode<Value> & { readonly isHeld: true } {
  return { ...plan, isHeld: true };
}

export function isHeld(node: GraphNode): boolean {
  return "isHeld" in node;
}

export interface DrawOptions {
  /** Streams are numbered in this order of their nodes. A random node that is not listed comes after those that are. */
  readonly order: readonly GraphNode[];
  randomNumbers(stream: number): () => number;
}

export interface Draws {
  readonly sources: readonly string[];
  /** Whether any error reaches the target. */
  varies(target: GraphNode): boolean;
  /** Draws every error once. */
  next(): OneDraw;
}

interface OneDraw {
  /** Computes the targets with one source varying, or with all. */
  (source?: string): Snapshot;
  /** Computes them with all varying, as each error has it for limits. */
  forLimits(): Snapshot;
}

/** Prepares to compute the targets under draws of the random nodes behind them. All else is taken from `base`. */
export function prepareDraws(targets: readonly GraphNode[], base: Snapshot, options: DrawOptions): Draws {
  const randomBehind = (nodes: readonly GraphNode[]): RandomNode[] =>
    withAncestors(nodes, (node) => isHeld(node) || base(node).status !== "done").filter(isRandom);
  const inUse = randomBehind(targets);
  const ordered = unique([...options.order.filter(isRandom).filter((node) => inUse.includes(node)), ...inUse]);

  const shared = new Map<unknown, unknown>();
  const share: ShareAmongNodes = <Shared>(create: () => Shared) =>
    (shared.get(create) ?? shared.set(create, create()).get(create)) as Shared;
  const random = ordered.flatMap((node) => {
    const randomisation = node.randomise(availableInputs(node, upstreamOf(node).map(base)), share);
    return randomisation?.streams.length ? [{ node, ...randomisation }] : [];
  });
  const varied = random.map(({ node }) => node);
  const streams = unique(random.flatMap((entry) => entry.streams));
  const samplers = streams.map((stream, index) => [stream, stream.sampler(options.randomNumbers(index))] as const);
  const compute = variant(targets, [...varied, ...withAncestors(targets).filter(isHeld)], base);

  return {
    sources: unique(streams.map(({ source }) => source)),
    varies: (target) => randomBehind([target]).some((node) => varied.includes(node)),
    next() {
      const draws = new Map(samplers.map(([stream, draw]) => [stream, draw()]));
      const drawnIn =
        (source?: string) =>
        <Draw>(stream: ErrorStream<Draw>) =>
          (source === undefined || stream.source === source ? draws.get(stream) : undefined) as Draw | undefined;
      const allVarying = random.map(({ node, valueFrom }): Replacement => [node, valueFrom(drawnIn())]);
      const moved = <Draw>(stream: ErrorStream<Draw>): Draw => {
        const draw = draws.get(stream) as Draw;
        return stream.forLimits?.(draw) ?? draw;
      };
      const forLimits = (): Snapshot =>
        compute(
          random.map(({ node, streams, valueFrom }, index) =>
            streams.some((stream) => stream.forLimits) ? [node, valueFrom(moved)] : at(allVarying, index),
          ),
        );
      const varying = (source?: string): Snapshot => {
        if (source === undefined) return compute(allVarying);
        const replacements = random.flatMap(({ node, streams, valueFrom }, index): Replacement[] => {
          const varying = streams.filter((stream) => stream.source === source).length;
          if (varying === 0) return [];
          // Giving the very same value again spares the nodes that read nothing else.
          return [varying === streams.length ? at(allVarying, index) : [node, valueFrom(drawnIn(source))]];
        });
        return compute(replacements);
      };
      return Object.assign(varying, { forLimits });
    },
  };
}
