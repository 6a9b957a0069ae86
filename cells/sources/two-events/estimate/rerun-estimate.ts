import { InputError, messageOf } from "../../../../src/common/errors.js";
import type { Note } from "../../../../src/common/notes.js";
import type { Snapshot } from "../../../../src/graph/graph.js";
import type { GraphNode } from "../../../../src/graph/node.js";
import { type Given, rerun, valueIn } from "../../../../src/graph/rerun.js";
import { darroch } from "../darroch/index.js";

export interface EstimateRerun<Estimate> {
  readonly outcomeOf: Snapshot;
  resultOf<Value>(node: GraphNode<Value>): Value | undefined;
  readonly estimate: Estimate | undefined;
  /** Why there is no estimate, if there is none. */
  readonly problem: string | null;
  /** Of every cell behind the estimate. */
  readonly notes: readonly Note[];
}

/** Runs the cells up to an estimate on other fish or assumptions. A table that cannot be read still stops the report. */
export function rerunEstimate<Estimate extends { readonly estimator: string }>(
  target: GraphNode<Estimate>,
  values: readonly Given[],
): EstimateRerun<Estimate> {
  const { outcomeOf, notesOf } = rerun(values);
  const resultOf = <Value>(node: GraphNode<Value>): Value | undefined => valueIn(outcomeOf, node);
  const outcome = outcomeOf(target);
  if (outcome.status === "failed" && outcome.cause.error instanceof InputError) throw outcome.cause.error;
  const estimate = resultOf(target);
  // Doubts of a stratified fit that is not adopted have no bearing on the total.
  const bearing = notesOf(estimate && estimate.estimator !== "darroch" ? darroch : undefined);
  return {
    outcomeOf,
    resultOf,
    estimate,
    problem: outcome.status === "failed" ? messageOf(outcome.cause.error) : null,
    notes: notesOf().map((note) => (bearing.includes(note) ? note : { ...note, level: "info" })),
  };
}
