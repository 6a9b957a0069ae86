import { countOf } from "../common/words.js";
import type { Histogram } from "../stats/histogram.js";
import { COLOURS, type Figure, figure } from "./blocks.js";
import { writeWhole } from "./tips.js";

interface HistogramPanel {
  readonly label: string;
  readonly histogram: Histogram;
  /** The value at which a vertical line is drawn. */
  readonly mark: number;
}

/** Draws histograms one above another, on one scale of fish. Each is scaled to its own tallest bar. */
export function histogramFigure(caption: string, axis: string, panels: readonly HistogramPanel[]): Figure {
  const bars = panels.flatMap(({ label, histogram: { bins } }) => {
    const tallest = Math.max(...bins.map(({ count }) => count));
    return bins.map(({ from, to, count }) => ({ label, from, to, count, height: count / tallest }));
  });
  const offScaleNotes = panels
    .filter(({ histogram }) => histogram.beyond > 0)
    .map(({ label, histogram }) => ` Off the scale: ${countOf(histogram.beyond, "value")} of ${label}.`);
  return figure(caption + offScaleNotes.join(""), (Plot, width) => ({
    height: 50 + 120 * panels.length,
    marginLeft: 24,
    marginRight: 30,
    marginBottom: 42,
    x: { label: axis, labelAnchor: "center", labelArrow: false, ticks: width / 130, nice: true },
    y: { axis: null, domain: [0, 1.2] },
    fy: { axis: null, domain: panels.map(({ label }) => label) },
    tips: () =>
      bars.map(({ label, from, to, count, height }) => ({
        fy: label,
        x: [from, to],
        y: [0, height],
        lines: [label, `${countOf(count, "value")} from ${writeWhole(from)} to ${writeWhole(to)}`],
      })),
    marks: [
      Plot.rect(bars, {
        fy: "label",
        x1: "from",
        x2: "to",
        y1: 0,
        y2: "height",
        fill: COLOURS.estimate,
        fillOpacity: 0.6,
      }),
      Plot.ruleY([0]),
      Plot.ruleX(panels, { fy: "label", x: "mark", y1: 0, y2: 1.1, strokeWidth: 2 }),
      Plot.text(panels, { fy: "label", text: "label", frameAnchor: "top-right", fontWeight: 600 }),
    ],
  }));
}
