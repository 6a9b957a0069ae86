import { describeEvidence, LEVELS } from "../../../cells/sources/two-events/pooling/call-for-strata.js";
import { unique } from "../../common/lists.js";
import { countOf, joinWords } from "../../common/words.js";
import { SIDES } from "../../methods/two-events/counts.js";
import { describeP } from "../../report/format.js";
import { columnWords, fishIn } from "../../tally/fish-set.js";
import type { Findings } from "./findings.js";
import type { Plan } from "./plans.js";
import type { Selection } from "./traits.js";
import type { Trial } from "./trial.js";

const UNDIVIDED = "Both events were selective (Case IV), but no groups were found that the data can bear.";

export const LAST_RESORT = {
  settings: { abundance: { estimator: "chapman", reason: UNDIVIDED } },
  reason: `${UNDIVIDED} Chapman's estimate of all the fish is proposed, and may be biased.`,
};

export const AWAITING_ANSWERS = {
  settings: {},
  reason:
    "No strata or groups can be proposed while the questions are open. The report will warn if the fish plainly need them. " +
    "For a proposal, give the files to escapement open, and answer the questions there.",
};

export function describePlan(
  { groupsFor, strataFor }: Plan,
  { groups, division }: Trial,
  pooled: Trial,
): { reason: string; notice: string } {
  const parts: { what: string; why: string }[] = [];
  // Groups go with strata, or with other groups, only on a plain finding.
  const [lone] = groupsFor;
  if (lone && lone.p >= LEVELS.plain) return describePrecaution(lone, groups.length, pooled);
  if (groupsFor.length > 0) {
    const what = `${groups.length} groups by ${joinWords(groupsFor.map(({ by }) => by))}`;
    parts.push({ what, why: joinWords(groupsFor.map(({ finding }) => finding)) });
  }
  if (strataFor) {
    const columns = unique(SIDES.map((side) => strataFor[side].by));
    const by = columns.length > 1 ? `release ${columns[0]} and recovery ${columns[1]}` : columns[0];
    const what =
      groupsFor.length > 0 ? `strata by ${by} within groups` : `${division?.release.labels.length} strata by ${by}`;
    parts.push({ what, why: describeEvidence(strataFor) });
  }
  return {
    reason: `Escapement proposes ${parts.map(({ what, why }) => `${what}, because ${why}`).join("; and ")}.`,
    notice: `Escapement has proposed ${joinWords(parts.map(({ what }) => what))}, since capture may have been uneven. You can change them.`,
  };
}

/** A large P is no evidence of selection, so the reason is what the test cannot rule out. */
function describePrecaution({ by, p }: Selection, groups: number, pooled: Trial): { reason: string; notice: string } {
  const what = `${groups} groups by ${by} as a precaution`;
  const recaptures = pooled.events ? countOf(fishIn(pooled.events.recaptures), "recapture") : "so few recaptures";
  const doubt = `The test does not show selection by ${by} (${describeP(p)}), but with only ${recaptures} it is too weak to rule it out.`;
  const toPool = pooled.estimator
    ? "To pool the fish instead, delete groups from the notebook, or give --set groups=."
    : "Without groups the report gives no estimate, unless you name an estimator under abundance.";
  return {
    reason: `Escapement proposes ${what}. ${doubt} ${toPool}`,
    notice: `Escapement has proposed ${what}, since there are too few recaptures to rule out selection. You can change or remove them.`,
  };
}

export function describeClasses(columns: readonly string[]): { reason: string; notice: string } {
  const by = joinWords(columns.map(columnWords));
  return {
    reason: `Escapement proposes groups by ${by}, because the table counts the fish that way.`,
    notice: `Escapement has proposed groups by ${by}, as in the table. You can change them below.`,
  };
}

function describeSelection({ by, p, finding }: Selection): string {
  return p < LEVELS.plain ? finding : `the recaptures are too few to rule out selection by ${by} (${describeP(p)})`;
}

export function describePooling({ occasions, selections, tested }: Findings): string {
  const signs = [...occasions.slice(0, 1).map(describeEvidence), ...selections.map(describeSelection)];
  if (signs.length > 0)
    return `No strata or groups are proposed. Although ${joinWords(signs)}, none were found that the data can bear.`;
  return tested.length > 0
    ? `No strata or groups are proposed, since at least one event appears to have sampled evenly by ${joinWords(tested)}.`
    : "No strata or groups are proposed, since the tables allow no test that could call for them.";
}
