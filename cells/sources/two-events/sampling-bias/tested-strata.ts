import { isEqual } from "../../../../src/common/equal.js";
import { ABSENT } from "../../../../src/graph/evaluate.js";
import { type ComputedNode, defineNode, optional } from "../../../../src/graph/node.js";
import type { BothStrata } from "../../../../src/tally/recapture-matrix.js";
import { division } from "../matrix/division.js";

/**
 * The strata within which selectivity is tested, or null. Both events must be divided, since the tests clear an event
 * only for use stratum by stratum. Strata that fail are passed over, and the pooled tests stand.
 */
export const testedStrata: ComputedNode<BothStrata | null> = {
  ...defineNode({
    name: "strata of the tests of selectivity",
    inputs: { division: optional(division) },
    compute: ({ division }) =>
      division && division.release.labels.length > 1 && division.recovery.labels.length > 1 ? division : null,
  }),
  borrowsInputs: true,
  screenInputs: (outcomes) => outcomes.map((outcome) => (outcome.status === "failed" ? ABSENT : outcome)),
};

/** Whether each release stratum has its counterpart at recovery, so that the two events can be compared within them. */
export function arePaired({ release, recovery }: BothStrata): boolean {
  if (release.kind === "single" || recovery.kind === "single" || release.by !== recovery.by) return false;
  return release.kind === "ordered"
    ? release.labels.length === recovery.labels.length
    : isEqual(release.labels, recovery.labels);
}
