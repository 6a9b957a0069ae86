import { drag, select } from "d3";
import { type Axis, LABEL_HEIGHT } from "./boundary-axis.js";
import { element, setText } from "./dom.js";
import type { Band } from "./timing-chart.js";

interface HandleActions {
  axis(): Axis;
  /** Gives the handle's position, or undefined once its boundary has been removed. */
  point(): number | undefined;
  slide(point: number, gesture?: symbol): void;
  remove(): void;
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

/** Creates a line on a chart that is moved with the pointer or the keyboard. */
export function createHandle(chart: HTMLElement, path: string, label: string, actions: HandleActions): HTMLElement {
  const attributes = { class: "handle", role: "slider", tabindex: 0, "data-assumption": path, "aria-label": label };
  const handle = element("div", attributes, element("span"));
  handle.addEventListener("keydown", (event) => {
    const steps = STEPS_BY_KEY[event.key];
    if (steps !== undefined) actions.slide((actions.point() ?? 0) + steps * actions.axis().step);
    else if (event.key === "Delete" || event.key === "Backspace") actions.remove();
    else return;
    event.preventDefault();
  });
  const dragging = drag<HTMLDivElement, unknown>()
    .container(chart)
    .touchable(true)
    .subject(() => ({ x: actions.axis().x(actions.point() ?? 0), y: 0 }))
    .on("start", (start) => {
      const gesture = Symbol("drag");
      handle.focus({ preventScroll: true });
      start.on("drag", ({ x }: { x: number }) => {
        if (actions.point() !== undefined) actions.slide(actions.axis().x.invert(x), gesture);
      });
    });
  select(handle).call(dragging);
  return handle;
}

/** Stands a line at a point of the axis, through a band of the chart and with its label above that. */
export function standAt({ style }: HTMLElement, point: number, { x, width }: Axis, { top, bottom }: Band): void {
  style.left = `${(100 * x(point)) / width}%`;
  style.top = `${top - LABEL_HEIGHT}px`;
  style.height = `${bottom - top + LABEL_HEIGHT}px`;
}

export function placeHandle(
  handle: HTMLElement,
  { point, range, text }: { readonly point: number; readonly range: readonly [number, number]; readonly text: string },
  axis: Axis,
  band: Band,
): void {
  const values = {
    "aria-valuenow": point,
    "aria-valuemin": range[0],
    "aria-valuemax": range[1],
    "aria-valuetext": text,
  };
  for (const [name, value] of Object.entries(values))
    if (handle.getAttribute(name) !== String(value)) handle.setAttribute(name, String(value));
  standAt(handle, point, axis, band);
  if (handle.firstElementChild) setText(handle.firstElementChild, text);
}
