import type { Child } from "./dom.js";
import { element } from "./dom.js";

export function numberedCaption(kind: "Table" | "Figure", caption: string): Child[] {
  return [element("b", { "data-numbered": kind }), " ", caption];
}

/** Writes each label, as "Table 3", at the start of the next caption within the root. */
export function numberCaptions(root: Element, labels: readonly (string | undefined)[]): void {
  for (const [index, place] of [...root.querySelectorAll("[data-numbered]")].entries()) {
    const label = labels[index];
    if (!label || place.textContent === `${label}.`) continue;
    place.textContent = `${label}.`;
    place.id = anchorId(label);
  }
}

export function anchorId(label: string): string {
  return label.toLowerCase().replace(" ", "-");
}
