import { AnalysisError } from "../../../src/common/errors.js";
import { at } from "../../../src/common/lists.js";
import type { Notes } from "../../../src/common/notes.js";
import { formatCount } from "../../../src/common/numbers.js";
import { type Days, dayCount, overlap } from "../../../src/methods/run/season.js";
import type { DatedFish } from "../../composition/engine/dated-fish.js";

/** Divides the harvested fish among runs of days. Fish whose range of dates overlaps several are shared by days. */
export function shareAmongSpans(fish: readonly DatedFish[], spans: readonly Days[], notes: Notes): DatedFish[][] {
  const shared = spans.map((): DatedFish[] => []);
  let splitCount = 0;
  for (const tally of fish) {
    const { days } = tally;
    if (!days)
      throw new AnalysisError(
        `${tally.place}: the date is unknown, so these harvested fish are in no period. Fill it in, or give a range of dates.`,
      );
    const shares = spans.map((span) => overlap(span, days) / dayCount(days));
    for (const [k, share] of shares.entries())
      if (share > 0) at(shared, k).push({ ...tally, count: tally.count * share });
    if (shares.filter((share) => share > 0).length > 1) splitCount += tally.count;
  }
  if (splitCount > 0)
    notes.info(
      `A boundary splits a range of dates that holds ${formatCount(splitCount)} of the harvested fish. They are shared in proportion to the days on either side.`,
    );
  return shared;
}
