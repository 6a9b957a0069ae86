import * as Plot from "@observablehq/plot";
import type { Note } from "../../common/notes.js";
import { type Block, type Figure, type Inline, NOTE_LABELS } from "../blocks.js";
import type { Editing } from "../controls.js";
import { type Child, element } from "./dom.js";
import { numberedCaption, tableElement } from "./table.js";

export function blockElement(block: Block, width: number, edit: Editing): HTMLElement {
  switch (block.kind) {
    case "prose":
      return element("p", {}, ...block.content.map(inlineNode));
    case "list":
      return element("ul", {}, ...block.items.map((item) => element("li", {}, item)));
    case "table":
      return tableElement(block, edit);
    case "figure":
      return figureElement(block, width);
  }
}

function inlineNode(inline: Inline): Child {
  return typeof inline === "string"
    ? inline
    : element("span", { "data-value": inline.path, "data-watch": inline.path }, inline.text);
}

function figureElement({ caption, plot }: Figure, width: number): HTMLElement {
  const drawing = Plot.plot({ ...plot(Plot, width), width, className: "plot" });
  // Plot labels its groups of marks, which is not allowed without a role; the figure is one image.
  for (const group of drawing.querySelectorAll("g[aria-label]")) group.removeAttribute("aria-label");
  return element(
    "figure",
    {},
    element("div", { role: "img", "aria-label": caption }, drawing),
    element("figcaption", { class: "caption" }, ...numberedCaption("Figure", caption)),
  );
}

export function noteElement({ level, message }: Note): HTMLElement {
  return element("p", { class: `note ${level}` }, element("b", {}, `${NOTE_LABELS[level]}. `), message);
}
