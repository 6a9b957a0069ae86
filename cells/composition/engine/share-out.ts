import { AnalysisError } from "../../../src/common/errors.js";
import { at, sum, totalCount } from "../../../src/common/lists.js";
import type { Notes } from "../../../src/common/notes.js";
import { formatCount } from "../../../src/common/numbers.js";
import { caughtIn, type DateStratum, type Days, dayCount, overlap } from "../../../src/methods/run/season.js";
import type { DatedFish } from "./dated-fish.js";

/**
 * The fish of each run of days. Those of a range that several overlap are shared as `catches` were or, where those say
 * nothing, by days. `noun` names them in messages.
 */
export function shareOut(
  fish: readonly DatedFish[],
  among: readonly Days[],
  catches: DateStratum["catches"],
  noun: string,
  notes: Notes,
): DatedFish[][] {
  const shared = among.map((): DatedFish[] => []);
  let split = 0;
  for (const one of fish) {
    const { days } = one;
    if (!days)
      throw new AnalysisError(
        `${one.place}: the date is unknown, so these ${noun} are in no period. Fill it in, or give a range of dates.`,
      );
    const overlaps = among.map((own) => overlap(own, days));
    const isWhole = overlaps.includes(dayCount(days));
    const caught = isWhole ? 0 : caughtIn(days, catches);
    const shares = among.map(({ first, last }, k) =>
      caught > 0 && at(overlaps, k) > 0
        ? caughtIn({ first: Math.max(first, days.first), last: Math.min(last, days.last) }, catches) / caught
        : at(overlaps, k) / dayCount(days),
    );
    for (const [k, share] of shares.entries()) if (share > 0) at(shared, k).push({ ...one, count: one.count * share });
    if (shares.filter((share) => share > 0).length > 1) split += one.count;
  }
  if (split > 0)
    notes.info(
      `A boundary splits a range of dates that holds ${formatCount(split)} of the ${noun}. They are shared in proportion to the ${catches.length > 0 ? "fish caught" : "days"} on either side.`,
    );
  const outside = totalCount(fish) - sum(shared.map(totalCount));
  if (outside > 0.005)
    notes.info(`${formatCount(outside)} of the ${noun} are from outside the season, and are not used here.`);
  return shared;
}
