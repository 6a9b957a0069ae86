import type { Notice } from "../../common/notes.js";
import { type Block, type Inline, type LiveValue, NOTE_LABELS } from "../blocks.js";
import type { ApplyEdits } from "../controls.js";
import { type Child, element, setAttributes } from "./dom.js";
import { figureElement } from "./figure.js";
import { equationHtml } from "./maths.js";
import { tableElement } from "./table.js";

/** Draws a block. `level` is that of the heading above it. Without `edit`, the block has no buttons. */
export function blockElement(block: Block, width: number, level: number, edit?: ApplyEdits): HTMLElement {
  switch (block.kind) {
    case "heading":
      return element(`h${Math.min(6, level + 1)}` as "h3", {}, block.text);
    case "prose":
      return element("p", {}, ...block.content.map(inlineNode));
    case "list": {
      const list = element("ul", {}, ...block.items.map((item) => element("li", {}, item)));
      return block.summary ? element("details", { class: "note" }, element("summary", {}, block.summary), list) : list;
    }
    case "equation":
      return Object.assign(element("div"), { innerHTML: equationHtml(block.tex) });
    case "table":
      return tableElement(block, edit);
    case "figure":
      return figureElement(block, width, edit);
  }
}

function inlineNode(inline: Inline): Child {
  return typeof inline === "string" ? inline : showLiveValue(element("span"), inline);
}

const LONGEST_UNBROKEN = 26;

export function showLiveValue(span: HTMLElement, { path, text }: LiveValue): HTMLElement {
  setAttributes(span, { "data-value": path, "data-watch": span.dataset.quote ?? path });
  span.classList.toggle("unbroken", text.length <= LONGEST_UNBROKEN);
  if (span.textContent !== text) span.textContent = text;
  return span;
}

export function noteElement({ level, message }: Notice): HTMLElement {
  return element("p", { class: `note ${level}` }, element("b", {}, `${NOTE_LABELS[level]}. `), message);
}
