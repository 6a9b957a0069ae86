import { sumOf, unique } from "../../../../src/common/lists.js";
import type { Notes } from "../../../../src/common/notes.js";
import { formatCount, formatPercent } from "../../../../src/common/numbers.js";
import { countOf, joinWords } from "../../../../src/common/words.js";
import { ROUNDING } from "../../../../src/methods/two-events/counts.js";
import {
  type Events,
  FISH_NOUNS,
  FISH_TRAITS,
  type FishSet,
  fishIn,
  marginWith,
  recaptureColumn,
  requireMargin,
} from "../../../../src/tally/fish-set.js";
import { groupBy, hasColumns, keepShares, type Value } from "../../../../src/tally/margin.js";
import { withReleaseValues } from "../../../../src/tally/recapture-traits.js";
import type { Criterion, Group } from "./make-groups.js";

export function groupingColumns(groups: readonly Group[]): string[] {
  return unique(groups.flatMap(({ criteria }) => criteria.map(({ column }) => column)));
}

/** Finds the position of the group that holds a fish with these values in these columns, or −1. */
export function findGroup(groups: readonly Group[], columns: readonly string[], values: readonly Value[]): number {
  return groups.findIndex(({ criteria }) =>
    criteria.every(({ column, holds }) => {
      const value = values[columns.indexOf(column)] ?? null;
      return value !== null && holds(value);
    }),
  );
}

/** A fish cannot change its sex or age between the events, so a recapture stays in the group where it was marked. */
export function withTraitsAtRelease(events: Events, groups: readonly Group[]): Events {
  return groupingColumns(groups)
    .filter((column) => column !== "length" && FISH_TRAITS.includes(column))
    .reduce((steady, column) => withReleaseValues(steady, column) ?? steady, events);
}

export function keepMatching(set: FishSet, criteria: readonly Criterion[], notes: Notes): FishSet {
  const columns = criteria.map(({ column }) => column);
  requireMargin(set, columns, "groups");
  const usable = set.margins.filter((margin) => hasColumns(margin, columns));
  for (const { label } of set.margins.filter((margin) => !usable.includes(margin))) {
    notes.info(`${label} is not used within the groups, since it does not say which group a fish is in.`);
  }
  const margins = usable.map((margin) =>
    criteria.reduce(
      (kept, { column, holds }) => keepShares(kept, column, (value) => (value !== null && holds(value) ? 1 : 0)),
      margin,
    ),
  );
  return { ...set, margins };
}

/** Selects the group's fish. A recapture is one only if it is in the group at both events. */
export function eventsInGroup({ criteria }: Group, { marks, examined, recaptures }: Events, notes: Notes): Events {
  const atBothEvents = criteria.flatMap((criterion) =>
    (["release", "recovery"] as const).map((side) => ({
      ...criterion,
      column: recaptureColumn(recaptures, side, criterion.column),
    })),
  );
  return {
    marks: keepMatching(marks, criteria, notes),
    examined: keepMatching(examined, criteria, notes),
    recaptures: fishIn(recaptures) > 0 ? keepMatching(recaptures, atBothEvents, notes) : recaptures,
  };
}

/** Selects the group's part of the separate samples, if they say which group a fish is in. */
export function samplesInGroup({ criteria }: Group, samples: FishSet | undefined, notes: Notes): FishSet | undefined {
  const columns = criteria.map(({ column }) => column);
  return samples && marginWith(samples, columns) && keepMatching(samples, criteria, notes);
}

/** `remedy` is given if leaving those fish out biases the estimate. */
export function warnOfFishInNoGroup(
  whole: Events,
  members: readonly Events[],
  groups: readonly Group[],
  remedy: string | undefined,
  notes: Notes,
): void {
  const subject = joinWords(groupingColumns(groups), "or");
  const ungrouped = (name: "marks" | "examined" | "recaptures"): number =>
    fishIn(whole[name]) - sumOf(members, (events) => fishIn(events[name]));
  const unknown = (["marks", "examined"] as const).flatMap((name) =>
    ungrouped(name) > ROUNDING
      ? [`${formatCount(ungrouped(name))} of the ${formatCount(fishIn(whole[name]))} ${FISH_NOUNS[name]}`]
      : [],
  );
  // The estimate is marked × examined / recaptured, so it changes by the shares of the three that are kept.
  const keptShare = (name: "marks" | "examined" | "recaptures"): number => 1 - ungrouped(name) / fishIn(whole[name]);
  const shortfall = 1 - (keptShare("marks") * keptShare("examined")) / keptShare("recaptures");
  if (unknown.length > 0) {
    notes.warn(
      "ungrouped-fish",
      `The ${subject} of ${joinWords(unknown)} is unknown, so they are left out of every group.` +
        (shortfall > (remedy ? 0.005 : 0.05)
          ? ` Fewer of the recaptures are, which lowers the total by about ${formatPercent(shortfall, 0)}.`
          : "") +
        (remedy
          ? ` ${remedy}`
          : keptShare("examined") < 0.9 || shortfall > 0.05
            ? " If only a sample was measured, set groups.unmeasured: share."
            : ""),
    );
  }
  const columns = groupingColumns(groups).flatMap((column) =>
    (["release", "recovery"] as const).map((side) => recaptureColumn(whole.recaptures, side, column)),
  );
  const margin = marginWith(whole.recaptures, columns);
  const undescribed = sumOf(margin ? groupBy(margin, unique(columns)) : [], ({ values, count }) =>
    values.includes(null) ? count : 0,
  );
  const changedGroup = ungrouped("recaptures") - undescribed;
  if (undescribed > 0) {
    notes.warn(
      "ungrouped-recaptures",
      `The ${subject} of ${countOf(undescribed, "recapture")} is unknown in one event or both, so each is a recapture in no group.${remedy && unknown.length === 0 ? ` ${remedy}` : ""}`,
    );
  }
  if (changedGroup > ROUNDING) {
    notes.warn(
      "recaptures-change-group",
      `${countOf(changedGroup, "recapture was", "recaptures were")} in one group at release and another at recovery. Each is a recapture in neither, ` +
        "which raises the estimate.",
      "With recaptureLength: release, a fish stays in one size group.",
    );
  }
}
