import { noteElement } from "../../report/html/blocks.js";
import { button, element, keepChildren, setText, uniqueId } from "../../report/html/dom.js";
import type { Editor } from "../state/editor.js";
import type { Frames } from "../state/frames.js";
import type { Frame, Pane } from "../state/pane.js";
import { changesPanel } from "./changes-panel.js";

export type ViewName = "Analysis" | "Report";

/** The bar holds the title, the choice of view, Undo and the page's other actions. */
export interface Bar extends Pane {
  addButton(label: string, onClick: () => void): HTMLButtonElement;
  /** Adds a button that opens a panel below the bar. */
  addPanel(label: string, draw: () => HTMLElement): HTMLButtonElement;
  /** Opens or closes a panel for a button that stands elsewhere. */
  togglePanel(toggle: HTMLElement, draw: (frame: Frame) => HTMLElement): void;
  showView(view: ViewName): void;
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

export function createBar(editor: Editor, frames: Frames, onView: (view: ViewName) => void): Bar {
  // The report has a heading of its own, so the bar's title is one only in Analysis.
  const titles = { Analysis: element("h1", { class: "bar-title" }), Report: element("p", { class: "bar-title" }) };
  const titlePlace = element("div", { class: "bar-heading" });
  const views = (["Analysis", "Report"] as const).map((view) => button(view, () => onView(view)));
  const panel = element("div", { class: "panel", hidden: true, tabindex: 0, role: "group", "aria-label": "Details" });
  const history = element("div", { class: "actions" });
  const actions = element("div", { class: "actions menu", id: uniqueId() });
  const menu = button("Menu", () => setMenuOpen(menu.ariaExpanded !== "true"), {
    class: "menu-toggle",
    "aria-controls": actions.id,
    "aria-expanded": "false",
  });
  const switcher = element("div", { class: "segments", role: "group", "aria-label": "View" }, ...views);
  const tools = element("div", { class: "bar-tools" }, history, menu, actions);
  const root = element(
    "header",
    { class: "bar" },
    element("div", { class: "bar-row" }, titlePlace, switcher, tools),
    panel,
  );
  const closer = button("×", dismissPanel, { class: "close-panel", "aria-label": "Close the panel" });
  const notices = new Map<string, HTMLElement>();
  let openPanel: { toggle: HTMLElement; draw(frame: Frame): HTMLElement } | undefined;

  function setMenuOpen(isOpen: boolean): void {
    menu.ariaExpanded = String(isOpen);
  }

  function drawPanel(): void {
    keepChildren(panel, openPanel ? [closer, openPanel.draw(frames.current())] : []);
  }

  const togglePanel: Bar["togglePanel"] = (toggle, draw) => {
    if (openPanel) openPanel.toggle.ariaExpanded = "false";
    openPanel = openPanel?.toggle === toggle ? undefined : { toggle, draw };
    toggle.ariaExpanded = String(openPanel !== undefined);
    panel.hidden = !openPanel;
    drawPanel();
    if (openPanel) panel.focus({ preventScroll: true });
  };

  function closePanel(): void {
    if (openPanel) togglePanel(openPanel.toggle, openPanel.draw);
  }

  function dismissPanel(): void {
    openPanel?.toggle.focus();
    closePanel();
  }

  const addButton: Bar["addButton"] = (label, onClick) => actions.appendChild(button(label, onClick));
  const addPanel = (label: string, draw: (frame: Frame) => HTMLElement): HTMLButtonElement => {
    const toggle = addButton(label, () => togglePanel(toggle, draw));
    toggle.ariaExpanded = "false";
    return toggle;
  };
  const undo = history.appendChild(button("Undo", () => void editor.undo()));
  const redo = history.appendChild(button("Redo", () => void editor.redo()));
  const reset = addButton("Reset", () => void editor.reset());
  reset.title = "Put the assumptions back as they were. Your text stays.";
  const changes = addPanel("Changes", ({ report, saved }) => changesPanel(report, saved, editor));
  changes.classList.add("changes-toggle");

  actions.addEventListener("click", () => setMenuOpen(false));
  panel.addEventListener(
    "click",
    ({ target }) => target instanceof Element && target.closest("a[href^='#']") && closePanel(),
  );
  root.addEventListener("keydown", ({ key }) => {
    if (key !== "Escape") return;
    dismissPanel();
    setMenuOpen(false);
  });

  return {
    element: root,
    cells: () => (openPanel ? editor.current().cells : []),
    draw({ report }) {
      const count = editor.changes().length;
      for (const title of Object.values(titles)) setText(title, report.notebook.title);
      // The buttons use `aria-disabled`, because `disabled` would drop the focus from one as it is pressed.
      undo.ariaDisabled = String(!editor.canUndo());
      redo.ariaDisabled = String(!editor.canRedo());
      reset.ariaDisabled = String(count === 0);
      setText(changes, count > 0 ? `Changes (${count})` : "Changes");
      if (openPanel) drawPanel();
    },
    addButton,
    addPanel,
    togglePanel,
    showView(view) {
      titlePlace.replaceChildren(titles[view]);
      for (const choice of views) choice.ariaPressed = String(choice.textContent === view);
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
