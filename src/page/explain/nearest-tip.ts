import { least } from "d3";
import type { PlacedTip } from "../../report/html/chart-tips.js";

// A pointer above a short bar means that bar, and not the taller one beside it.
const WEIGHT_ALONG_A_BAR = 0.1;

/** Finds the datum nearest to a point, so that a thin line or a small dot need not be hit. */
export function nearestTip(tips: readonly PlacedTip[], point: { x: number; y: number }): PlacedTip | undefined {
  const distance = (tip: PlacedTip, axis: "x" | "y"): number =>
    Math.max(0, tip[axis][0] - point[axis], point[axis] - tip[axis][1]) * (tip.along === axis ? WEIGHT_ALONG_A_BAR : 1);
  return least(tips, (tip) => Math.hypot(distance(tip, "x"), distance(tip, "y")));
}

/** Gives the position to which a key moves among `count` data, or undefined for a key that moves nothing. */
export function stepAmongTips(key: string, position: number, count: number): number | undefined {
  const page = Math.ceil(count / 10);
  const moves: Readonly<Record<string, number>> = {
    ArrowRight: position + 1,
    ArrowLeft: position - 1,
    PageDown: position + page,
    PageUp: position - page,
    Home: 0,
    End: count - 1,
  };
  const next = moves[key];
  return next === undefined ? undefined : Math.max(0, Math.min(count - 1, next));
}
