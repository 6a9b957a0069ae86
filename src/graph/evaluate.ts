import { isEqual } from "../common/equal.js";
import { collectNotes } from "../common/notes.js";
import type { ComputedNode, Outcome } from "./node.js";

export const ABSENT: Outcome = { status: "absent" };
export const PENDING: Outcome = { status: "pending", notes: [] };

export function done<Value>(value: Value): Outcome<Value> {
  return { status: "done", value, notes: [] };
}

/** Gives the values of those inputs that have one, by the names that the node gave them. */
export function availableInputs(node: ComputedNode, outcomes: readonly Outcome[]): Record<string, unknown> {
  const values: Record<string, unknown> = {};
  let index = 0;
  for (const name in node.inputs) {
    const outcome = outcomes[index++];
    if (outcome?.status === "done") values[name] = outcome.value;
  }
  return values;
}

/**
 * Makes the function that the runtime calls for a node. The runtime reruns every dependent of an edit and
 * strips errors of their cause, so failures travel as values, and a node whose inputs are unchanged
 * returns its last outcome without computing. A deferred node returns its stale outcome, whatever its inputs.
 */
export function evaluator(node: ComputedNode): (isDeferred: boolean, inputs: Outcome[]) => Outcome {
  let last: { inputs: Outcome[]; outcome: Outcome } | undefined;
  return (isDeferred, inputs) => {
    if (last && (isDeferred || areUnchanged(last.inputs, inputs))) return last.outcome;
    const outcome = keepEqualValue(evaluate(node, inputs), last?.outcome);
    last = { inputs, outcome };
    return outcome;
  };
}

export function areUnchanged(before: readonly Outcome[], now: readonly Outcome[]): boolean {
  return before.every((old, index) => {
    const outcome = now[index];
    return old === outcome || (old.status === "done" && outcome?.status === "done" && old.value === outcome.value);
  });
}

export function isSameResult(now: Outcome, before: Outcome | undefined): boolean {
  return now.status === "done" && before?.status === "done" && isEqual(now.value, before.value);
}

function keepEqualValue(now: Outcome, before: Outcome | undefined): Outcome {
  const isSame = now.status === "done" && before?.status === "done" && isSameResult(now, before);
  return isSame ? { ...now, value: before.value } : now;
}

function lacksRequiredInput(node: ComputedNode, outcomes: readonly Outcome[]): boolean {
  let index = 0;
  for (const name in node.inputs)
    if (outcomes[index++]?.status === "absent" && node.inputs[name]?.kind !== "optional") return true;
  return false;
}

function isDispensable(node: ComputedNode, index: number): boolean {
  const input = Object.values(node.inputs)[index];
  return input?.kind === "optional" && input.isDispensable === true;
}

/** Computes one node from the outcomes of its inputs. The live graph and every variant come through here. */
export function evaluate(node: ComputedNode, outcomes: readonly Outcome[]): Outcome {
  const inputs = node.screenInputs?.(outcomes) ?? outcomes;
  if (lacksRequiredInput(node, inputs)) return ABSENT;
  const values = availableInputs(node, inputs);
  const notes = collectNotes();
  try {
    if (!node.applies(values)) return ABSENT;
    const blocker = inputs.find((input, index) => input.status === "failed" && !isDispensable(node, index));
    if (blocker?.status === "failed") return { status: "failed", cause: blocker.cause, notes: [] };
    if (inputs.includes(PENDING)) return PENDING;
    return { status: "done", value: node.compute(values, notes), notes: notes.list };
  } catch (error) {
    return { status: "failed", cause: { node: node.id, error }, notes: notes.list };
  }
}
