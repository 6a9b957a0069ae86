import { at, sum, sumOf, unique } from "../../../../src/common/lists.js";
import type { Notes } from "../../../../src/common/notes.js";
import { countOf, joinWords } from "../../../../src/common/words.js";
import {
  type Events,
  type FishSet,
  fishIn,
  isRecorded,
  marginWith,
  requireMargin,
} from "../../../../src/tally/fish-set.js";
import { createMargin, hasColumns, type Margin, marginTotal, withShortfall } from "../../../../src/tally/margin.js";
import type { BothStrata } from "../../../../src/tally/recapture-matrix.js";
import type { GroupSplit } from "../estimate/adjust.js";
import type { Group } from "./make-groups.js";
import { checkSample, countSampleInTally, countSeparateSample } from "./measured-sample.js";
import { groupingColumns, keepMatching } from "./members.js";
import { ASKED_BY, countOccasions, type Occasion, SHARING_TOLERANCE } from "./occasions.js";
import { recapturesByGroup } from "./recaptures.js";
import { areAllTraced, countUnmeasured, shareMarks, withOwnTraitsIfUnmeasured } from "./unmeasured-marks.js";

interface SharedMembers {
  readonly events: Events;
  readonly split: GroupSplit;
  readonly areMarksShared: boolean;
}

/**
 * Finds each group's fish, where only a sample of the second event was measured. The other unmarked fish of each
 * recovery stratum are shared out as its sample was (Underwood and others 2000). A recapture goes by what it was at
 * release. Unmeasured marks are shared too, unless every recapture is traced, when theirs can be left out with them.
 */
export function shareUnmeasured(
  groups: readonly Group[],
  allEvents: Events,
  samples: FishSet | undefined,
  { release, recovery: strata }: BothStrata,
  notes: Notes,
): SharedMembers[] {
  const traits = groupingColumns(groups);
  const areMarksShared = countUnmeasured(allEvents.marks, traits) > 0 && !areAllTraced(allEvents.recaptures);
  const events = areMarksShared ? withOwnTraitsIfUnmeasured(allEvents, traits) : allEvents;
  const marks = areMarksShared
    ? shareMarks(groups, events.marks, release, notes)
    : groups.map(({ criteria }) => keepMatching(events.marks, criteria, notes));
  const by = strata.kind === "single" ? [] : [strata.by];
  const tally = requireMargin(events.examined, by, ASKED_BY);
  const recaptures = recapturesByGroup(groups, events.recaptures, notes);
  const isInBoth = (column: string): boolean =>
    hasColumns(tally, [column]) && Boolean(marginWith(events.recaptures, [column]));
  const columns = unique([...by, ...["date", "site"].filter(isInBoth)]);
  const isSampleInTally =
    hasColumns(tally, traits) && traits.every((trait) => isRecorded({ ...events.examined, margins: [tally] }, trait));
  const occasions = countOccasions(tally, columns, isSampleInTally ? traits : [], groups, recaptures, strata);
  const sampled = isSampleInTally
    ? countSampleInTally(occasions, groups, strata)
    : countSeparateSample(groups, events.examined, samples, strata);

  const perStratum = (countFish: (occasion: Occasion) => number): number[] =>
    strata.labels.map((_, j) => sumOf(occasions, (occasion) => countFish(occasion) * at(occasion.strata, j)));
  const unmeasuredByStratum = perStratum((occasion) => occasion.unmeasured);
  const unmarkedByStratum = perStratum((occasion) => occasion.unmeasured + sum(occasion.measured));
  const sampleSizes = strata.labels.map((_, j) => sumOf(sampled, (fish) => at(fish, j)));
  checkSample(strata, sampleSizes, unmeasuredByStratum, joinWords(traits), notes);
  const varianceFactor = sampleSizes.map(
    (size, j) => (at(unmarkedByStratum, j) * at(unmeasuredByStratum, j)) / Math.max(1, size - 1),
  );

  const members = groups.map(({ criteria }, g) => {
    const shares = at(sampled, g).map((fish, j) => (fish > 0 ? fish / at(sampleSizes, j) : 0));
    const rows = occasions.map(({ values, place, strata: spread, recaptured, measured, unmeasured }) => ({
      values,
      place,
      count: at(recaptured, g) + at(measured, g) + unmeasured * sumOf(spread, (part, j) => part * at(shares, j)),
    }));
    const all = createMargin(tally.label, columns, rows);
    const described = marginWith(events.examined, traits) ? keepMatching(events.examined, criteria, notes).margins : [];
    const examined = { ...events.examined, margins: [all, ...described.map((margin) => withUnmeasured(margin, all))] };
    return {
      events: { marks: at(marks, g), examined, recaptures: at(recaptures, g) },
      split: { strata, shares, varianceFactor },
      areMarksShared,
    };
  });
  const ungrouped = fishIn(events.marks) - sumOf(members, (member) => fishIn(member.events.marks));
  if (ungrouped > SHARING_TOLERANCE) {
    notes.warn(
      "ungrouped-marks",
      `The ${joinWords(traits, "or")} of ${countOf(ungrouped, "marked fish", "marked fish")} is unknown. They, and any recaptures traced to them, count as unmarked.`,
    );
  }
  return members;
}

/** Adds the fish that a table of measured fish lacks, so that it sums to the whole tally. */
function withUnmeasured(margin: Margin, all: Margin): Margin {
  const unmeasured = marginTotal(all) - marginTotal(margin);
  return unmeasured > SHARING_TOLERANCE
    ? withShortfall(margin, unmeasured, `${margin.label}, for its unmeasured fish`)
    : margin;
}
