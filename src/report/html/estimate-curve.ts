import type { ScaleLinear } from "d3";
import { isEqual } from "../../common/equal.js";
import { formatFixed } from "../../common/numbers.js";
import type { BoundaryTrack, Trial, Trials } from "../controls.js";
import type { Axis } from "./boundary-axis.js";
import { element, setText } from "./dom.js";
import { CURVE, describeEstimates, drawEstimates, estimateScale } from "./estimate-drawing.js";
import { positionsWithin, tryInSlices } from "./estimates-along.js";

/** The boundary that has the focus. */
export interface HeldBoundary {
  readonly track: BoundaryTrack;
  readonly index: number;
  /** Where its handle stands, which may be ahead of the track. */
  readonly point: number;
  readonly range: readonly [least: number, greatest: number];
}

interface EstimateCurve {
  readonly element: HTMLElement;
  /** With no boundary held, the curve's room shows the hint. */
  update(held: HeldBoundary | undefined, trials: Trials, axis: Axis, hint: string): void;
}

/** An unfinished curve is drawn no more often than this. */
const REDRAW_MILLISECONDS = 250;

/** Shows the estimate of abundance at each position of a held boundary. A drag only moves the dot. */
export function estimateCurve(): EstimateCurve {
  const [drawing, reading, prompt] = [element("div"), element("span"), element("p", { class: "hint" })];
  const dot = element("div", { class: "estimate-dot", "aria-hidden": "true", hidden: true }, reading);
  const legend = element("p", { class: "hint guide-legend", role: "status" });
  const room = element("div", { class: "estimate-room", style: `height: ${CURVE.height}px` }, drawing, dot);
  const root = element("div", { class: "estimates screen-only" }, room, legend, prompt);
  let now: { held: HeldBoundary; trials: Trials; axis: Axis } | undefined;
  let basis: unknown;
  let cancel: (() => void) | undefined;
  let known: ReadonlyMap<number, Trial> = new Map();
  let y: ScaleLinear<number, number> | undefined;

  const editsAt = ({ track, index }: HeldBoundary, point: number) => track.editsFor(track.breaks.with(index, point));

  function placeDot(): void {
    dot.hidden = !now || !y;
    if (!now || !y) return;
    const { held, trials, axis } = now;
    // Between the positions that were tried, the dot shows the report's own estimate, and so waits for the report.
    const point = known.has(held.point) ? held.point : (held.track.breaks[held.index] ?? held.point);
    const { total } = known.get(point) ?? trials.under([]);
    const down = Math.max(CURVE.top, Math.min(CURVE.bottom, total ? y(total.value) : Infinity));
    dot.style.left = `${(100 * axis.x(point)) / axis.width}%`;
    dot.style.top = `${down}px`;
    dot.classList.toggle("missing", !total);
    dot.classList.toggle("leftward", axis.x(point) > axis.width - 90);
    dot.classList.toggle("downward", down < CURVE.top + 14);
    setText(reading, total ? formatFixed(total.value, 0) : "no estimate");
  }

  function start({ held, trials, axis }: NonNullable<typeof now>): () => void {
    const positions = positionsWithin(held.range, axis.step).map(axis.snap);
    let drawnAt = performance.now();
    const tryAt = (point: number): Trial => trials.under(editsAt(now?.held ?? held, point));
    return tryInSlices(positions, tryAt, (tried, isDone) => {
      known = tried;
      if (!isDone && performance.now() - drawnAt < REDRAW_MILLISECONDS) return;
      drawnAt = performance.now();
      const points = positions.filter((point) => tried.has(point)).map((point) => ({ point, ...tried.get(point) }));
      y = estimateScale(points);
      drawing.replaceChildren(drawEstimates(points, y, axis) ?? "");
      drawing.classList.toggle("unfinished", !isDone);
      if (isDone) setText(legend, describeEstimates(points, axis));
      placeDot();
    });
  }

  return {
    element: root,
    update(held, trials, axis, hint) {
      now = held && { held, trials, axis };
      // With the held boundary put in one place, the settings differ only if something else has changed.
      const next = held && [
        trials.settingsUnder(editsAt(held, 0)),
        held.index,
        held.range,
        axis.width,
        axis.x.domain(),
      ];
      if (!isEqual(next, basis)) {
        cancel?.();
        [basis, known, y] = [next, new Map(), undefined];
        drawing.replaceChildren();
        setText(legend, held ? "Computing the estimate at each position of this boundary." : "");
        cancel = now && start(now);
      }
      setText(prompt, held ? "" : hint);
      placeDot();
    },
  };
}
