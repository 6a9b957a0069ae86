import { AnalysisError } from "../../../../src/common/errors.js";
import { at, sum, sumOf, unique, zeros } from "../../../../src/common/lists.js";
import type { Notes } from "../../../../src/common/notes.js";
import { formatCount } from "../../../../src/common/numbers.js";
import { countOf, joinFirstFew, joinWords } from "../../../../src/common/words.js";
import { addShares, shareAmongStrata } from "../../../../src/tally/assign.js";
import {
  type Events,
  type FishSet,
  fishIn,
  isRecorded,
  marginWith,
  requireMargin,
} from "../../../../src/tally/fish-set.js";
import {
  createMargin,
  groupBy,
  hasColumns,
  type Margin,
  marginTotal,
  withShortfall,
} from "../../../../src/tally/margin.js";
import type { Strata } from "../../../../src/tally/strata.js";
import type { GroupSplit } from "../estimate/adjust.js";
import type { Group } from "./make-groups.js";
import { findGroup, groupingColumns, keepMatching } from "./members.js";
import { ASKED_BY, countOccasions, type Occasion, SHARING_TOLERANCE } from "./occasions.js";
import { recapturesByGroup } from "./recaptures.js";

const SMALLEST_SOUND_SAMPLE = 20;

export interface SharedMembers {
  readonly events: Events;
  readonly split: GroupSplit;
}

/**
 * Finds each group's fish, where only a sample of the second event was measured. The other unmarked fish of each
 * recovery stratum are shared out as its sample was (Underwood and others 2000). A recapture goes by what it was at
 * release.
 */
export function shareUnmeasured(
  groups: readonly Group[],
  events: Events,
  samples: FishSet | undefined,
  strata: Strata,
  notes: Notes,
): SharedMembers[] {
  const traits = groupingColumns(groups);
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
      events: { marks: keepMatching(events.marks, criteria, notes), examined, recaptures: at(recaptures, g) },
      split: { strata, shares, varianceFactor },
    };
  });
  const ungrouped = fishIn(events.marks) - sumOf(members, (member) => fishIn(member.events.marks));
  if (ungrouped > SHARING_TOLERANCE) {
    notes.warn(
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

/** Counts each group's measured fish by stratum, where the tally of the examined fish holds the measurements. */
function countSampleInTally(occasions: readonly Occasion[], groups: readonly Group[], strata: Strata): number[][] {
  return groups.map((_, g) => {
    const fish = zeros(strata.labels.length);
    for (const occasion of occasions) addShares(fish, occasion.strata, at(occasion.measured, g));
    return fish;
  });
}

/** Counts each group's measured fish by stratum, where the measurements are in another table. */
function countSeparateSample(
  groups: readonly Group[],
  examined: FishSet,
  samples: FishSet | undefined,
  strata: Strata,
): number[][] {
  const traits = groupingColumns(groups);
  const columns = [...traits, ...(strata.kind === "single" ? [] : [strata.by])];
  const margin = [{ ...examined, margins: examined.margins.slice(1) }, samples]
    .map((set) => set && marginWith(set, columns))
    .find(Boolean);
  if (!margin) {
    throw new AnalysisError(
      `${ASKED_BY} needs a sample of the second event with ${joinWords(columns)}. Add those columns to data.examined, or name a table under data.samples.`,
    );
  }
  const sampled = groups.map(() => zeros(strata.labels.length));
  for (const { values, count, place } of groupBy(margin, columns)) {
    const group = findGroup(groups, traits, values);
    if (group >= 0 && count > 0)
      addShares(at(sampled, group), shareAmongStrata(strata, values[traits.length] ?? null, place), count);
  }
  return sampled;
}

function checkSample(
  strata: Strata,
  sampleSizes: readonly number[],
  unmeasured: readonly number[],
  traits: string,
  notes: Notes,
): void {
  const strataBelow = (least: number): string =>
    joinFirstFew(
      strata.labels.filter((_, j) => at(unmeasured, j) > at(sampleSizes, j) / 10 && at(sampleSizes, j) < least),
    );
  if (strataBelow(SHARING_TOLERANCE)) {
    throw new AnalysisError(
      `No unmarked fish of recovery stratum ${strataBelow(SHARING_TOLERANCE)} has a known ${traits}, so the rest cannot be shared among the groups. Pool it with a neighbour.`,
    );
  }
  if (strataBelow(SMALLEST_SOUND_SAMPLE)) {
    notes.warn(
      `Fewer than ${SMALLEST_SOUND_SAMPLE} unmarked fish were measured in recovery stratum ${strataBelow(SMALLEST_SOUND_SAMPLE)}, so its groups are rough.`,
    );
  }
  notes.info(
    `${formatCount(sum(unmeasured))} unmarked fish were not measured. They are shared among the groups as the ${formatCount(sum(sampleSizes))} measured ones of their recovery strata were, and the SEs allow for that.`,
  );
}
