import type { Plot } from "@observablehq/plot";
import { least, pointer, select } from "d3";
import type { Figure } from "../blocks.js";
import type { ApplyEdits } from "../controls.js";
import { element } from "./dom.js";

type Choices = NonNullable<Figure["choices"]>;

/** In pixels. */
const POINTER_RADIUS = 14;

/** Makes the points of a drawing answer to the pointer, and gives the line that says which one is under it. */
export function offerChoices(drawing: Element & Plot, { hint, points }: Choices, edit: ApplyEdits): HTMLElement {
  const readout = element("p", { class: "hint readout" }, hint);
  const [across, up] = [drawing.scale("x"), drawing.scale("y")];
  const place = ({ x, y }: Choices["points"][number]): [number, number] => [across?.apply(x), up?.apply(y)];
  const ring = select(drawing).append("circle").attr("r", 0).attr("fill", "none").attr("stroke", "currentColor");
  const pointAt = (event: Event): Choices["points"][number] | undefined => {
    const [left, top] = pointer(event, drawing);
    const distance = (point: Choices["points"][number]): number => {
      const [x, y] = place(point);
      return Math.hypot(x - left, y - top);
    };
    const nearest = least(points, distance);
    return nearest && distance(nearest) <= POINTER_RADIUS ? nearest : undefined;
  };
  const show = (point: Choices["points"][number] | undefined): void => {
    const [x, y] = point ? place(point) : [0, 0];
    ring
      .attr("cx", x)
      .attr("cy", y)
      .attr("r", point ? 6 : 0);
    drawing.classList.toggle("choosable", point !== undefined);
    readout.textContent = point?.action().description ?? hint;
  };
  drawing.addEventListener("pointermove", (event) => show(pointAt(event)));
  drawing.addEventListener("pointerleave", () => show(undefined));
  drawing.addEventListener("click", (event) => {
    const point = pointAt(event);
    if (point) void edit(point.action().edits);
  });
  return readout;
}
