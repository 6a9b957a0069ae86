import { at } from "../../../../src/common/lists.js";
import { prefixed, warningMessages } from "../../../../src/common/notes.js";
import type { Snapshot } from "../../../../src/graph/node.js";
import { defineNode } from "../../../../src/graph/node.js";
import { notesIn, valueIn } from "../../../../src/graph/snapshot.js";
import { replace } from "../../../../src/graph/variant.js";
import { defineVariants } from "../../../../src/graph/variants-node.js";
import { replaceAssumptions } from "../../../../src/notebook/assumption.js";
import type { StudyData } from "../../../../src/tally/fish-set.js";
import { fishIn } from "../../../../src/tally/fish-set.js";
import { includeFish } from "../../../../src/tally/include.js";
import { strata } from "../../../common/strata.js";
import { include } from "../../../data/tables/include.js";
import { data, events } from "../../../data/tables/index.js";
import { measured } from "../../../data/tables/measured.js";
import { consistency } from "../consistency/index.js";
import { schedule } from "../corrections/schedule.js";
import { markingStudy } from "../darroch/marking-study.js";
import { stratifiableStudy } from "../darroch/stratifiable-study.js";
import { sampledSplit } from "../estimate/adjust.js";
import { allowances } from "../estimate/allowances.js";
import { GROUP_ASSUMPTIONS, groupRule } from "../estimate/group-rule.js";
import { groupingMode } from "../estimate/grouping-mode.js";
import type { TwoEventEstimate } from "../estimate/result.js";
import { twoEventEstimate } from "../estimate/two-event-estimate.js";
import { readVariantEstimate } from "../estimate/variant-estimate.js";
import { WITHOUT_BREAK_SCAN } from "../estimate/without-break-scan.js";
import { samplingBias } from "../sampling-bias/index.js";
import type { SamplingBias } from "../sampling-bias/result.js";
import { STRATA_BY_SEX, sexChanges } from "../sampling-bias/sex-changes.js";
import { tallies } from "../tallies/index.js";
import type { EventTotals } from "../tallies/result.js";
import { divideFish } from "./divide.js";
import { shareWithinGroup } from "./include.js";
import type { Group } from "./make-groups.js";
import { makeGroups } from "./make-groups.js";
import { groupingColumns, samplesInGroup, withTraitsAtRelease } from "./members.js";

/** The report's cells, computed from the fish of one group. */
export interface GroupRun {
  readonly group: Group;
  readonly fish: StudyData;
  /** Whether the group's counts come of sharing out unmeasured fish, and so depend on its strata. */
  readonly isShared: boolean;
  readonly areMarksShared: boolean;
  readonly snapshot: Snapshot;
  readonly counts: EventTotals | undefined;
  readonly bias: SamplingBias | undefined;
  readonly estimate: TwoEventEstimate | undefined;
  /** Why there is no estimate, if there is none. */
  readonly problem: string | null;
}

/** These nodes are computed once from all the fish, and serve every group unchanged. */
const SHARED_BY_GROUPS = [schedule, allowances, sexChanges];

const groupVariants = defineVariants({
  name: "variants by group",
  targets: [twoEventEstimate, markingStudy, stratifiableStudy],
  varied: [data, events, sampledSplit, ...Object.values(GROUP_ASSUMPTIONS), ...SHARED_BY_GROUPS],
  fixed: [replace(groupingMode, "group"), WITHOUT_BREAK_SCAN],
});

export const groupRuns = defineNode({
  name: "group runs",
  inputs: { groupRule, measured, include, data, events, strata, sexChanges, variants: groupVariants },
  applies: ({ groupRule }) => groupRule?.by !== undefined,
  compute: (inputs, notes): GroupRun[] => {
    const groups = makeGroups(inputs.groupRule, inputs.events);
    if (inputs.sexChanges?.misjudged && groupingColumns(groups).includes("sex")) {
      notes.warn(
        "misjudged-sex-groups",
        "Sex was misjudged at marking, so each group by sex holds marks of the other sex, and its estimate and the sex ratio may be biased.",
        `In place of groups by sex, use ${STRATA_BY_SEX}.`,
      );
    }
    const members = divideFish(groups, withTraitsAtRelease(inputs.events, groups), inputs, notes);

    return groups.flatMap((group, index) => {
      const { events: groupEvents, split, areMarksShared } = at(members, index);
      const isEmpty = fishIn(groupEvents.marks) + fishIn(groupEvents.examined) === 0;
      // Dividing by two traits makes such groups as small females, which need not exist.
      if (isEmpty && group.criteria.length > 1) {
        notes.info(`No fish is in the group ${group.name} (${group.label}), so it is left out.`);
        return [];
      }
      const groupNotes = prefixed(notes, `In the group ${group.name}: `);
      const samples = samplesInGroup(group, inputs.data.internal.samples, notes);
      const included = split ? groupEvents : shareWithinGroup(group, groups, groupEvents, inputs, groupNotes);
      const uncut = { ...inputs.data.internal, events: included, samples };
      const { include: ownInclude, strata: ownStrata = inputs.strata } = group.assumptions;
      const fish = ownInclude ? includeFish(uncut, ownInclude, groupNotes, undefined, ownStrata) : uncut;
      const snapshot = inputs.variants.run([
        replace(data, { ...inputs.data, internal: fish }),
        replace(events, fish.events ?? groupEvents),
        replace(sampledSplit, split),
        ...replaceAssumptions(GROUP_ASSUMPTIONS, group.assumptions),
      ]);
      const {
        estimate,
        problem,
        notes: estimateNotes,
      } = readVariantEstimate(snapshot, twoEventEstimate, inputs.variants);
      // Once Darroch's estimate is adopted, doubts about the tests that might have justified pooling are mere remarks.
      const moot = !estimate || estimate.estimator === "darroch" ? warningMessages(notesIn(snapshot, consistency)) : [];
      for (const note of estimateNotes) {
        if (moot.includes(note.message)) groupNotes.add({ ...note, level: "info" });
        else groupNotes.add(note.level === "warning" ? { ...note, group: group.name } : note);
      }
      return {
        group,
        fish,
        isShared: split !== null,
        areMarksShared,
        snapshot,
        counts: valueIn(snapshot, tallies),
        bias: valueIn(snapshot, samplingBias),
        estimate,
        problem: isEmpty ? "It holds no fish." : problem,
      };
    });
  },
});
