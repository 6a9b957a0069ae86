import type { Plot, Scale } from "@observablehq/plot";
import type { Extent, Tip } from "../tips.js";

type Span = readonly [from: number, to: number];

/** A tip at its place in a chart, in the units of the chart's view box. */
export interface PlacedTip {
  readonly x: Span;
  readonly y: Span;
  /** The axis along which a bar or an interval runs. */
  readonly along?: "x" | "y" | undefined;
  readonly lines: Tip["lines"];
}

// The tips are kept beside a chart and not in it, so that drawing costs no more and a saved picture holds none.
const tipsByChart = new WeakMap<Node, () => readonly PlacedTip[]>();

/** Gives a chart its tips. They are not made until they are first asked for. */
export function offerTips(chart: Node | null, make: () => readonly PlacedTip[]): void {
  let tips: readonly PlacedTip[] | undefined;
  if (chart) tipsByChart.set(chart, () => (tips ??= make()));
}

export function hasTips(chart: Node): boolean {
  return tipsByChart.has(chart);
}

export function tipsOf(chart: Node): readonly PlacedTip[] {
  return tipsByChart.get(chart)?.() ?? [];
}

/** A chart that is patched to look like a fresh one must say what the fresh one would. */
export function handOverTips(fresh: Node, shown: Node): void {
  const tips = tipsByChart.get(fresh);
  if (tips) tipsByChart.set(shown, tips);
  else tipsByChart.delete(shown);
}

/** Places tips by the scales of the plot that was drawn. */
export function placeTips(plot: Plot, tips: readonly Tip[]): PlacedTip[] {
  const [x, y, fx, fy] = (["x", "y", "fx", "fy"] as const).map((name) => plot.scale(name));
  return tips.map((tip) => ({
    x: toPixels(tip.x, x, facetOffset(tip.fx, fx)),
    y: toPixels(tip.y, y, facetOffset(tip.fy, fy)),
    along: Array.isArray(tip.y) ? "y" : Array.isArray(tip.x) ? "x" : undefined,
    lines: tip.lines,
  }));
}

function facetOffset(facet: Tip["fx"], scale: Scale | undefined): number {
  const [start = 0] = scale?.range ?? [];
  return scale ? scale.apply(facet) - start : 0;
}

function toPixels(extent: Extent, scale: Scale | undefined, offset: number): Span {
  const ends = [extent].flat().map((value) => offset + scale?.apply(value));
  return [Math.min(...ends), Math.max(...ends) + (scale?.bandwidth ?? 0)];
}
