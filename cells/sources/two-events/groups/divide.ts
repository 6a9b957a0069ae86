import { AnalysisError } from "../../../../src/common/errors.js";
import { at, unique } from "../../../../src/common/lists.js";
import { collectNotes, type Notes } from "../../../../src/common/notes.js";
import type { Events } from "../../../../src/tally/fish-set.js";
import type { Strata } from "../../../../src/tally/strata.js";
import type { StrataChoice } from "../../../../src/tally/strata-rule.js";
import type { Data } from "../../../data/tables/result.js";
import type { GroupSplit } from "../estimate/adjust.js";
import type { GroupRule } from "../estimate/group-rule.js";
import { divideEvents } from "../matrix/division.js";
import { withEndsJoinedIfNeeded } from "../matrix/joining.js";
import type { Group } from "./make-groups.js";
import { eventsInGroup, groupingColumns, warnOfFishInNoGroup } from "./members.js";
import { isOmissionBiased } from "./omission.js";
import { shareUnmeasured } from "./unmeasured.js";

/** A group's fish. The split is null unless unmeasured fish were shared out. */
export interface Members {
  readonly events: Events;
  readonly split: GroupSplit | null;
  readonly areMarksShared: boolean;
}

interface Study {
  readonly groupRule: GroupRule;
  readonly data: Data;
  readonly strata: StrataChoice;
}

/** Divides the fish among the groups. By default the unmeasured are shared out only if leaving them out makes a bias. */
export function divideFish(groups: readonly Group[], events: Events, study: Study, notes: Notes): Members[] {
  const { unmeasured } = study.groupRule;
  if (unmeasured === "share") return shareWithinGroupStrata(groups, events, study, notes);
  const members = groups.map((group) => eventsInGroup(group, events, notes));
  const isBiased = isOmissionBiased(events, groupingColumns(groups));
  let remedy = isBiased ? "Set groups.unmeasured: share." : undefined;
  if (isBiased && groups.some(({ assumptions }) => assumptions.include)) {
    remedy =
      "They cannot be shared among groups that have an include of their own. Move that to the top of the notebook.";
  } else if (isBiased && unmeasured !== "omit") {
    const sharingNotes = collectNotes();
    try {
      const shared = shareWithinGroupStrata(groups, events, study, sharingNotes);
      for (const note of sharingNotes.list) notes.add(note);
      return shared;
    } catch (error) {
      // A notebook that did not ask for sharing keeps its estimate, and is told why that is biased.
      if (!(error instanceof AnalysisError)) throw error;
      remedy = `They could not be shared out. ${error.message}`;
    }
  }
  warnOfFishInNoGroup(events, members, groups, remedy, notes);
  return members.map((events) => ({ events, split: null, areMarksShared: false }));
}

/** A group that has strata of its own takes its share of the unmeasured fish within those. */
function shareWithinGroupStrata(
  groups: readonly Group[],
  events: Events,
  { data, strata }: Study,
  notes: Notes,
): Members[] {
  const choices = groups.map(({ assumptions }) => assumptions.strata ?? strata);
  const sharings = new Map(
    unique(choices).map((choice) => {
      const study = { data, events, strata: choice };
      const division = divideEvents(study, collectNotes());
      const share = (recovery: Strata) =>
        shareUnmeasured(groups, events, data.internal.samples, { ...division, recovery }, notes);
      return [choice, withEndsJoinedIfNeeded(share, division, study)];
    }),
  );
  return choices.map((choice, index) => at(sharings.get(choice) ?? [], index));
}
