import { at, totalCount } from "../../../src/common/lists.js";
import type { Notes } from "../../../src/common/notes.js";
import { formatCount } from "../../../src/common/numbers.js";
import { joinFirstFew, joinWords } from "../../../src/common/words.js";
import { countOwnFish } from "../../../src/methods/composition/stratified-sample.js";
import type { Days } from "../../../src/methods/run/season.js";
import { overlap } from "../../../src/methods/run/season.js";
import { daysLabel } from "../../common/names.js";
import type { DatedFish } from "../engine/dated-fish.js";
import type { PeriodPlan } from "./plan.js";
import type { PeriodClasses } from "./result.js";

const FEWEST_SOUND = 30;

/** The strata are judged one by one where the sample has the same ones, and otherwise the periods are. */
export function warnOfThinSamples(
  { season, sample }: PeriodPlan,
  each: readonly PeriodClasses[],
  strata: readonly Days[],
  notes: Notes,
): void {
  const { groups = [], origins = [] } = season.sexAge ?? season.age ?? season.sex ?? {};
  const counts = groups.flat().flatMap((part) => part.strata.map(countOwnFish));
  const parts =
    origins.every(({ group }) => group === null) && counts.length === strata.length
      ? strata.map((days, position) => ({ name: daysLabel(days), n: at(counts, position) }))
      : each.map(({ name, n }) => ({ name: `"${name}"`, n }));
  // A stratum with no sample at all has drawn a note of its own.
  const thin = parts.filter(({ n }) => n >= 2 && n < FEWEST_SOUND).map(({ name }) => name);
  if (thin.length > 0)
    notes.warn(
      "small-period-sample",
      `${joinFirstFew(thin)} has fewer than ${FEWEST_SOUND} fish of known ${joinWords(sample.traits)}, so its composition is rough.`,
    );
}

export function noteSplitRanges(
  fish: readonly DatedFish[],
  strata: readonly Days[],
  traits: string,
  notes: Notes,
): void {
  const split = fish.filter(({ days }) => days && strata.filter((stratum) => overlap(stratum, days) > 0).length > 1);
  if (split.length > 0)
    notes.info(
      `A boundary splits a range of dates that holds ${formatCount(totalCount(split))} of the fish of known ${traits}. They are shared in proportion to the fish caught on either side.`,
    );
}
