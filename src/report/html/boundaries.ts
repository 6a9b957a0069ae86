import { pointer } from "d3";
import { isEqual } from "../../common/equal.js";
import { describeError } from "../../common/errors.js";
import { at } from "../../common/lists.js";
import { tidyNumber } from "../../common/numbers.js";
import type { ApplyEdits, BoundaryControl, Edit } from "../controls.js";
import { boundaryDrawing } from "./boundary-drawing.js";
import { boundaryList } from "./boundary-list.js";
import { cumulativeChart } from "./cumulative-chart.js";
import { element, keepChildren } from "./dom.js";
import { offerDownloads } from "./downloads.js";
import { guideStrip } from "./guide-strip.js";
import { createHandle, placeHandle } from "./handle.js";
import { numberedCaption } from "./table.js";
import { boundaryAxis, LABEL_WIDTH, timingChart } from "./timing-chart.js";

export interface BoundaryView {
  readonly element: HTMLElement;
  update(control: BoundaryControl, width: number): void;
}

/** Shows the chart whose boundaries are dragged. The view outlives each redraw, so that a drag is never dropped. */
export function boundaryView(first: BoundaryControl, firstWidth: number, edit: ApplyEdits): BoundaryView {
  let [control, width] = [first, firstWidth];
  let axis = boundaryAxis(control, width);
  // These breaks run ahead of the control's while an edit is being computed, so that no quick key press is lost.
  let breaks = control.breaks;
  let floor = control.floor?.point ?? null;
  let floorHandle: HTMLElement | undefined;
  let editsInFlight = 0;
  let drawn: unknown;

  const backdrop = element("div", { class: "backdrop" });
  const layer = element("div");
  const guide = guideStrip();
  const chart = element("div", { class: "timing" }, backdrop, guide.strip, layer);
  const problem = element("p", { class: "problem", role: "alert" });
  const handles: HTMLElement[] = [];

  const snap = (point: number): number => tidyNumber(Math.round(point / axis.step) * axis.step);
  const pointAt = (event: unknown): number => axis.x.invert(pointer(event, chart)[0]);
  const allowedRange = (index: number): [number, number] => [
    Math.min(at(breaks, index), index > 0 ? at(breaks, index - 1) + axis.step : axis.first),
    Math.max(at(breaks, index), index < breaks.length - 1 ? at(breaks, index + 1) - axis.step : axis.last),
  ];

  function send(edits: readonly Edit[], gesture: symbol | undefined): void {
    problem.textContent = "";
    editsInFlight++;
    placeHandles();
    edit(edits, gesture)
      .catch((error: unknown) => problem.append(`Not applied. ${describeError(error)}`))
      .finally(() => {
        editsInFlight--;
        update(control, width);
      });
  }

  function propose(next: readonly number[], gesture?: symbol): undefined {
    if (isEqual(next, breaks)) return;
    breaks = next;
    send(control.editsFor(next), gesture);
  }

  const floorRange = (): [number, number] => [axis.first - axis.step, (breaks[0] ?? axis.last) - axis.step];

  function slideFloor(path: string, point: number, gesture?: symbol): void {
    const [least, greatest] = floorRange();
    const next = snap(point) > least ? Math.min(greatest, snap(point)) : null;
    if (next === floor) return;
    floor = next;
    send([{ path, value: next }], gesture);
  }

  function slide(index: number, point: number, gesture?: symbol): void {
    const [least, greatest] = allowedRange(index);
    propose(breaks.with(index, Math.max(least, Math.min(greatest, snap(point)))), gesture);
  }

  const rangeProblem = (point: number): string | undefined =>
    point < axis.first || point > axis.last
      ? `A boundary must lie from ${axis.write(axis.first)} to ${axis.write(axis.last)}, among the fish.`
      : undefined;
  const add = (point: number): string | undefined =>
    rangeProblem(point) ??
    (breaks.includes(point) ? "There is a boundary there already." : propose([...breaks, point].sort((a, b) => a - b)));
  const remove = (index: number): void => propose(breaks.toSpliced(index, 1));
  const list = boundaryList(control, {
    add,
    remove,
    move(index, point) {
      const isInOrder = point > (breaks[index - 1] ?? -Infinity) && point < (breaks[index + 1] ?? Infinity);
      return (
        rangeProblem(point) ??
        (isInOrder
          ? propose(breaks.with(index, point))
          : "The breaks would be out of order. Keep each between its neighbours.")
      );
    },
  });

  const handleAt = (index: number): HTMLElement =>
    createHandle(chart, `${control.path}.${index}`, `Boundary ${index + 1}`, {
      axis: () => axis,
      point: () => breaks[index],
      slide: (point, gesture) => slide(index, point, gesture),
      remove() {
        if (index === breaks.length - 1)
          (handles[index - 1] ?? list.element.querySelector<HTMLElement>("span:last-child input"))?.focus();
        remove(index);
      },
    });

  function placeFloor({ path, label }: NonNullable<BoundaryControl["floor"]>): HTMLElement {
    const floorPoint = (): number => Math.min(axis.last, Math.max(floor ?? -Infinity, floorRange()[0]));
    floorHandle ??= createHandle(chart, path, label, {
      axis: () => axis,
      point: floorPoint,
      slide: (point, gesture) => slideFloor(path, point, gesture),
      remove: () => slideFloor(path, -Infinity),
    });
    floorHandle.classList.add("floor", "raised");
    placeHandle(
      floorHandle,
      floorPoint(),
      floorRange(),
      floor === null ? "no least" : `least ${axis.write(floor)}`,
      axis.x(floorPoint()) / width,
    );
    return floorHandle;
  }

  function placeHandles(): void {
    const lastLabelled = [-Infinity, -Infinity];
    const shown = breaks.map((point, index) => {
      const handle = handles[index] ?? handleAt(index);
      handles[index] = handle;
      const row = lastLabelled.findIndex((last) => axis.x(point) - last >= LABEL_WIDTH);
      if (row >= 0) lastLabelled[row] = axis.x(point);
      handle.classList.toggle("raised", row === 1);
      handle.classList.toggle("crowded", row < 0);
      placeHandle(handle, point, allowedRange(index), axis.write(point), axis.x(point) / width);
      return handle;
    });
    keepChildren(layer, [...(control.floor ? [placeFloor(control.floor)] : []), ...shown]);
    list.update(breaks);
  }

  function update(next: BoundaryControl, nextWidth: number): void {
    [control, width] = [next, nextWidth];
    axis = boundaryAxis(control, width);
    if (editsInFlight === 0) [breaks, floor] = [control.breaks, control.floor?.point ?? null];
    const picture = [width, axis.x.domain(), control.series, control.cumulative];
    const draw = control.cumulative ? cumulativeChart : timingChart;
    if (!isEqual(picture, drawn)) backdrop.replaceChildren(draw(control, axis, width) ?? "");
    drawn = picture;
    placeHandles();
    showGuide();
  }

  function showGuide(): void {
    const focusedIndex = handles.findIndex((handle) => handle.contains(document.activeElement));
    guide.update(control, focusedIndex < control.breaks.length ? focusedIndex : -1, axis, width);
  }

  for (const type of ["focusin", "focusout"]) layer.addEventListener(type, showGuide);
  backdrop.addEventListener("click", (event) => add(snap(pointAt(event))));
  const hint =
    "Drag a boundary, or move it with the arrow keys. Click the chart to add one; press Delete or × to remove it.";
  const caption = element("figcaption", { class: "caption" }, ...numberedCaption("Figure", control.caption));
  return {
    element: element(
      "div",
      {},
      element(
        "figure",
        {},
        chart,
        caption,
        offerDownloads(control.caption, { drawing: () => boundaryDrawing(control).draw(width) }),
      ),
      element("p", { class: "hint" }, hint),
      guide.legend,
      list.element,
      problem,
    ),
    update,
  };
}
