import type { GraphNode } from "../../graph/node.js";

/** Gives a node's value in the recomputed report, or in one of its scenarios or alternatives, if it has one there. */
export type ReadNode = <Value>(node: GraphNode<Value>) => Value | undefined;

/** Whether any result at a path differs from the one that the file stores. `*` stands for any one step. */
export type HasChanged = (path: string) => boolean;

/** A change to results that an earlier release gave. */
export interface Correction {
  /** Published files record this name, so it must never change. */
  readonly name: string;
  /** The sentence that `verify` prints and docs/corrections.md gives. */
  readonly summary: string;
  /**
   * The nodes whose values change. The correction can reach every result that is computed from them. The graph does
   * not show what `groups` computes for each group, so list `groupRuns` too if the change is in a group's estimate.
   */
  readonly changes: readonly GraphNode[] | ((read: ReadNode, hasChanged: HasChanged) => readonly GraphNode[]);
  /**
   * In a cell that these paths name, the correction reaches no other result. A path takes in all that is under it,
   * and `*` stands for any one step. List `uncertainty` if the correction shifts the random streams.
   */
  readonly only?: readonly string[];
  /** Results that the correction reaches, whichever nodes change. */
  readonly also?: readonly string[];
  /** The random nodes that keep their values, and whose draws give other limits. */
  changesLimitsOf?(read: ReadNode): readonly GraphNode[];
  /** Whether the correction bears on this report at all. `readNotes` gives the messages that a node left. */
  isAtWork(read: ReadNode, readNotes: (node: GraphNode) => readonly string[]): boolean;
}
