import type { Plot } from "@observablehq/plot";
import { least, pointer, select } from "d3";
import type { Figure } from "../blocks.js";
import type { ApplyEdits } from "../controls.js";
import { element } from "./dom.js";
import { onEditingClick } from "./editing-click.js";

type Choices = NonNullable<Figure["choices"]>;
type Point = Choices["points"][number];

/** A point responds to a pointer within this many pixels. */
const POINTER_RADIUS = 14;

/** Makes a drawing's points respond to the pointer. Returns the line of text that describes the point under it. */
export function offerChoices(drawing: Element & Plot, { hint, points }: Choices, edit: ApplyEdits): HTMLElement {
  const readout = element("p", { class: "hint readout" }, hint);
  const [xScale, yScale] = [drawing.scale("x"), drawing.scale("y")];
  const toPixels = ({ x, y }: Point): [number, number] => [xScale?.apply(x), yScale?.apply(y)];
  const ring = select(drawing).append("circle").attr("r", 0).attr("fill", "none").attr("stroke", "currentColor");
  const pointAt = (event: Event): Point | undefined => {
    const [left, top] = pointer(event, drawing);
    const distance = (point: Point): number => {
      const [x, y] = toPixels(point);
      return Math.hypot(x - left, y - top);
    };
    const nearest = least(points, distance);
    return nearest && distance(nearest) <= POINTER_RADIUS ? nearest : undefined;
  };
  const show = (point: Point | undefined): void => {
    const [x, y] = point ? toPixels(point) : [0, 0];
    ring
      .attr("cx", x)
      .attr("cy", y)
      .attr("r", point ? 6 : 0);
    drawing.classList.toggle("choosable", point !== undefined);
    readout.textContent = point?.action().description ?? hint;
  };
  drawing.addEventListener("pointermove", (event) => show(pointAt(event)));
  drawing.addEventListener("pointerleave", () => show(undefined));
  onEditingClick(drawing, (event) => {
    const point = pointAt(event);
    if (point) void edit(point.action().edits);
  });
  return readout;
}
