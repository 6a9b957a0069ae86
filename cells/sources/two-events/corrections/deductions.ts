import { AnalysisError } from "../../../../src/common/errors.js";
import { defineNode } from "../../../../src/graph/node.js";
import { type DatedShare, shareKept } from "../../../../src/methods/two-events/correction-schedule.js";
import { ROUNDING } from "../../../../src/methods/two-events/counts.js";
import { type Events, type FishSet, fishIn, marginWith, requireMargin } from "../../../../src/tally/fish-set.js";
import {
  countFishWith,
  groupBy,
  hasColumns,
  type Margin,
  type Value,
  weighRows,
} from "../../../../src/tally/margin.js";
import type { Deductions } from "../../../../src/tally/recapture-matrix.js";
import { requireSpan } from "../../../../src/tally/spans.js";
import { events } from "../../../data/tables/index.js";
import { type KeptShares, schedule, WHOLE_SEASON } from "./schedule.js";

/** The fish that the corrections take out of each table. The node is absent if the notebook asks for no correction. */
export const deductions = defineNode({
  name: "deductions",
  inputs: { schedule, events },
  applies: ({ schedule }) => schedule !== null,
  compute: ({ schedule, events }): Deductions => ({
    marks: takenOut(events.marks, [schedule?.end]),
    ...unmarkedTakenOut(events, [schedule?.start, schedule?.firstCaptures]),
    round: schedule?.round ?? false,
  }),
});

/** Corrections in the order in which they apply. One that was not asked for is null or undefined. */
type CorrectionList = readonly (KeptShares | null | undefined)[];

/** The unmarked fish taken out are the examined fish taken out, less the recaptures among them. */
export function unmarkedTakenOut({ examined, recaptures }: Events, corrections: CorrectionList): Omit<Events, "marks"> {
  // A date with only recaptures has nothing to correct, so it may be a range that no one share fits.
  const [all, marked] = [examined, recaptures].map((fish) => marginWith(fish, ["date"]));
  const isExempt = (date: Value): boolean =>
    Boolean(
      all &&
        marked &&
        date !== null &&
        Math.abs(countFishWith(all, "date", date) - countFishWith(marked, "date", date)) < ROUNDING,
    );
  return {
    examined: takenOut(examined, corrections, isExempt),
    recaptures: takenOut(recaptures, corrections, isExempt),
  };
}

/** The fish that the corrections, applied one after another, do not keep. */
function takenOut(
  fish: FishSet,
  corrections: CorrectionList,
  isExempt: (date: Value) => boolean = () => false,
): FishSet {
  const schedules = corrections.map((shares) => shares?.days ?? []);
  const isDated = schedules
    .flat()
    .some(({ first, last }) => first !== WHOLE_SEASON.first || last !== WHOLE_SEASON.last);
  const columns = isDated && fishIn(fish) > 0 ? ["date"] : [];
  const dated = requireMargin(fish, columns, "corrections");
  const deductFrom = (margin: Margin): Margin => {
    const shareLost = new Map(
      groupBy(margin, columns).map(({ values: [date], count, place }) => [
        date,
        count > 0 && !isExempt(date ?? null)
          ? 1 - schedules.reduce((kept, days) => kept * shareOn(date, days, place), 1)
          : 0,
      ]),
    );
    return weighRows(margin, columns, ([date]) => shareLost.get(date) ?? 0);
  };
  const isUsable = (margin: Margin): boolean =>
    margin === dated || (hasColumns(margin, columns) && margin.shortfall === undefined);
  return { ...fish, margins: fish.margins.filter(isUsable).map(deductFrom) };
}

function shareOn(date: Value | undefined, days: readonly DatedShare[], place: string): number {
  if (date === undefined || days.length === 0) return days[0]?.share ?? 1;
  if (date === null)
    throw new AnalysisError(
      `${place}: the date is unknown, so corrections cannot tell which share applies. Fill it in.`,
    );
  const share = shareKept(days, requireSpan(date, "date", "date", place));
  if (share !== undefined) return share;
  throw new AnalysisError(
    `${place}: corrections give the days of ${date} different shares, and its fish are not tallied by day. Give daily counts, or one share for the whole range.`,
  );
}
