import { sumOf } from "../../../../src/common/lists.js";
import { capitalize } from "../../../../src/common/words.js";
import { isDiagonal } from "../../../../src/methods/two-events/chapman-by-stratum.js";
import { SIDES } from "../../../../src/methods/two-events/counts.js";
import { levelToShowEvenness } from "../../../../src/methods/two-events/even-capture.js";
import type { Edit } from "../../../../src/report/controls.js";
import { type Events, fishIn } from "../../../../src/tally/fish-set.js";
import { describeUnevenness, type Evidence } from "./evidence.js";
import type { ProposedStrata } from "./propose-strata.js";

/**
 * The level for dates and sites is liberal, since needless strata cost only a little precision. It takes a plain
 * finding to group by sex, or to divide the fish in a second way.
 */
export const LEVELS = { occasion: 0.2, plain: 0.05 };

/** Strata for a finding this sure come before any groups. */
export const SURE = 0.01;

export function leastP({ release, recovery }: Evidence): number {
  return Math.min(release.p, recovery.p);
}

/** Pooling needs one event to be even, and a test that merely fails to reject is weak ground for that. */
export function callsForStrata(evidence: Evidence, sets: readonly Events[]): boolean {
  const evenAbove = levelToShowEvenness(sumOf(sets, ({ recaptures }) => fishIn(recaptures)));
  return (
    leastP(evidence) < LEVELS.occasion && SIDES.every((side) => evidence[side].p < Math.max(LEVELS.occasion, evenAbove))
  );
}

export function describeEvidence(evidence: Evidence): string {
  const sides = SIDES.filter((side) => evidence[side].p < LEVELS.occasion);
  return describeUnevenness(Object.fromEntries(sides.map((side) => [side, evidence[side]])));
}

/**
 * The rule pools unless every test is rejected, so the estimator is named unless the rule would sum Chapman's
 * estimates.
 */
export function strataEdits(prefix: string, { choice, table, evidence }: ProposedStrata, mayName: boolean): Edit[] {
  const strata = { path: `${prefix}strata`, value: choice };
  if (!mayName || (isDiagonal(table) && Math.max(evidence.release.p, evidence.recovery.p) < SURE)) return [strata];
  const reason = `${capitalize(describeEvidence(evidence))}.`;
  return [strata, { path: `${prefix}abundance`, value: { estimator: "darroch", reason } }];
}
