import { AnalysisError } from "../../../src/common/errors.js";
import { at, sum, totalCount } from "../../../src/common/lists.js";
import type { Notes } from "../../../src/common/notes.js";
import { formatCount } from "../../../src/common/numbers.js";
import { caughtIn, type DateStratum, type Days, dayCount, overlap } from "../../../src/methods/run/season.js";
import type { DatedFish } from "./dated-fish.js";

/**
 * Divides the fish among runs of days. Fish whose range of dates overlaps several are shared as `catches` were or,
 * where nothing was caught, by days. `noun` names the fish in messages.
 */
export function shareAmongSpans(
  fish: readonly DatedFish[],
  spans: readonly Days[],
  catches: DateStratum["catches"],
  noun: string,
  notes: Notes,
): DatedFish[][] {
  const shared = spans.map((): DatedFish[] => []);
  let splitCount = 0;
  for (const tally of fish) {
    const { days } = tally;
    if (!days)
      throw new AnalysisError(
        `${tally.place}: the date is unknown, so these ${noun} are in no period. Fill it in, or give a range of dates.`,
      );
    const overlaps = spans.map((span) => overlap(span, days));
    const isInOneSpan = overlaps.includes(dayCount(days));
    const caught = isInOneSpan ? 0 : caughtIn(days, catches);
    const shares = spans.map(({ first, last }, k) =>
      caught > 0 && at(overlaps, k) > 0
        ? caughtIn({ first: Math.max(first, days.first), last: Math.min(last, days.last) }, catches) / caught
        : at(overlaps, k) / dayCount(days),
    );
    for (const [k, share] of shares.entries())
      if (share > 0) at(shared, k).push({ ...tally, count: tally.count * share });
    if (shares.filter((share) => share > 0).length > 1) splitCount += tally.count;
  }
  if (splitCount > 0)
    notes.info(
      `A boundary splits a range of dates that holds ${formatCount(splitCount)} of the ${noun}. They are shared in proportion to the ${catches.length > 0 ? "fish caught" : "days"} on either side.`,
    );
  const outside = totalCount(fish) - sum(shared.map(totalCount));
  if (outside > 0.005)
    notes.info(`${formatCount(outside)} of the ${noun} are from outside the season, and are not used here.`);
  return shared;
}
