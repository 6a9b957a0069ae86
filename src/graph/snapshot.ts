import type { Note } from "../common/notes.js";
import type { GraphNode, Snapshot } from "./node.js";

/** Gives a node's value, or undefined if it has none. */
export function valueIn<Value>(snapshot: Snapshot, node: GraphNode<Value>): Value | undefined {
  const outcome = snapshot(node);
  return outcome.status === "done" ? outcome.value : undefined;
}

/** Gives the value of a node that must have one. If the node failed, its error is thrown again. */
export function requireValue<Value>(snapshot: Snapshot, node: GraphNode<Value>): Value {
  const outcome = snapshot(node);
  if (outcome.status === "done") return outcome.value;
  throw outcome.status === "failed" ? outcome.cause.error : new ReferenceError(`${node.id} has no value`);
}

export function notesIn(snapshot: Snapshot, node: GraphNode): readonly Note[] {
  const outcome = snapshot(node);
  return outcome.status === "absent" ? [] : outcome.notes;
}
