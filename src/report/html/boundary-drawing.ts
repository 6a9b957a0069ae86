import { select } from "d3";
import { at } from "../../common/lists.js";
import type { Drawing } from "../blocks.js";
import type { BoundaryControl } from "../controls.js";
import { type Axis, boundaryAxis, LABEL_WIDTH } from "./boundary-axis.js";
import { CUMULATIVE_BAND, cumulativeChart } from "./cumulative-chart.js";
import { element } from "./dom.js";
import { type Band, panelBand, timingChart } from "./timing-chart.js";

export function drawSeries(control: BoundaryControl, axis: Axis): SVGSVGElement | null {
  return (control.cumulative ? cumulativeChart : timingChart)(control, axis);
}

/** Gives the stretch of the chart's height that a boundary through these series covers. */
export function bandOf({ cumulative }: BoundaryControl, series: readonly number[]): Band {
  if (cumulative) return CUMULATIVE_BAND;
  return { top: panelBand(at(series, 0)).top, bottom: panelBand(at(series, series.length - 1)).bottom };
}

/** Draws a chart of boundaries with nothing to drag, for a file or a page without scripts. */
export function boundaryDrawing(control: BoundaryControl): Drawing {
  return {
    kind: "figure",
    caption: control.caption,
    draw(width) {
      const axis = boundaryAxis(control, width);
      const chart = drawSeries(control, axis);
      const svg = select(chart).attr("class", "plot").attr("fill", "currentColor");
      for (const { breaks, series } of control.tracks) {
        const { top, bottom } = bandOf(control, series);
        let lastLabelX = -Infinity;
        for (const point of breaks) {
          const x = axis.x(point);
          svg
            .append("path")
            .attr("d", `M${x},${top - 5}V${bottom}`)
            .attr("stroke", "currentColor");
          if (x - lastLabelX < LABEL_WIDTH) continue;
          svg
            .append("text")
            .attr("x", x)
            .attr("y", top - 9)
            .attr("text-anchor", "middle")
            .text(axis.write(point));
          lastLabelX = x;
        }
      }
      return chart ?? element("div");
    },
  };
}
