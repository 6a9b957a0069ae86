import { element } from "../../report/html/dom.js";
import { analysisView } from "../analysis/analysis-view.js";
import { stepSwitcher } from "../analysis/step-switcher.js";
import { stepsPane } from "../analysis/steps-pane.js";
import type { Decorator } from "../report/document-view.js";
import { documentView } from "../report/document-view.js";
import type { Editor } from "../state/editor.js";
import type { Frames } from "../state/frames.js";
import type { PlaceKeeper } from "../state/kept-place.js";
import type { Scheduler } from "../state/scheduler.js";
import type { Bar, ViewName } from "./bar.js";
import { createBar } from "./bar.js";
import { graphView } from "./graph-view.js";
import { printTheReport } from "./printing.js";
import { sheetToggle } from "./sheet-toggle.js";

/** The places in the page that other panes may fill. */
export interface Places {
  /** The column on the right, which never scrolls away. */
  readonly rail: HTMLElement;
  /** The place under the report's title. */
  readonly opening: HTMLElement;
  /** The place after the report's last section. */
  readonly closing: HTMLElement;
}

/** The page's frame: the bar, the steps, the two views and the rail. */
export interface Layout {
  readonly element: HTMLElement;
  readonly bar: Bar;
  readonly places: Places;
  setView(view: ViewName): void;
  /** Opens Analysis at a step. */
  openStep(id: string): void;
}

interface LayoutOptions {
  readonly editor: Editor;
  readonly frames: Frames;
  readonly scheduler: Scheduler;
  readonly signal: AbortSignal;
  /** Only an author's place is kept, since a reader always starts on the report. */
  readonly keeper: PlaceKeeper | undefined;
  readonly decorate: Decorator | undefined;
  /** Opens Add a step, at an offer if one is named. */
  addStep(offer?: string): void;
}

export function createLayout({ editor, frames, scheduler, signal, keeper, decorate, addStep }: LayoutOptions): Layout {
  const bar = createBar(editor, frames, setView);
  scheduler.add(bar);
  const analysis = analysisView(editor, scheduler, keeper?.place.step, markStep, addStep);
  const report = documentView(editor, scheduler, decorate);
  const steps = stepsPane({
    current: analysis.current,
    open(id, isByKeyboard) {
      openStep(id);
      if (isByKeyboard) analysis.focus();
    },
    add: addStep,
    toggleGraph: (toggle) => bar.togglePanel(toggle, graphView),
  });
  const switcher = stepSwitcher(analysis.current, openStep);
  for (const pane of [steps, switcher]) scheduler.add(pane);
  const stepsToggle = sheetToggle("All steps", "steps-toggle");
  const railToggle = sheetToggle("More", "rail-toggle");
  railToggle.ariaLabel = "More of the answer, and the checks";
  const rail = element("div", { class: "rail-content" });
  const railColumn = element("aside", { class: "rail", "aria-label": "The answer" }, rail, railToggle);
  const columns = element(
    "div",
    { class: "columns" },
    railColumn,
    switcher.element,
    stepsToggle,
    steps.element,
    element("main", {}, analysis.element, report.element),
  );
  const root = element("div", { class: "workbench" }, bar.element, columns);
  let view: ViewName | undefined;
  let reportScroll = 0;

  const keepPlace = (): void => keeper?.keep({ view, step: analysis.current() });

  function markStep(): void {
    for (const pane of [steps, switcher]) pane.draw(frames.current(), true);
    keepPlace();
  }

  function setView(next: ViewName): void {
    if (next === view) return;
    if (view === "Report") reportScroll = scrollY;
    const isFirst = view === undefined;
    view = next;
    root.dataset.view = next.toLowerCase();
    [analysis.element.hidden, report.element.hidden] = [next !== "Analysis", next !== "Report"];
    bar.showView(next);
    scheduler.redraw();
    if (isFirst) return;
    scrollTo(0, next === "Report" ? reportScroll : 0);
    keepPlace();
  }

  function openStep(id: string): void {
    setView("Analysis");
    analysis.open(id);
    for (const toggle of [stepsToggle, railToggle]) toggle.ariaExpanded = "false";
  }

  // The rail and the steps stick just below the bar, which grows with its notices.
  new ResizeObserver(() => root.style.setProperty("--bar-height", `${bar.element.offsetHeight}px`)).observe(
    bar.element,
  );
  // On a phone a panel opens below the answer's strip.
  new ResizeObserver(() => {
    if (railToggle.ariaExpanded !== "true")
      bar.element.style.setProperty("--strip-height", `${railColumn.offsetHeight}px`);
  }).observe(railColumn);
  printTheReport({ current: () => view, setView, scheduler, signal });
  return { element: root, bar, places: { rail, opening: report.opening, closing: report.closing }, setView, openStep };
}
