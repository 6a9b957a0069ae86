import { isEqual } from "../../common/equal.js";
import type { Cell } from "../../notebook/cell.js";
import type { Notebook } from "../../notebook/notebook.js";
import { blockOrFault } from "../../publish/section-content.js";
import type { Block } from "../../report/blocks.js";
import type { ApplyEdits } from "../../report/controls.js";
import { numberCaptions } from "../../report/html/captions.js";
import { element } from "../../report/html/dom.js";
import { morphChildren } from "../../report/html/morph.js";
import { updateTable } from "../../report/html/table.js";
import type { Frame, Pane } from "../state/pane.js";
import { highlightChanges } from "./changed-numbers.js";

/** What a table or a figure needs of its section. */
export interface BlockSource {
  readonly cell: Cell;
  readonly level: number | null;
  readonly edit: ApplyEdits;
  /** Gives the block that now stands at this pane's position, and its label. */
  find(frame: Frame): { readonly block: Block; readonly label: string | undefined } | undefined;
  width(): number;
  /** Takes the focus from a button that a redraw has removed. */
  focusSection(): void;
}

/**
 * Shows one block of a section. `still` is the block as a published file drew it, which stands until the notebook is
 * edited or the block comes into view.
 */
export function blockPane(source: BlockSource, kind: Block["kind"], still?: { element: Element; of: Notebook }): Pane {
  const root = element("div", { class: `block ${kind}-block` }, still?.element);
  let drawn: { block: Block; width: number } | undefined;

  function replaceContent(fresh: HTMLElement): void {
    const buttons = (): HTMLElement[] => [...root.querySelectorAll<HTMLElement>("button:not(.downloads *)")];
    const hadFocus = root.contains(document.activeElement);
    const focusedIndex = hadFocus ? buttons().findIndex((button) => button.matches(":focus-visible")) : -1;
    root.replaceChildren(fresh);
    if (!hadFocus) return;
    const successor = buttons()[Math.min(focusedIndex, buttons().length - 1)];
    if (successor) successor.focus({ preventScroll: true });
    else source.focusSection();
  }

  function show(block: Block, width: number, label: string | undefined, isDragging: boolean): void {
    const shown = root.firstElementChild;
    if (block.kind === "table" && shown && updateTable(shown, block)) return;
    const fresh = blockOrFault(block, width, source.level, source.edit);
    numberCaptions(fresh, [label]);
    // Patching in place spares the browser most of its layout, which a drag cannot afford.
    if (isDragging && block.kind !== "table") morphChildren(root, [fresh]);
    else replaceContent(fresh);
  }

  return {
    element: root,
    cells: () => [source.cell],
    canWait: ({ report }) => kind === "figure" || (!drawn && (kind === "equation" || still?.of === report.notebook)),
    draw(frame, isInView) {
      const found = source.find(frame);
      if (!found) return;
      const { block, label } = found;
      const width = kind === "figure" ? source.width() : 0;
      const isSame = block === drawn?.block || (kind !== "figure" && isEqual(block, drawn?.block));
      if (!isSame || width !== drawn?.width) {
        const redraw = (): void => show(block, width, label, frame.isDragging);
        if (isInView && !frame.isDragging) highlightChanges(root, redraw);
        else redraw();
        drawn = { block, width };
      }
      if (!frame.isDragging) numberCaptions(root, [label]);
    },
  };
}
