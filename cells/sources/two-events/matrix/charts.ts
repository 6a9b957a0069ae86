import { range } from "d3";
import { formatDay } from "../../../../src/common/days.js";
import { at } from "../../../../src/common/lists.js";
import { SIDES } from "../../../../src/methods/two-events/counts.js";
import type { BoundaryControl, BoundaryTrack, Edit, Offer } from "../../../../src/report/controls.js";
import { columnWords, type Side } from "../../../../src/tally/fish-set.js";
import { type Scale, writePoint } from "../../../../src/tally/spans.js";
import { eventAtSide, type Strata } from "../../../../src/tally/strata.js";
import { areDividedAlike, editsForBreaks, editsToHoldOtherEvent, rulePath } from "./edits.js";
import { type DividedEvents, firstThatLosesNothing, isUndivided, type Scope } from "./scope.js";
import { overlapInTime, seriesOf, type TimedSeries } from "./series.js";

const SERIES_LABELS: Record<Side, string> = { release: "Marked", recovery: "Examined" };

/** A first boundary that leaves no estimate is put on the nearest day that does, up to this many days away. */
const FURTHEST_SHIFT = 14;

/** The column along which fish are drawn, and the breaks on it. */
export interface ChartAxis {
  readonly by: string;
  readonly scale: Scale;
  readonly breaks: readonly number[];
}

interface Panel extends ChartAxis {
  readonly side: Side;
  readonly series: TimedSeries;
}

/** Fish that are not divided are drawn by date. Categories have no axis. */
export function axisOf(strata: Strata): ChartAxis | undefined {
  if (strata.kind === "categories") return undefined;
  return strata.kind === "ordered" ? strata : { by: "date", scale: "date", breaks: [] };
}

export function chartCaption({ by, scale }: ChartAxis, strataName: string): string {
  const subject = scale === "date" ? "Run timing: fish handled each day" : `Fish handled, by ${columnWords(by)}`;
  return `${subject}, and the boundaries of the ${strataName}.`;
}

export function eventSeries(
  { events, strata }: Pick<DividedEvents, "events" | "strata">,
  side: Side,
  { by, scale }: Omit<ChartAxis, "breaks"> = { by: "date", scale: "date" },
): TimedSeries | undefined {
  return seriesOf(SERIES_LABELS[side], eventAtSide(events, side), by, scale, side === "recovery" ? strata.lag : 0);
}

/** One chart with a panel for each event, or a chart for each if they are divided by different columns. */
export function boundaryControls(study: DividedEvents, scope: Scope): BoundaryControl[] {
  const panels = SIDES.flatMap((side): Panel[] => {
    const axis = axisOf(study.division[side]);
    const series = axis && eventSeries(study, side, axis);
    return series ? [{ by: axis.by, scale: axis.scale, breaks: axis.breaks, side, series }] : [];
  });
  const [first, second] = panels;
  if (first && first.by === second?.by) return [chartOf(panels, study, scope)];
  // A lone panel is drawn only for an event with a rule of its own, since a figure more would renumber the rest.
  return areDividedAlike(study.strata, study.division) ? [] : panels.map((panel) => chartOf([panel], study, scope));
}

function chartOf(panels: readonly Panel[], study: DividedEvents, scope: Scope): BoundaryControl {
  const { strata, division } = study;
  const [first, second] = [at(panels, 0), panels[1]];
  const isAlike = areDividedAlike(strata, division);
  const isOneTrack =
    second !== undefined &&
    (isUndivided(division) && strata.lag === undefined ? overlapInTime(first.series, second.series) : isAlike);
  const tracks = (isOneTrack ? [panels] : panels.map((panel) => [panel])).map((cut) =>
    trackOf(cut, panels, study, scope),
  );
  const captionOf = (panel: Panel): string => chartCaption(panel, `${panel.side} strata`);
  return {
    kind: "boundaries",
    path: second ? `${scope.prefix}strata.breaks` : at(tracks, 0).path,
    caption: second ? chartCaption(first, "strata") : captionOf(first),
    otherCaptions: isAlike ? [] : panels.map(captionOf),
    scale: first.scale,
    series: panels.map(({ series }) => series),
    tracks,
    trials: scope.trials,
  };
}

function trackOf(cut: readonly Panel[], panels: readonly Panel[], study: DividedEvents, scope: Scope): BoundaryTrack {
  const { strata, division } = study;
  const { side, by, scale, breaks } = at(cut, 0);
  const isFresh = isUndivided(division) && strata.lag === undefined;
  const pathOf = (sides: readonly Panel[]): string => {
    if (!isFresh) return rulePath(strata, division, side);
    return sides.length > 1 ? "strata" : `strata.${at(sides, 0).side}`;
  };
  // A rule that divides nothing is cleared, so that none of it is left beside the new one.
  const editsAt = (sides: readonly Panel[], moved: readonly number[]): Edit[] =>
    scope.place(
      isFresh
        ? [
            { path: "strata", value: null },
            { path: pathOf(sides), value: { by, breaks: moved.map((point) => writePoint(point, scale)) } },
          ]
        : [...editsForBreaks(pathOf(sides), by, scale, moved), ...editsToHoldOtherEvent(strata, division, side)],
    );

  function offerFirst(point: number, clicked: number): Offer {
    const shifts = scale === "date" ? range(1, FURTHEST_SHIFT + 1).flatMap((days) => [-days, days]) : [];
    const isAmongFish = (sides: readonly Panel[], place: number): boolean =>
      sides.every(({ series }) => series.first < place && place <= series.last);
    const ways = isFresh && cut.length > 1 ? [cut, [at(panels, clicked)]] : [cut];
    const candidates = ways
      .filter((sides) => isAmongFish(sides, point))
      .flatMap((sides) =>
        [point, ...shifts.map((shift) => point + shift)]
          .filter((place) => isAmongFish(sides, place))
          .map((place) => ({
            edits: editsAt(sides, [place]),
            remark: describeFirst(point, place, sides.length < cut.length),
          })),
      );
    return firstThatLosesNothing(candidates.length > 0 ? candidates : [{ edits: editsAt(cut, [point]) }], scope.trials);
  }

  return {
    path: `${scope.prefix}${pathOf(cut)}.breaks`,
    series: cut.map((panel) => panels.indexOf(panel)),
    breaks,
    editsFor: (moved) => editsAt(cut, moved),
    offerFirst: breaks.length === 0 ? offerFirst : undefined,
  };
}

function describeFirst(asked: number, place: number, isOneEvent: boolean): string {
  const remarks = [
    ...(isOneEvent ? ["Only this event is divided, since a boundary there through both leaves no estimate."] : []),
    ...(place === asked ? [] : [`The boundary is at ${formatDay(place)}, the nearest day that leaves an estimate.`]),
  ];
  return remarks.join(" ");
}
