import { AnalysisError } from "../../../../src/common/errors.js";
import { sumOf, unique } from "../../../../src/common/lists.js";
import { defineNode } from "../../../../src/graph/node.js";
import { ROUNDING } from "../../../../src/methods/two-events/counts.js";
import { fishWith, groupBy, hasColumns, type Margin, type Value, weighRows } from "../../../../src/tally/margin.js";
import type { Deductions } from "../../../../src/tally/recapture-matrix.js";
import { type Events, type FishSet, fishIn, marginWith, requireMargin } from "../../../../src/tally/role.js";
import { requireSpan } from "../../../../src/tally/spans.js";
import { events } from "../../../data/tables/index.js";
import type { DatedShare } from "./assumption.js";
import { type Shares, schedule, WHOLE_SEASON } from "./schedule.js";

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

type Applied = readonly (Shares | null | undefined)[];

/** The unmarked fish that go are the examined fish that go, less the recaptures among them. */
export function unmarkedTakenOut({ examined, recaptures }: Events, corrections: Applied): Omit<Events, "marks"> {
  // A date with only recaptures has nothing to correct, so it may be a range that no one share fits.
  const [all, marked] = [examined, recaptures].map((role) => marginWith(role, ["date"]));
  const isSpared = (date: Value): boolean =>
    Boolean(
      all &&
        marked &&
        date !== null &&
        Math.abs(fishWith(all, "date", date) - fishWith(marked, "date", date)) < ROUNDING,
    );
  return {
    examined: takenOut(examined, corrections, isSpared),
    recaptures: takenOut(recaptures, corrections, isSpared),
  };
}

/** The fish of the role that the corrections, one after another, do not keep. */
function takenOut(role: FishSet, corrections: Applied, isSpared: (date: Value) => boolean = () => false): FishSet {
  const lists = corrections.map((shares) => shares?.days ?? []);
  const isDated = lists.flat().some(({ first, last }) => first !== WHOLE_SEASON.first || last !== WHOLE_SEASON.last);
  const columns = isDated && fishIn(role) > 0 ? ["date"] : [];
  const dated = requireMargin(role, columns, "corrections");
  const cut = (margin: Margin): Margin => {
    const lost = new Map(
      groupBy(margin, columns).map(({ values: [date], count, place }) => [
        date,
        count > 0 && !isSpared(date ?? null)
          ? 1 - lists.reduce((kept, days) => kept * shareOn(date, days, place), 1)
          : 0,
      ]),
    );
    return weighRows(margin, columns, ([date]) => lost.get(date) ?? 0);
  };
  const isUsable = (margin: Margin): boolean =>
    margin === dated || (hasColumns(margin, columns) && margin.shortfall === undefined);
  return { ...role, margins: role.margins.filter(isUsable).map(cut) };
}

function shareOn(date: Value | undefined, days: readonly DatedShare[], place: string): number {
  if (date === undefined || days.length === 0) return days[0]?.share ?? 1;
  if (date === null)
    throw new AnalysisError(
      `${place}: the date is unknown, so corrections cannot tell which share applies. Fill it in.`,
    );
  const { first, last } = requireSpan(date, "date", "date", place);
  const met = days.filter((span) => span.first <= last && span.last >= first);
  const covered = sumOf(met, (span) => Math.min(last, span.last) - Math.max(first, span.first) + 1);
  const [share = 1, other] = unique([...met.map((span) => span.share), ...(covered > last - first ? [] : [1])]);
  if (other === undefined) return share;
  throw new AnalysisError(
    `${place}: corrections give the days of ${date} different shares, and its fish are not tallied by day. Give daily counts, or one share for the whole range.`,
  );
}
