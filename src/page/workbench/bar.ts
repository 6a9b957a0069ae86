import type { Cell } from "../../notebook/cell.js";
import type { Report } from "../../notebook/report.js";
import { noteElement } from "../../report/html/blocks.js";
import { button, element, setAttributes } from "../../report/html/dom.js";
import { highlightChanges } from "../report/changed-numbers.js";
import type { Editor } from "../state/editor.js";
import { changesPanel } from "./changes-panel.js";
import { graphView } from "./graph-view.js";
import { describeHeadline } from "./headline.js";

export interface Bar {
  readonly element: HTMLElement;
  update(report: Report, saved: Report, reran: ReadonlySet<Cell> | undefined): void;
  /** Tells whether a panel is open below the bar. */
  isPanelOpen(): boolean;
  addButton(label: string, onClick: () => void): HTMLButtonElement;
  /** Adds a button that opens a panel below the bar. */
  addPanel(label: string, draw: () => HTMLElement): HTMLButtonElement;
  /**
   * Shows a message until it is answered, dismissed or replaced by another of its topic. No message clears the topic.
   */
  notify(
    topic: string,
    message?: string,
    answers?: Readonly<Record<string, () => void>>,
    level?: "info" | "warning",
  ): void;
}

/** Creates the bar, which keeps in view the headline estimate, its change from the saved notebook, and Undo. */
export function createBar(first: Report, editor: Editor): Bar {
  const headline = element("p", { class: "headline", role: "status" });
  const panel = element("div", { class: "panel", hidden: true, tabindex: 0, role: "group", "aria-label": "Details" });
  const actions = element("div", { class: "actions" });
  const notices = new Map<string, HTMLElement>();
  const root = element("header", { class: "bar" }, element("div", { class: "bar-row" }, headline, actions), panel);
  let openPanel: { toggle: HTMLElement; draw(): HTMLElement } | undefined;
  let latest: { report: Report; saved: Report; reran?: ReadonlySet<Cell> | undefined } = {
    report: first,
    saved: first,
  };

  const addButton: Bar["addButton"] = (label, onClick) => actions.appendChild(button(label, onClick));
  const addPanel: Bar["addPanel"] = (label, draw) => {
    const toggle = addButton(label, () => {
      if (openPanel) openPanel.toggle.ariaExpanded = "false";
      openPanel = openPanel?.toggle === toggle ? undefined : { toggle, draw };
      toggle.ariaExpanded = String(openPanel !== undefined);
      panel.hidden = !openPanel;
      panel.replaceChildren(openPanel?.draw() ?? "");
    });
    toggle.ariaExpanded = "false";
    return toggle;
  };
  const undo = addButton("Undo", () => void editor.undo());
  const redo = addButton("Redo", () => void editor.redo());
  const reset = addButton("Reset", () => void editor.reset());
  reset.title = "Put the assumptions back as they were. Your text stays.";
  const changes = addPanel("Changes", () => changesPanel(latest.report, latest.saved, editor));
  addPanel("Graph", () => graphView(latest.report, latest.reran));

  return {
    element: root,
    isPanelOpen: () => openPanel !== undefined,
    addButton,
    addPanel,
    update(report, saved, reran) {
      latest = { report, saved, reran };
      const count = editor.changes().length;
      highlightChanges(headline, () =>
        headline.replaceChildren(element("span", {}, ...describeHeadline(report, saved))),
      );
      // The buttons use `aria-disabled`, because `disabled` would drop the focus from one as it is pressed.
      setAttributes(undo, { "aria-disabled": String(!editor.canUndo()) });
      setAttributes(redo, { "aria-disabled": String(!editor.canRedo()) });
      setAttributes(reset, { "aria-disabled": String(count === 0) });
      changes.textContent = count > 0 ? `Changes (${count})` : "Changes";
      if (openPanel) panel.replaceChildren(openPanel.draw());
    },
    notify(topic, message, answers = { Dismiss: () => undefined }, level = "warning") {
      notices.get(topic)?.remove();
      if (!message) return;
      const notice = noteElement({ level, message });
      for (const [label, act] of Object.entries(answers)) {
        const answer = (): void => {
          notice.remove();
          act();
        };
        notice.append(" ", button(label, answer));
      }
      notice.role = "alert";
      notices.set(topic, root.appendChild(notice));
    },
  };
}
