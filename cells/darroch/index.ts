import { at } from "../../src/common/lists.js";
import type { Notes } from "../../src/common/notes.js";
import { formatCount, formatFixed } from "../../src/common/numbers.js";
import { joinFirstFew } from "../../src/common/words.js";
import { FEWEST_RECAPTURES } from "../../src/methods/chapman.js";
import { type DarrochEstimate, darrochEstimate } from "../../src/methods/darroch.js";
import { judgeDarroch } from "../../src/methods/darroch-admissibility.js";
import type { DarrochSolution } from "../../src/methods/darroch-moments.js";
import { defineAssumption } from "../../src/notebook/assumption.js";
import { defineCell } from "../../src/notebook/cell.js";
import { choiceField, groupField } from "../../src/notebook/fields.js";
import { intervalRule } from "../assumptions.js";
import { NEEDS_EVENTS } from "../data/index.js";
import { matrix, type RecaptureMatrix } from "../matrix/index.js";
import { darrochSection } from "./section.js";

export const settings = defineAssumption(
  "darroch",
  groupField(
    { label: "Stratified estimate", help: "How Darroch's model is fitted." },
    {
      method: choiceField(
        { label: "Method", help: "Both take the closed form, which needs a square matrix." },
        { auto: "Automatic", moments: "Closed form" },
      ),
    },
  ),
);

export interface DarrochResult extends DarrochEstimate {
  readonly working: DarrochSolution | null;
}

export const darroch = defineCell({
  name: "darroch",
  title: "Stratified estimate",
  needs: NEEDS_EVENTS,
  inputs: { matrix, settings, intervalRule },
  compute: ({ matrix, intervalRule }, notes): DarrochResult => {
    const judgement = judgeDarroch(matrix, matrix.strata);
    const estimate = darrochEstimate(matrix, judgement, intervalRule);
    if (!judgement.admissible) {
      notes.warn(`Darroch's estimate is not admissible. ${judgement.reason} Pool strata, or move a boundary.`);
      return { ...estimate, working: null };
    }
    warnOfWeakStrata(matrix, estimate, judgement.solution, notes);
    return { ...estimate, working: judgement.solution };
  },
  section: (result, { matrix, intervalRule }) => darrochSection(result, matrix, intervalRule.confidence),
  controls: () => settings.controls,
});

function warnOfWeakStrata(
  counts: RecaptureMatrix,
  estimate: DarrochEstimate,
  solution: DarrochSolution,
  notes: Notes,
): void {
  for (const [i, name] of counts.strata.release.entries()) {
    if (estimate.byRelease?.[i] !== null) continue;
    notes.warn(
      `Release stratum ${name} comes to ${formatFixed(at(solution.byRelease.sizes, i), 1)} fish, fewer than its ` +
        `${formatCount(at(counts.released, i))} marks, so it has no estimate of its own. The total stands; pooling it with a neighbour may mend this.`,
    );
  }
  const thin = (side: "release" | "recovery", recaptured: readonly number[]) =>
    counts.strata[side]
      .filter((_, index) => at(recaptured, index) < FEWEST_RECAPTURES)
      .map((name) => `${side} stratum ${name}`);
  const few = [...thin("release", counts.recapturedByRelease), ...thin("recovery", counts.recapturedByRecovery)];
  if (few.length > 0 && counts.released.length > 1) {
    notes.warn(
      `There are fewer than ${FEWEST_RECAPTURES} recaptures for ${joinFirstFew(few)}, so the stratified estimate and its SE are less sure than they look.`,
    );
  }
}
