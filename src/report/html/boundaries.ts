import { drag, pointer, select } from "d3";
import { isEqual } from "../../common/equal.js";
import { messageOf } from "../../common/errors.js";
import { at } from "../../common/lists.js";
import type { BoundaryControl, Editing } from "../controls.js";
import { boundaryList } from "./boundary-list.js";
import { element, keepChildren, setAttributes } from "./dom.js";
import { numberedCaption } from "./table.js";
import { axisFor, timingChart } from "./timing-chart.js";

export interface BoundaryView {
  readonly element: HTMLElement;
  update(control: BoundaryControl, width: number): void;
}

const STEPS_BY_KEY: Readonly<Record<string, number>> = {
  ArrowLeft: -1,
  ArrowDown: -1,
  ArrowRight: 1,
  ArrowUp: 1,
  PageDown: -7,
  PageUp: 7,
  Home: -Infinity,
  End: Infinity,
};

const LABEL_WIDTH = 50;

/** The chart whose boundaries are dragged. It outlives each redraw of the report, so that a drag is never dropped. */
export function boundaryView(first: BoundaryControl, firstWidth: number, edit: Editing): BoundaryView {
  let [control, width] = [first, firstWidth];
  let axis = axisFor(control, width);
  // Ahead of the control's own while an edit is being computed, so that no quick key press is lost.
  let breaks = control.breaks;
  let editsInFlight = 0;
  let drawn: unknown;

  const backdrop = element("div", { class: "backdrop" });
  const layer = element("div");
  const chart = element("div", { class: "timing" }, backdrop, layer);
  const problem = element("p", { class: "problem", role: "alert" });
  const handles: HTMLElement[] = [];

  const snap = (point: number): number => Number((Math.round(point / axis.step) * axis.step).toPrecision(12));
  const pointAt = (event: unknown): number => axis.x.invert(pointer(event, chart)[0]);
  const roomOf = (index: number): [number, number] => [
    Math.min(at(breaks, index), index > 0 ? at(breaks, index - 1) + axis.step : axis.first),
    Math.max(at(breaks, index), index < breaks.length - 1 ? at(breaks, index + 1) - axis.step : axis.last),
  ];

  function propose(next: readonly number[], gesture?: symbol): undefined {
    if (isEqual(next, breaks)) return;
    breaks = next;
    problem.textContent = "";
    editsInFlight++;
    place();
    edit(control.editsFor(next), gesture)
      .catch((error: unknown) => problem.append(`Not applied. ${messageOf(error)}`))
      .finally(() => {
        editsInFlight--;
        update(control, width);
      });
  }

  function slide(index: number, point: number, gesture?: symbol): void {
    const [least, greatest] = roomOf(index);
    propose(breaks.with(index, Math.max(least, Math.min(greatest, snap(point)))), gesture);
  }

  const outside = (point: number): string | undefined =>
    point < axis.first || point > axis.last
      ? `A boundary must lie from ${axis.write(axis.first)} to ${axis.write(axis.last)}, among the fish.`
      : undefined;
  const add = (point: number): string | undefined =>
    outside(point) ??
    (breaks.includes(point) ? "There is a boundary there already." : propose([...breaks, point].sort((a, b) => a - b)));
  const remove = (index: number): void => propose(breaks.toSpliced(index, 1));
  const list = boundaryList(control, {
    add,
    remove,
    move(index, point) {
      const isInOrder = point > (breaks[index - 1] ?? -Infinity) && point < (breaks[index + 1] ?? Infinity);
      return (
        outside(point) ??
        (isInOrder
          ? propose(breaks.with(index, point))
          : "The breaks would be out of order. Keep each between its neighbours.")
      );
    },
  });

  function handleAt(index: number): HTMLElement {
    const attributes = {
      role: "slider",
      tabindex: 0,
      "data-assumption": `${control.path}.${index}`,
      "aria-label": `Boundary ${index + 1}`,
    };
    const handle = element("div", { class: "handle", ...attributes }, element("span"));
    handle.addEventListener("keydown", (event) => {
      const steps = STEPS_BY_KEY[event.key];
      if (steps !== undefined) slide(index, at(breaks, index) + steps * axis.step);
      else if (event.key === "Delete" || event.key === "Backspace") {
        if (index === breaks.length - 1)
          (handles[index - 1] ?? list.element.querySelector<HTMLElement>("span:last-child input"))?.focus();
        remove(index);
      } else return;
      event.preventDefault();
    });
    const dragging = drag<HTMLDivElement, unknown>()
      .container(chart)
      .touchable(true)
      .subject(() => ({ x: axis.x(at(breaks, index)), y: 0 }))
      .on("start", (start) => {
        const gesture = Symbol("drag");
        handle.focus({ preventScroll: true });
        start.on("drag", ({ x }: { x: number }) => index < breaks.length && slide(index, axis.x.invert(x), gesture));
      });
    select(handle).call(dragging);
    return handle;
  }

  function place(): void {
    const lastLabelled = [-Infinity, -Infinity];
    const shown = breaks.map((point, index) => {
      const handle = handles[index] ?? handleAt(index);
      handles[index] = handle;
      const [least, greatest] = roomOf(index);
      const row = lastLabelled.findIndex((last) => axis.x(point) - last >= LABEL_WIDTH);
      if (row >= 0) lastLabelled[row] = axis.x(point);
      setAttributes(handle, {
        "aria-valuenow": point,
        "aria-valuemin": least,
        "aria-valuemax": greatest,
        "aria-valuetext": axis.write(point),
      });
      handle.classList.toggle("raised", row === 1);
      handle.classList.toggle("crowded", row < 0);
      handle.style.left = `${(100 * axis.x(point)) / width}%`;
      handle.firstElementChild?.replaceChildren(axis.write(point));
      return handle;
    });
    keepChildren(layer, shown);
    list.update(breaks);
  }

  function update(next: BoundaryControl, nextWidth: number): void {
    [control, width] = [next, nextWidth];
    axis = axisFor(control, width);
    if (editsInFlight === 0) breaks = control.breaks;
    const picture = [width, axis.x.domain(), control.series];
    if (!isEqual(picture, drawn)) backdrop.replaceChildren(timingChart(control, axis, width) ?? "");
    drawn = picture;
    place();
  }

  backdrop.addEventListener("click", (event) => add(snap(pointAt(event))));
  const hint =
    "Drag a boundary, or move it with the arrow keys. Click the chart to add one; press Delete or × to remove it.";
  const caption = element("figcaption", { class: "caption" }, ...numberedCaption("Figure", control.caption));
  return {
    element: element(
      "div",
      {},
      element("figure", {}, chart, caption),
      element("p", { class: "hint" }, hint),
      list.element,
      problem,
    ),
    update,
  };
}
