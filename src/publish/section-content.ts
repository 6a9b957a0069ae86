import { describeError } from "../common/errors.js";
import type { PlacedSection } from "../notebook/outline.js";
import type { ApplyEdits } from "../report/controls.js";
import { blockElement, noteElement } from "../report/html/blocks.js";
import { element } from "../report/html/dom.js";

/**
 * Draws a section's notes and blocks, for the live page or, without `edit`, for a file. `reuse` may supply an existing
 * table or figure, which is then not drawn again.
 */
export function sectionContent(
  { cell, level, alerts, blocks, remarks, isHidden }: PlacedSection,
  width: number,
  edit?: ApplyEdits,
  reuse?: (position: number) => HTMLElement | undefined,
): HTMLElement[] {
  const code =
    cell.code === undefined || isHidden
      ? []
      : [
          element(
            "details",
            { class: "note" },
            element("summary", {}, `The code of ${cell.id}`),
            element("pre", {}, cell.code),
          ),
        ];
  try {
    return [
      ...alerts.map(noteElement),
      ...blocks.map((block, index) => reuse?.(alerts.length + index) ?? blockElement(block, width, level ?? 2, edit)),
      ...remarks.map(noteElement),
      ...code,
    ];
  } catch (error) {
    // Leaving the last drawing in place would show old numbers as if they were new.
    return [noteElement({ level: "error", message: describeError(error) })];
  }
}

export function sectionElement({ cell, level, isHidden }: PlacedSection, ...children: HTMLElement[]): HTMLElement {
  const attributes = {
    class: "cell",
    id: `section-${cell.id}`,
    "data-cell": !isHidden && cell.id,
    "data-own": cell.code !== undefined,
  };
  return element("section", attributes, level !== null && element(`h${level}` as "h2", {}, cell.title), ...children);
}
