import { tipsOf } from "../../src/report/html/chart-tips.js";
import { drawFigure } from "../../src/report/html/figure.js";

/** Draws each figure of a report, and gives its chart and its tips. The test must have borrowed a document. */
export function drawTips(report, width) {
  const figures = report.sections.flatMap((section) => section.blocks()).filter((block) => "plot" in block);
  return figures.map((figure) => {
    const drawing = drawFigure(figure, width);
    const chart = drawing.localName === "svg" ? drawing : drawing.lastChild;
    return { caption: figure.caption, chart, tips: tipsOf(chart) };
  });
}
