import { select } from "d3";
import type { Drawing } from "../blocks.js";
import type { BoundaryControl } from "../controls.js";
import { cumulativeChart } from "./cumulative-chart.js";
import { element } from "./dom.js";
import { boundaryAxis, LABEL_WIDTH, MARGIN, timingChart } from "./timing-chart.js";

/** Draws a chart of boundaries with nothing to drag, for a file or a page without scripts. */
export function boundaryDrawing(control: BoundaryControl): Drawing {
  return {
    kind: "figure",
    caption: control.caption,
    draw(width) {
      const axis = boundaryAxis(control, width);
      const chart = (control.cumulative ? cumulativeChart : timingChart)(control, axis, width);
      const svg = select(chart).attr("class", "plot").attr("fill", "currentColor");
      const bottom = Number(svg.attr("viewBox").split(",")[3]) - MARGIN.bottom;
      let lastLabelX = -Infinity;
      for (const point of control.breaks) {
        const x = axis.x(point);
        svg
          .append("path")
          .attr("d", `M${x},${MARGIN.top - 8}V${bottom}`)
          .attr("stroke", "currentColor");
        if (x - lastLabelX < LABEL_WIDTH) continue;
        svg
          .append("text")
          .attr("x", x)
          .attr("y", MARGIN.top - 13)
          .attr("text-anchor", "middle")
          .text(axis.write(point));
        lastLabelX = x;
      }
      return chart ?? element("div");
    },
  };
}
