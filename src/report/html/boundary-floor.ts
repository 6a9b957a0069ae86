import { at } from "../../common/lists.js";
import type { BoundaryControl } from "../controls.js";
import { LABEL_HEIGHT } from "./boundary-axis.js";
import { bandOf } from "./boundary-drawing.js";
import type { Chart } from "./boundary-track.js";
import { createHandle, placeHandle } from "./handle.js";

type Floor = NonNullable<BoundaryControl["floor"]>;

/** Makes the handle of a chart's lower limit, and returns the function that places it. */
export function floorHandle(
  { path, label, point }: Floor,
  chart: Chart,
): (now: Floor, isSettled: boolean) => HTMLElement {
  let floor = point;
  const track = () => at(chart.control().tracks, 0);

  /** At the least of these, there is no limit. */
  function allowedRange(): [number, number] {
    const { step, rangeOf } = chart.axis();
    const [first, last] = rangeOf(track());
    return [first - step, (track().breaks[0] ?? last) - step];
  }

  function slide(to: number, gesture?: symbol): void {
    const [[least, greatest], snapped] = [allowedRange(), chart.axis().snap(to)];
    const next = snapped > least ? Math.min(greatest, snapped) : null;
    if (next === floor) return;
    floor = next;
    void chart.send([{ path, value: next }], gesture);
  }

  const position = (): number =>
    Math.min(chart.axis().rangeOf(track())[1], Math.max(floor ?? -Infinity, allowedRange()[0]));
  const handle = createHandle(chart.element, path, label, {
    axis: chart.axis,
    point: position,
    slide,
    remove: () => slide(-Infinity),
  });
  handle.classList.add("floor");

  return (now, isSettled) => {
    if (isSettled) floor = now.point;
    const [axis, { top, bottom }] = [chart.axis(), bandOf(chart.control(), track().series)];
    const text = floor === null ? "no limit" : `least ${axis.write(floor)}`;
    placeHandle(handle, { point: position(), range: allowedRange(), text }, axis, { top: top - LABEL_HEIGHT, bottom });
    return handle;
  };
}
