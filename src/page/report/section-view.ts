import { isEqual } from "../../common/equal.js";
import type { Cell } from "../../notebook/cell.js";
import { numberedItems, type PlacedSection } from "../../notebook/outline.js";
import type { Section } from "../../notebook/report.js";
import { sectionContent, sectionElement } from "../../publish/section-content.js";
import type { Labels } from "../../report/blocks.js";
import { element, setAttributes } from "../../report/html/dom.js";
import { morphChildren } from "../../report/html/morph.js";
import { numberCaptions } from "../../report/html/table.js";
import { controlsView } from "../forms/controls-view.js";
import type { Editor } from "../state/editor.js";
import { highlightChanges } from "./changed-numbers.js";

export interface SectionView {
  readonly element: HTMLElement;
  /** Redraws the section. With `inView`, tables and figures outside that set may be left stale. */
  update(placed: PlacedSection, labels: Labels, width: number, inView?: ReadonlySet<Element>): void;
}

/** Shows one section. A section that the notebook does not place shows only its warnings and its controls. */
export function sectionView(first: PlacedSection, editor: Editor): SectionView {
  const { cell } = first;
  const controls = controlsView(editor, cell.title);
  const results = element("div", { class: "results", tabindex: -1 });
  const progress = element("progress", { "aria-label": `Computing: ${cell.title}` });
  const waiting = element("p", { class: "waiting", hidden: true, tabindex: -1 }, progress, element("span"));
  const root = sectionElement(
    first,
    controls.fields,
    element("div", { class: "content" }, controls.charts, waiting, results, controls.more),
  );
  let drawn: (Pick<Section, "outcome" | "notes"> & { width: number; isPartial: boolean }) | undefined;

  // The last result stays in place, so that the page does not jump, but it cannot be read as new or acted on.
  const showWaiting = (isPending: boolean): void => {
    if (waiting.hidden !== isPending) return;
    progress.value = 0;
    const hadFocus = [results, waiting].some((part) => part.contains(document.activeElement));
    waiting.hidden = !isPending;
    waiting.lastElementChild?.replaceChildren(drawn ? "Computing. What is below is out of date." : "Computing.");
    results.inert = isPending;
    if (hadFocus) (isPending ? waiting : results).focus({ preventScroll: true });
  };
  // A published file already shows the result that a slow cell is computing, so that stays until the answer comes.
  if (first.section.outcome.status === "pending")
    results.append(...(document.querySelector(`[data-still] #section-${cell.id} .results`)?.children ?? []));

  return {
    element: root,
    update(placed, labels, width, inView) {
      const { outcome, notes } = placed.section;
      controls.update(placed.controls, width);
      showWaiting(outcome.status === "pending");
      const needsRedraw =
        outcome.status !== "pending" &&
        (drawn?.outcome !== outcome ||
          !isEqual(drawn.notes, notes) ||
          drawn.width !== width ||
          (drawn.isPartial && !inView));
      if (needsRedraw && inView && drawn) {
        const shown = [...results.children] as HTMLElement[];
        const isAligned = shown.length === placed.alerts.length + placed.blocks.length + placed.remarks.length;
        const offScreenBlock = (position: number): HTMLElement | undefined => {
          const block = shown[position];
          return isAligned && block?.matches("figure, .table") && !inView.has(block) ? block : undefined;
        };
        morphChildren(results, sectionContent(placed, width, editor.edit, offScreenBlock));
        drawn = { outcome, notes, width, isPartial: true };
      } else if (needsRedraw) {
        const hadFocus = results.contains(document.activeElement);
        const buttons = (): HTMLElement[] =>
          hadFocus ? [...results.querySelectorAll<HTMLElement>("button:not(.downloads *)")] : [];
        const focusedIndex = buttons().findIndex((button) => button.matches(":focus-visible"));
        highlightChanges(results, () => results.replaceChildren(...sectionContent(placed, width, editor.edit)));
        if (hadFocus)
          (buttons()[Math.min(focusedIndex, buttons().length - 1)] ?? results).focus({ preventScroll: true });
        drawn = { outcome, notes, width, isPartial: false };
      }
      numberCaptions(
        root,
        numberedItems(placed).map((item) => labels.get(item)),
      );
      if (root.dataset.status !== outcome.status) setAttributes(root, { "data-status": outcome.status });
    },
  };
}

export function showSectionProgress({ id }: Cell, done: number): void {
  document.querySelector(`#section-${id} progress`)?.setAttribute("value", String(done));
}
