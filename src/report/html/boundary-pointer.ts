import { pointer } from "d3";
import { at } from "../../common/lists.js";
import type { BoundaryTrack } from "../controls.js";
import { bandOf } from "./boundary-drawing.js";
import type { Chart } from "./boundary-track.js";
import { element, setAttributes, setText } from "./dom.js";
import { onEditingClick } from "./editing-click.js";
import { standAt } from "./handle.js";

/** Where a click falls: its place on the axis, the position of the series under it, and the track that cuts that. */
export interface Aim {
  readonly point: number;
  readonly clicked: number;
  readonly track: BoundaryTrack;
}

/** Listens for clicks on a chart's backdrop, and returns the line that shows where one would cut. */
export function followPointer(backdrop: HTMLElement, chart: Chart, onClick: (aim: Aim) => void): HTMLElement {
  const label = element("span");
  const line = element("div", { class: "cut-line", "aria-hidden": "true", hidden: true }, label);

  function aimOf(event: MouseEvent): Aim {
    const [control, axis, [across, down]] = [chart.control(), chart.axis(), pointer(event, backdrop)];
    const below = control.series.findIndex((_, index) => down <= bandOf(control, [index]).bottom + 4);
    const clicked = below < 0 ? control.series.length - 1 : below;
    const track = control.tracks.find(({ series }) => series.includes(clicked)) ?? at(control.tracks, 0);
    return { point: axis.snap(axis.x.invert(across)), clicked, track };
  }

  backdrop.addEventListener("pointermove", (event) => {
    const [{ point, track }, axis] = [aimOf(event), chart.axis()];
    // A first boundary cuts only the series that have fish on both sides of it.
    const cut = track.series.filter((index) => {
      const [least, greatest] = axis.rangeOf(track.breaks.length === 0 ? { series: [index] } : track);
      return least <= point && point <= greatest;
    });
    line.hidden = cut.length === 0 || track.breaks.includes(point) || event.buttons !== 0;
    if (line.hidden) return;
    standAt(line, point, axis, bandOf(chart.control(), cut));
    setText(label, `+ ${axis.write(point)}`);
  });
  const hide = (): void => setAttributes(line, { hidden: true });
  backdrop.addEventListener("pointerleave", hide);
  chart.element.addEventListener("focusin", hide);
  onEditingClick(backdrop, (event) => onClick(aimOf(event)));
  return line;
}
