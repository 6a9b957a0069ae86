import { collectNotes, type Notes } from "../../../../src/common/notes.js";
import { formatCount } from "../../../../src/common/numbers.js";
import { type Events, fishIn, type StudyData } from "../../../../src/tally/fish-set.js";
import { excludeAgesFirst, type Inclusion, includeFish } from "../../../../src/tally/include.js";
import type { StrataChoice } from "../../../../src/tally/strata-rule.js";
import type { Group } from "./make-groups.js";
import { eventsInGroup, withTraitsAtRelease } from "./members.js";

interface WholeStudy {
  readonly measured: StudyData;
  readonly include: Inclusion;
  readonly events: Events;
  readonly strata: StrataChoice;
}

/**
 * Applies the notebook's `include` to the group's recaptures again, if it shared out any of unknown release. The groups
 * may have been marked at different times or places, so each must go by its own traced fish and its own strata.
 */
export function shareWithinGroup(
  group: Group,
  groups: readonly Group[],
  members: Events,
  { measured, include, events, strata }: WholeStudy,
  notes: Notes,
): Events {
  if (events.sharedByInclude === undefined || !measured.events) return members;
  // The Data section has said what these conditions leave out.
  const unsaid = collectNotes();
  const { kept, rest } = excludeAgesFirst(measured, include, unsaid, undefined, strata);
  const uncut = { ...kept, events: eventsInGroup(group, withTraitsAtRelease(kept.events ?? events, groups), unsaid) };
  const own = includeFish(uncut, rest, unsaid, undefined, group.assumptions.strata ?? strata).events ?? members;
  if (own.sharedByInclude === undefined) return { ...members, recaptures: own.recaptures };
  notes.info(
    `The recaptures of unknown release are shared by the group's own traced ones, which leaves it ${formatCount(fishIn(own.recaptures))} recaptures in all.`,
  );
  return { ...members, recaptures: own.recaptures, sharedByInclude: own.sharedByInclude };
}
