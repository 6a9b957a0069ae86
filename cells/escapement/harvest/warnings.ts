import { isoDay } from "../../../src/common/days.js";
import { collectNotes, type Notes } from "../../../src/common/notes.js";
import { type Days, dayCount } from "../../../src/methods/run/season.js";
import { cutRole } from "../../../src/tally/cut.js";
import { type FishSet, fishIn, isRecorded } from "../../../src/tally/fish-set.js";
import type { Inclusion } from "../../../src/tally/include.js";
import { coveringSpan } from "../../../src/tally/spans.js";
import { describeFish } from "../../data/tables/scope.js";

/** The harvest is subtracted whole, from a run that `include` may have cut to some sizes, sexes or ages. */
export function warnOfFishNotInRun({ both }: Inclusion, sample: FishSet | undefined, notes: Notes): void {
  const cut = Object.entries(both).filter(([column, condition]) => {
    if (!["length", "sex", "age"].includes(column)) return false;
    if (!sample || !isRecorded(sample, column)) return true;
    return (
      fishIn(cutRole(sample, column, { column, condition, key: "include" }, sample, collectNotes())) < fishIn(sample)
    );
  });
  if (cut.length > 0)
    notes.warn(
      "harvest-of-other-fish",
      `The run is only of fish ${describeFish(cut)}, and every fish of the harvest is taken to be one of them. If it has others too, the spawners are too few. Give the harvest of those fish alone${sample ? ", and cut data.harvest to them with where" : ""}.`,
    );
}

const LONGEST_SEASON = 300;

export function warnOfOtherSeasons(dates: readonly Days[], notes: Notes): void {
  const extent = coveringSpan(dates);
  if (extent && dayCount(extent) > LONGEST_SEASON)
    notes.warn(
      "harvest-of-several-years",
      `With data.harvest the dates run from ${isoDay(extent.first)} to ${isoDay(extent.last)}, which is more than one season, and all of its fish are used. Correct its dates, or choose a year with where.`,
    );
}
