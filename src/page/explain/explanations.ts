import type { Workbench } from "../workbench/workbench.js";
import { findNextInTable, focusNumber, numberAt, offerToKeyboard } from "./numbers.js";
import type { Popover } from "./popover.js";

/** Using one of these leaves a popover open, so that the reader can watch the edit reach its number. */
const EDITORS = "input, select, textarea, label, summary, [role=slider], .boundaries, .controls, .bar";

/** Has every live number, and every estimate in a table, explain itself on a click or on Enter. */
export function mountExplanations(workbench: Workbench): void {
  const { signal } = workbench;
  let popover: Popover | undefined;

  async function toggle(number: HTMLElement): Promise<void> {
    const { openPopover } = await import("./popover.js");
    const wasOpen = popover?.number() === number;
    popover?.close();
    if (wasOpen) return;
    popover = openPopover(number, workbench, () => {
      popover = undefined;
    });
  }

  function onClick(event: MouseEvent): void {
    const number = numberAt(event.target);
    const path = event.composedPath();
    // A drag across a number selects it, to be copied.
    if (number && (getSelection()?.isCollapsed || !getSelection()?.containsNode(number, true))) void toggle(number);
    else if (!path.some((node) => node === popover?.element || (node instanceof Element && node.matches(EDITORS))))
      popover?.close();
  }

  function onKey(event: KeyboardEvent): void {
    const { key, target } = event;
    if (key === "Tab") offerToKeyboard();
    if (!(target instanceof Element) || event.altKey || event.ctrlKey || event.metaKey) return;
    const [number, next] = [numberAt(target), findNextInTable(target, key)];
    if (key === "Escape" && popover) popover.close();
    else if (number && (key === "Enter" || key === " ")) void toggle(number);
    else if (next) focusNumber(next);
    else return;
    event.preventDefault();
    event.stopPropagation();
  }

  document.addEventListener("click", onClick, { signal, capture: true });
  document.addEventListener("keydown", onKey, { signal, capture: true });

  // The other panes must be drawn first, and a frame of a drag has no time for it.
  let timer: number | undefined;
  workbench.addPane({
    element: document.body,
    cells: () => [],
    draw({ isDragging }) {
      clearTimeout(timer);
      if (!isDragging) timer = window.setTimeout(offerToKeyboard);
    },
  });
}
