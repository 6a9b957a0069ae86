import type { Note, Notes } from "../common/notes.js";

/** A value given to the graph from outside. */
export interface SourceNode<Value = unknown> {
  readonly kind: "source";
  readonly id: string;
  /** This field is never set. It carries the value's type to the nodes that use it. */
  readonly valueType?: Value;
}

export interface ComputedNode<Value = unknown> {
  readonly kind: "computed";
  readonly id: string;
  readonly inputs: Inputs;
  /** A choice has this, to hide the outcomes of the options that it passes over. */
  readonly screenInputs?: (outcomes: readonly Outcome[]) => readonly Outcome[];
  /** Whether the notes and failures of the inputs are left for another of their readers to show. */
  readonly borrowsInputs?: boolean;
  /** The test sees whichever inputs have values, so that a node can be absent though another input failed. */
  applies(inputs: Readonly<Record<string, unknown>>): boolean;
  compute(inputs: Readonly<Record<string, unknown>>, notes: Notes): Value;
}

/** A task is work too long for the page's thread. It yields its progress, and its job and answer must be plain data. */
export interface Task<Job = never, Answer = unknown> {
  readonly name: string;
  run(job: Job): Generator<number, Answer>;
}

/** The answer of a task. It is pending while the task runs, and so are the nodes that use it. */
export interface SlowNode<Value = unknown> {
  readonly kind: "slow";
  readonly id: string;
  readonly job: GraphNode;
  readonly task: Task<never, Value>;
}

export type GraphNode<Value = unknown> = SourceNode<Value> | ComputedNode<Value> | SlowNode<Value>;

/** An input that may be absent. If it fails, its dependents wait for it, unless they can do without it. */
export interface OptionalInput<Value = unknown> {
  readonly kind: "optional";
  readonly node: GraphNode<Value>;
  readonly isDispensable?: boolean;
}

export type Inputs = Readonly<Record<string, GraphNode | OptionalInput>>;

export type ValueOf<Input> =
  Input extends OptionalInput<infer Value> ? Value | undefined : Input extends GraphNode<infer Value> ? Value : never;

export type ValuesOf<Given extends Inputs> = { readonly [Name in keyof Given]: ValueOf<Given[Name]> };

export interface Failure {
  readonly node: string;
  readonly error: unknown;
}

export type Outcome<Value = unknown> =
  | { readonly status: "done"; readonly value: Value; readonly notes: readonly Note[] }
  | { readonly status: "absent" }
  | { readonly status: "pending"; readonly notes: readonly Note[] }
  /** The cause is the node's own failure, or that of a node upstream. */
  | { readonly status: "failed"; readonly cause: Failure; readonly notes: readonly Note[] };

/** Every node's outcome at one moment. An outcome is the same object for as long as its node is not rerun. */
export type Snapshot = <Value>(node: GraphNode<Value>) => Outcome<Value>;

export interface NodeDefinition<Given extends Inputs, Value> {
  readonly name: string;
  readonly inputs: Given;
  readonly applies?: (inputs: Partial<ValuesOf<Given>>) => boolean;
  /** The function must be pure, since it is not run again while its inputs stay equal. */
  readonly compute: (inputs: ValuesOf<Given>, notes: Notes) => Value;
}

export function defineSource<Value>(id: string): SourceNode<Value> {
  return { kind: "source", id };
}

export function defineNode<Given extends Inputs, Value>(definition: NodeDefinition<Given, Value>): ComputedNode<Value> {
  const { name, inputs, applies = () => true, compute } = definition;
  return { kind: "computed", id: name, inputs, applies, compute } as ComputedNode<Value>;
}

export function defineSlow<Job, Answer>(task: Task<Job, Answer>, job: GraphNode<Job>): SlowNode<Answer> {
  return { kind: "slow", id: `answer of ${task.name}`, job, task };
}

export function optional<Value>(node: GraphNode<Value>): OptionalInput<Value> {
  return { kind: "optional", node };
}

/** An optional input that also counts as absent when it fails. */
export function dispensable<Value>(node: GraphNode<Value>): OptionalInput<Value> {
  return { kind: "optional", node, isDispensable: true };
}

function nodeOf(input: GraphNode | OptionalInput): GraphNode {
  return input.kind === "optional" ? input.node : input;
}

// The report's bookkeeping walks the graph on every edit.
const upstreams = new WeakMap<GraphNode, readonly GraphNode[]>();

export function upstreamOf(node: GraphNode): readonly GraphNode[] {
  if (node.kind === "slow") return [node.job];
  if (node.kind === "source") return [];
  const known = upstreams.get(node);
  if (known) return known;
  const upstream = Object.values(node.inputs).map(nodeOf);
  upstreams.set(node, upstream);
  return upstream;
}

/** Lists the nodes and all that they depend on, each after its inputs. The search stops where `isLeftOut`. */
export function withAncestors(nodes: readonly GraphNode[], isLeftOut?: (node: GraphNode) => boolean): GraphNode[] {
  const ordered = new Set<GraphNode>();
  const visit = (node: GraphNode): void => {
    if (ordered.has(node) || isLeftOut?.(node)) return;
    upstreamOf(node).forEach(visit);
    ordered.add(node);
  };
  nodes.forEach(visit);
  return [...ordered];
}
