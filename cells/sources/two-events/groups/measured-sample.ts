import { AnalysisError } from "../../../../src/common/errors.js";
import { at, sum, zeros } from "../../../../src/common/lists.js";
import type { Notes } from "../../../../src/common/notes.js";
import { formatCount } from "../../../../src/common/numbers.js";
import { joinFirstFew, joinWords } from "../../../../src/common/words.js";
import { addShares, shareAmongStrata } from "../../../../src/tally/assign.js";
import { type FishSet, marginWith } from "../../../../src/tally/fish-set.js";
import { groupBy } from "../../../../src/tally/margin.js";
import type { Strata } from "../../../../src/tally/strata.js";
import type { Group } from "./make-groups.js";
import { findGroup, groupingColumns } from "./members.js";
import { ASKED_BY, type Occasion, SHARING_TOLERANCE } from "./occasions.js";

const SMALLEST_SOUND_SAMPLE = 20;

/** Counts each group's measured fish by stratum, where the tally of the examined fish holds the measurements. */
export function countSampleInTally(
  occasions: readonly Occasion[],
  groups: readonly Group[],
  strata: Strata,
): number[][] {
  return groups.map((_, g) => {
    const fish = zeros(strata.labels.length);
    for (const occasion of occasions) addShares(fish, occasion.strata, at(occasion.measured, g));
    return fish;
  });
}

/** Counts each group's measured fish by stratum, where the measurements are in another table. */
export function countSeparateSample(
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

export function checkSample(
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
      "few-measured",
      `Fewer than ${SMALLEST_SOUND_SAMPLE} unmarked fish were measured in recovery stratum ${strataBelow(SMALLEST_SOUND_SAMPLE)}, so its groups are rough.`,
    );
  }
  if (sum(unmeasured) === 0) return;
  notes.info(
    `${formatCount(sum(unmeasured))} unmarked fish were not measured. They are shared among the groups as the ${formatCount(sum(sampleSizes))} measured ones of their recovery strata were, and the SEs allow for that.`,
  );
}
