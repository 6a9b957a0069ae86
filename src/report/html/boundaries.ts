import { least } from "d3";
import { isEqual } from "../../common/equal.js";
import type { ApplyEdits, BoundaryControl, BoundaryTrack } from "../controls.js";
import { boundaryAxis } from "./boundary-axis.js";
import { boundaryDrawing, drawSeries } from "./boundary-drawing.js";
import { floorHandle } from "./boundary-floor.js";
import { type Aim, followPointer } from "./boundary-pointer.js";
import { type Chart, type TrackView, trackView } from "./boundary-track.js";
import { numberedCaption } from "./captions.js";
import { element, keepChildren } from "./dom.js";
import { offerDownloads } from "./downloads.js";
import { estimateCurve } from "./estimate-curve.js";
import { outcomeLine } from "./outcome-line.js";

export interface BoundaryView {
  readonly element: HTMLElement;
  update(control: BoundaryControl, width: number): void;
}

function hintFor({ tracks, trials, cumulative }: BoundaryControl): string {
  const add = cumulative ? "Click the chart to divide the fish at a length." : "Click the bars to add a boundary.";
  if (tracks.every(({ breaks }) => breaks.length === 0))
    return trials ? `${add} The estimate at each position is then drawn here.` : add;
  return `Drag a boundary, or move it with the arrow keys${trials ? ", to see the estimate at each position" : ""}. ${add}`;
}

/**
 * Shows the chart whose boundaries are dragged. The view outlives each redraw, so that a drag is never dropped.
 * A chart that is no figure of the report has no caption.
 */
export function boundaryView(first: BoundaryControl, width: number, edit: ApplyEdits, isFigure = true): BoundaryView {
  let [control, axis] = [first, boundaryAxis(first, width)];
  let editsInFlight = 0;
  let drawn: unknown;
  let placeFloor: ReturnType<typeof floorHandle> | undefined;
  const tracks = new Map<string, TrackView>();

  const backdrop = element("div", { class: "backdrop" });
  const layer = element("div");
  const lists = element("div", { class: "boundary-lists screen-only" });
  const outcome = outcomeLine();
  const curve = first.trials && estimateCurve();
  const hint = element("p", { class: "hint screen-only" }, hintFor(first));
  const chart: Chart = {
    element: element("div", { class: "timing" }, backdrop),
    control: () => control,
    axis: () => axis,
    async send(edits, gesture, remark) {
      outcome.clear();
      editsInFlight++;
      placeHandles();
      await edit(edits, gesture).then(() => outcome.remark(remark), outcome.fail);
      editsInFlight--;
      placeHandles();
    },
  };
  chart.element.append(followPointer(backdrop, chart, addBoundary), layer);

  function viewOf(track: BoundaryTrack): TrackView {
    const key = `${track.path} ${track.series}`;
    const view = tracks.get(key) ?? trackView(track, chart);
    tracks.set(key, view);
    return view;
  }

  /** The new boundary takes the focus, so that the estimate is drawn under it at once. */
  async function addBoundary({ point, clicked, track }: Aim): Promise<void> {
    const offer = viewOf(track).offer(point, clicked);
    if ("refusal" in offer) return outcome.refuse(offer.refusal);
    await chart.send(offer.edits, undefined, offer.remark);
    const cutting = control.tracks.filter(({ series }) => series.includes(clicked));
    const handles = cutting.flatMap((each) => viewOf(each).update(each, editsInFlight === 0));
    least(handles, (handle) => Math.abs(Number(handle.getAttribute("aria-valuenow")) - point))?.focus({
      preventScroll: true,
    });
  }

  function placeHandles(): void {
    const { floor } = control;
    if (floor) placeFloor ??= floorHandle(floor, chart);
    const handles = control.tracks.flatMap((track) => viewOf(track).update(track, editsInFlight === 0));
    keepChildren(layer, floor && placeFloor ? [placeFloor(floor, editsInFlight === 0), ...handles] : handles);
    keepChildren(
      lists,
      control.tracks.map((track) => viewOf(track).list),
    );
    showCurve();
  }

  function showCurve(): void {
    const [held] = control.tracks.flatMap((track) => viewOf(track).held() ?? []);
    if (control.trials) curve?.update(held, control.trials, axis, hintFor(control));
  }

  // The focus has not yet moved on when focusout is heard.
  for (const type of ["focusin", "focusout"]) layer.addEventListener(type, () => queueMicrotask(showCurve));
  const caption = isFigure && element("figcaption", { class: "caption" }, ...numberedCaption("Figure", first.caption));
  const downloads = offerDownloads(
    first.caption,
    { drawing: () => boundaryDrawing(control).draw(axis.width) },
    isFigure,
  );
  const attributes = { class: `boundaries by-${first.scale}`, "aria-label": !isFigure && first.caption };
  return {
    element: element(
      "figure",
      attributes,
      chart.element,
      curve?.element ?? hint,
      outcome.element,
      lists,
      downloads,
      caption,
    ),
    update(next, nextWidth) {
      if (
        !isEqual(
          control.tracks.map(({ breaks }) => breaks),
          next.tracks.map(({ breaks }) => breaks),
        )
      )
        outcome.clear();
      [control, axis] = [next, boundaryAxis(next, nextWidth)];
      // The series and the verdicts of a drag's frames are the same objects, so this looks at none of their bars.
      const picture = [nextWidth, axis.x.domain(), control.series, control.cumulative];
      if (!isEqual(picture, drawn)) backdrop.replaceChildren(drawSeries(control, axis) ?? "");
      drawn = picture;
      placeHandles();
    },
  };
}
