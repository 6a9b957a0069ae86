import { describeError, InputError } from "../../../../src/common/errors.js";
import type { Note } from "../../../../src/common/notes.js";
import type { GraphNode, Snapshot } from "../../../../src/graph/node.js";
import { withAncestors } from "../../../../src/graph/node.js";
import { notesIn, valueIn } from "../../../../src/graph/snapshot.js";
import type { Variants } from "../../../../src/graph/variants-node.js";
import { darroch } from "../darroch/index.js";

/** Gathers the notes behind an estimate. The warnings of a Darroch fit that is not adopted become mere remarks. */
export function notesBehindEstimate(
  snapshot: Snapshot,
  nodes: readonly GraphNode[],
  darrochBearsOnTotal: boolean,
): Note[] {
  return nodes.flatMap((node) =>
    notesIn(snapshot, node).map(
      (note): Note => (node === darroch && !darrochBearsOnTotal ? { ...note, level: "info" } : note),
    ),
  );
}

interface VariantEstimate<Estimate> {
  readonly estimate: Estimate | undefined;
  /** Why there is no estimate, if there is none. */
  readonly problem: string | null;
  readonly notes: readonly Note[];
}

/** Reads the estimate of a group or an alternative. A table that cannot be read still stops the whole report. */
export function readVariantEstimate<Estimate extends { readonly estimator: string }>(
  snapshot: Snapshot,
  target: GraphNode<Estimate>,
  { computed }: Variants,
): VariantEstimate<Estimate> {
  const outcome = snapshot(target);
  if (outcome.status === "failed" && outcome.cause.error instanceof InputError) throw outcome.cause.error;
  const estimate = valueIn(snapshot, target);
  const nodes = withAncestors([target], (node) => !computed.includes(node));
  return {
    estimate,
    problem: outcome.status === "failed" ? describeError(outcome.cause.error) : null,
    notes: notesBehindEstimate(snapshot, nodes, !estimate || estimate.estimator === "darroch"),
  };
}
