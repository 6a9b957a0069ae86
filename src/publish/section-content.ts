import { describeError } from "../common/errors.js";
import type { PlacedSection } from "../notebook/outline.js";
import type { Report } from "../notebook/report.js";
import type { Block } from "../report/blocks.js";
import type { ApplyEdits } from "../report/controls.js";
import { blockElement, noteElement } from "../report/html/blocks.js";
import { element } from "../report/html/dom.js";
import { alertElements } from "./section-alerts.js";

/** Draws what stands below a section's blocks: its remarks, and the code of an own cell. */
export function remarkElements({ cell, remarks, isHidden }: PlacedSection): HTMLElement[] {
  const code = (text: string): HTMLElement =>
    element("details", { class: "note" }, element("summary", {}, `The code of ${cell.id}`), element("pre", {}, text));
  return [...remarks.map(noteElement), ...(cell.code === undefined || isHidden ? [] : [code(cell.code)])];
}

/** Draws a block, or else the reason that it cannot be drawn. Without `edit`, it has no buttons. */
export function blockOrFault(block: Block, width: number, level: number | null, edit?: ApplyEdits): HTMLElement {
  try {
    return blockElement(block, width, level ?? 2, edit);
  } catch (error) {
    // Leaving the last drawing in place would show old numbers as if they were new.
    return noteElement({ level: "error", message: describeError(error) });
  }
}

/** Draws a section's notes and blocks for a file. */
export function sectionContent(placed: PlacedSection, report: Report, width: number): HTMLElement[] {
  const blocks = placed.blocks.map((block) => blockOrFault(block, width, placed.level));
  return [...alertElements(placed, report), ...blocks, ...remarkElements(placed)];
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
