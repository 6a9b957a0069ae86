import { messageOf } from "../common/errors.js";
import type { Placement } from "../notebook/body.js";
import type { Cell } from "../notebook/cell.js";
import type { Section } from "../notebook/report.js";
import { describeAbsence } from "../notebook/results.js";
import type { Setting } from "../notebook/settings.js";
import type { Control } from "../report/controls.js";
import { blockElement, noteElement } from "../report/html/blocks.js";
import { element, setAttributes } from "../report/html/dom.js";
import { markingChanges } from "./changed-numbers.js";
import { controlsView } from "./controls-view.js";
import type { Editor } from "./editor.js";

export interface SectionView {
  /** Null while there is nothing to show. */
  update(section: Section, controls: readonly Control[], width: number): HTMLElement | null;
}

/** A section that the notebook does not place shows only its warnings and its controls. */
export function sectionView(
  { cell, level, named }: Placement,
  isPlaced: boolean,
  editor: Editor,
  saved: Setting,
): SectionView {
  const controls = controlsView(editor, saved, cell.title);
  const results = element("div", { class: "results", tabindex: -1 });
  const progress = element("progress", { "aria-label": `Computing: ${cell.title}` });
  const waiting = element("p", { class: "waiting", hidden: true, tabindex: -1 }, progress, element("span"));
  const heading = level !== null && element(`h${level}` as "h2", {}, cell.title);
  const root = element(
    "section",
    { class: "cell", id: `section-${cell.id}`, "data-cell": isPlaced && cell.id },
    heading,
    controls.fields,
    element("div", { class: "content" }, controls.charts, waiting, results),
  );
  let drawn: { outcome: Section["outcome"]; width: number } | undefined;

  const contentOf = (section: Section, width: number): HTMLElement[] => {
    if (section.result === undefined) return [noteElement({ level: "info", message: describeAbsence(cell) })];
    const alerts = section.notes.filter((note) => note.level !== "info").map(noteElement);
    if (!isPlaced) return alerts;
    const remarks = section.notes.filter((note) => note.level === "info").map(noteElement);
    try {
      return [
        ...alerts,
        ...section.blocks().map((block) => blockElement(block, width, level ?? 2, editor.edit)),
        ...remarks,
      ];
    } catch (error) {
      // Leaving the last drawing in place would show old numbers as if they were new.
      return [noteElement({ level: "error", message: messageOf(error) })];
    }
  };

  // The last result stays in place, so that the page does not jump, but it cannot be read as new or acted on.
  const showWaiting = (isPending: boolean): void => {
    if (isPending && waiting.hidden) progress.value = 0;
    const hadFocus = [results, waiting].some((part) => part.contains(document.activeElement));
    const isTurning = waiting.hidden === isPending;
    waiting.hidden = !isPending;
    waiting.lastElementChild?.replaceChildren(
      results.children.length > 0 ? "Computing. What is below is out of date." : "Computing.",
    );
    results.inert = isPending;
    if (hadFocus && isTurning) (isPending ? waiting : results).focus({ preventScroll: true });
  };

  return {
    update(section, own, width) {
      controls.update(own, width);
      const isPending = section.outcome.status === "pending";
      showWaiting(isPending);
      if (!isPending && (drawn?.outcome !== section.outcome || drawn.width !== width)) {
        const hadFocus = results.contains(document.activeElement);
        const buttons = (): HTMLElement[] => [...results.querySelectorAll("button")];
        const pressed = buttons().findIndex((button) => button.matches(":focus-visible"));
        markingChanges(results, () => results.replaceChildren(...contentOf(section, width)));
        if (hadFocus) (buttons()[Math.min(pressed, buttons().length - 1)] ?? results).focus({ preventScroll: true });
        drawn = { outcome: section.outcome, width };
      }
      setAttributes(root, { "data-status": section.outcome.status });
      if (section.result === undefined) return named ? root : null;
      return isPlaced || own.length > 0 || results.children.length > 0 ? root : null;
    },
  };
}

export function showProgress({ id }: Cell, done: number): void {
  document.querySelector(`#section-${id} progress`)?.setAttribute("value", String(done));
}
