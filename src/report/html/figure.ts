import * as Plot from "@observablehq/plot";
import type { Drawing, Figure } from "../blocks.js";
import type { ApplyEdits } from "../controls.js";
import { numberedCaption } from "./captions.js";
import { offerTips, placeTips } from "./chart-tips.js";
import { offerChoices } from "./choices.js";
import { element } from "./dom.js";
import { offerDownloads } from "./downloads.js";

function drawPlot({ plot }: Figure, width: number): ReturnType<typeof Plot.plot> {
  const { tips, ...options } = plot(Plot, width);
  const drawing = Plot.plot({ ...options, width, className: "plot" });
  // A plot that has a legend is a figure, which ends with the chart.
  offerTips(drawing.localName === "svg" ? drawing : drawing.lastChild, () => placeTips(drawing, tips()));
  return drawing;
}

export function drawFigure(figure: Figure | Drawing, width: number): Element {
  return "draw" in figure ? figure.draw(width) : drawPlot(figure, width);
}

/** Draws a figure with its caption. Without `edit`, the figure has no clickable points or download buttons. */
export function figureElement(figure: Figure | Drawing, width: number, edit?: ApplyEdits): HTMLElement {
  const { caption } = figure;
  const plot = "plot" in figure ? drawPlot(figure, width) : undefined;
  const drawing = plot ?? drawFigure(figure, width);
  // Plot labels its groups of marks, which is not allowed without a role; the figure is one image.
  for (const group of drawing.querySelectorAll("g[aria-label]")) group.removeAttribute("aria-label");
  return element(
    "figure",
    { "data-listens": edit !== undefined && "choices" in figure },
    element("div", { role: "img", "aria-label": caption }, drawing),
    element("figcaption", { class: "caption" }, ...numberedCaption("Figure", caption)),
    edit && plot && "choices" in figure && figure.choices && offerChoices(plot, figure.choices, edit),
    edit && offerDownloads(caption, { drawing: () => drawFigure(figure, width) }),
  );
}
