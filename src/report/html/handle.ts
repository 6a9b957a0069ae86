import { drag, select } from "d3";
import { element, setAttributes } from "./dom.js";
import type { Axis } from "./timing-chart.js";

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

export function placeHandle(
  handle: HTMLElement,
  point: number,
  [least, greatest]: readonly [number, number],
  text: string,
  left: number,
): void {
  setAttributes(handle, {
    "aria-valuenow": point,
    "aria-valuemin": least,
    "aria-valuemax": greatest,
    "aria-valuetext": text,
  });
  handle.style.left = `${100 * left}%`;
  handle.firstElementChild?.replaceChildren(text);
}
