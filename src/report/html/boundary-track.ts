import { isEqual } from "../../common/equal.js";
import { at } from "../../common/lists.js";
import type { BoundaryControl, BoundaryTrack, Edit, Offer } from "../controls.js";
import { type Axis, LABEL_WIDTH } from "./boundary-axis.js";
import { bandOf } from "./boundary-drawing.js";
import { boundaryList } from "./boundary-list.js";
import type { HeldBoundary } from "./estimate-curve.js";
import { createHandle, placeHandle } from "./handle.js";

/** What the tracks and the floor of a chart share. */
export interface Chart {
  readonly element: HTMLElement;
  control(): BoundaryControl;
  axis(): Axis;
  /** Makes the edits, and resolves once they are drawn or refused. */
  send(edits: readonly Edit[], gesture?: symbol, remark?: string): Promise<void>;
}

export interface TrackView {
  readonly list: HTMLElement;
  /** `isSettled` is false while an edit is being computed. The handles then keep their own, newer positions. */
  update(track: BoundaryTrack, isSettled: boolean): HTMLElement[];
  /** Gives the edits that add a boundary, after a click on the series at `clicked`. */
  offer(point: number, clicked: number): Offer;
  held(): HeldBoundary | undefined;
}

/** Shows one list of breaks, as handles on the chart and as fields below it. */
export function trackView(first: BoundaryTrack, chart: Chart): TrackView {
  let track = first;
  // These breaks run ahead of the track's while an edit is being computed, so that no quick key press is lost.
  let breaks = track.breaks;
  const handles: HTMLElement[] = [];
  const { series, tracks } = chart.control();
  const event = tracks.length > 1 ? at(series, at(track.series, 0)).label : undefined;

  function allowedRange(index: number): [number, number] {
    const { step, rangeOf } = chart.axis();
    const [least, greatest] = rangeOf(track);
    return [
      Math.min(at(breaks, index), index > 0 ? at(breaks, index - 1) + step : least),
      Math.max(at(breaks, index), index < breaks.length - 1 ? at(breaks, index + 1) - step : greatest),
    ];
  }

  function propose(next: readonly number[], gesture?: symbol): undefined {
    if (isEqual(next, breaks)) return;
    breaks = next;
    void chart.send(track.editsFor(next), gesture);
  }

  function rangeProblem(point: number): string | undefined {
    const { rangeOf, write } = chart.axis();
    const [least, greatest] = rangeOf(track);
    if (least <= point && point <= greatest) return undefined;
    const fish = event ? `${event.toLowerCase()} fish` : "fish";
    if (least > greatest) return `All the ${fish} are at ${write(greatest)}, so no boundary can divide them.`;
    return `A boundary must lie from ${write(least)} to ${write(greatest)}, among the ${fish}.`;
  }

  function offer(point: number, clicked: number): Offer {
    const refusal = rangeProblem(point) ?? (breaks.includes(point) ? "There is a boundary there already." : undefined);
    if (refusal) return { refusal };
    return track.offerFirst?.(point, clicked) ?? { edits: track.editsFor([...breaks, point].sort((a, b) => a - b)) };
  }

  const remove = (index: number): void => propose(breaks.toSpliced(index, 1));
  const list = boundaryList(chart.control(), track.path, event, {
    remove,
    add(point) {
      const offered = offer(point, at(track.series, 0));
      return "refusal" in offered ? offered.refusal : void chart.send(offered.edits, undefined, offered.remark);
    },
    move(index, point) {
      const isInOrder = point > (breaks[index - 1] ?? -Infinity) && point < (breaks[index + 1] ?? Infinity);
      const disorder = isInOrder ? undefined : "The breaks would be out of order. Keep each between its neighbours.";
      return rangeProblem(point) ?? disorder ?? propose(breaks.with(index, point));
    },
  });

  const handleAt = (index: number): HTMLElement =>
    createHandle(chart.element, `${track.path}.${index}`, `Boundary ${index + 1}${list.qualifier}`, {
      axis: chart.axis,
      point: () => breaks[index],
      slide(point, gesture) {
        const [least, greatest] = allowedRange(index);
        propose(breaks.with(index, Math.max(least, Math.min(greatest, chart.axis().snap(point)))), gesture);
      },
      remove() {
        if (index === breaks.length - 1) (handles[index - 1] ?? list.newInput).focus();
        remove(index);
      },
    });

  return {
    list: list.element,
    offer,
    update(next, isSettled) {
      track = next;
      if (isSettled) breaks = track.breaks;
      list.update(breaks);
      const [axis, band] = [chart.axis(), bandOf(chart.control(), track.series)];
      let lastLabelled = -Infinity;
      return breaks.map((point, index) => {
        const handle = handles[index] ?? handleAt(index);
        handles[index] = handle;
        const isCrowded = axis.x(point) - lastLabelled < LABEL_WIDTH;
        if (!isCrowded) lastLabelled = axis.x(point);
        handle.classList.toggle("crowded", isCrowded);
        placeHandle(handle, { point, range: allowedRange(index), text: axis.write(point) }, axis, band);
        return handle;
      });
    },
    held() {
      const index = handles.findIndex((handle) => handle.contains(document.activeElement));
      if (index < 0 || index >= breaks.length || breaks.length !== track.breaks.length) return undefined;
      return { track, index, point: at(breaks, index), range: allowedRange(index) };
    },
  };
}
