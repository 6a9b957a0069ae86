import { isEqual } from "../common/equal.js";
import { at } from "../common/lists.js";
import { collectNotes } from "../common/notes.js";
import type { ComputedNode, Outcome } from "./node.js";

const ABSENT: Outcome = { status: "absent" };
export const PENDING: Outcome = { status: "pending", notes: [] };

/** The values of those inputs that have one, by the names that the node gave them. */
export function availableInputs(node: ComputedNode, outcomes: readonly Outcome[]): Record<string, unknown> {
  return Object.fromEntries(
    Object.keys(node.inputs).flatMap((name, index) => {
      const outcome = at(outcomes, index);
      return outcome.status === "done" ? [[name, outcome.value]] : [];
    }),
  );
}

/**
 * Makes the function that the runtime calls for a node. The runtime reruns every dependent of an edit and
 * strips errors of their cause, so failures travel as values, and a node whose inputs are unchanged
 * returns its last outcome without computing. So does one that is put off, whatever its inputs.
 */
export function evaluator(node: ComputedNode): (isDeferred: boolean, inputs: Outcome[]) => Outcome {
  let last: { inputs: Outcome[]; outcome: Outcome } | undefined;
  return (isDeferred, inputs) => {
    if (isDeferred && last) return last.outcome;
    if (last?.inputs.every((input, index) => isUnchanged(input, at(inputs, index)))) return last.outcome;
    const outcome = keepEqualValue(evaluate(node, inputs), last?.outcome);
    last = { inputs, outcome };
    return outcome;
  };
}

function isUnchanged(before: Outcome, now: Outcome): boolean {
  return before === now || (before.status === "done" && now.status === "done" && before.value === now.value);
}

function keepEqualValue(now: Outcome, before: Outcome | undefined): Outcome {
  const isSame = now.status === "done" && before?.status === "done" && isEqual(now.value, before.value);
  return isSame ? { ...now, value: before.value } : now;
}

export function evaluate(node: ComputedNode, inputs: readonly Outcome[]): Outcome {
  const lacksInput = Object.values(node.inputs).some(
    ({ kind }, index) => kind !== "optional" && at(inputs, index).status === "absent",
  );
  const values = availableInputs(node, inputs);
  const notes = collectNotes();
  try {
    if (lacksInput || !node.applies(values)) return ABSENT;
    const blocker = inputs.find((input) => input.status === "failed");
    if (blocker) return { status: "failed", cause: blocker.cause, notes: [] };
    if (inputs.includes(PENDING)) return PENDING;
    return { status: "done", value: node.compute(values, notes), notes: notes.list };
  } catch (error) {
    return { status: "failed", cause: { node: node.id, error }, notes: notes.list };
  }
}
