import { element, keepChildren } from "../../report/html/dom.js";
import { trackWidth } from "../report/column-width.js";
import { createPanePool, keyOfCell } from "../report/pane-pool.js";
import type { Editor } from "../state/editor.js";
import type { Frame } from "../state/pane.js";
import type { Scheduler } from "../state/scheduler.js";
import type { ShownStep } from "./step-outline.js";
import { shownSteps } from "./step-outline.js";
import { stepPane } from "./step-pane.js";

export interface AnalysisView {
  readonly element: HTMLElement;
  /** Gives the id of the step that is in view. */
  current(): string | undefined;
  /** Shows a step and hides the rest, and draws what the step was putting off. */
  open(id: string): void;
  /** Gives the focus to the heading of the step that is in view. */
  focus(): void;
}

/** The step that opens first is the one at fault, or else the first of these that applies. */
const FIRST_STEPS = ["abundance", "composition", "aerial", "planning", "gillnet"];

function chooseFirstStep(steps: readonly ShownStep[]): string | undefined {
  const ids = steps.map(({ step }) => step.id);
  const failed = steps.find((shown) => shown.sections.some(({ isAtFault }) => isAtFault));
  return failed?.step.id ?? FIRST_STEPS.find((id) => ids.includes(id)) ?? ids[0];
}

/**
 * Shows one step at a time. Until a step is chosen, the others are only scrolled far out of view, in a box that the
 * reader cannot scroll. So a script that scrolls to a control, or focuses it, brings its step into view unasked.
 */
export function analysisView(
  editor: Editor,
  scheduler: Scheduler,
  firstStep: string | undefined,
  onOpen: () => void,
  addStep: (offer?: string) => void,
): AnalysisView {
  const ruler = element("div", { class: "step-column" });
  const stack = element("div", { class: "step-stack" });
  const root = element(
    "div",
    { class: "analysis", hidden: true },
    element("div", { class: "ruler-frame" }, ruler),
    stack,
  );
  const context = { editor, scheduler, addStep, width: trackWidth(ruler, scheduler.redraw) };
  const pool = createPanePool(scheduler);
  let elements = new Map<string, HTMLElement>();
  let current = firstStep;
  let isChosen = false;

  function align(): void {
    for (const [id, shown] of elements) shown.hidden = isChosen && id !== current;
    stack.scrollTop = isChosen ? 0 : (elements.get(current ?? "")?.offsetTop ?? 0);
  }

  function moveTo(id: string): void {
    const shown = elements.get(id);
    current = id;
    align();
    if (shown) scheduler.flush(shown);
    onOpen();
  }

  function open(id: string): void {
    isChosen = true;
    moveTo(id);
  }

  function draw({ report, isDragging }: Frame): void {
    if (isDragging) return;
    const steps = root.hidden ? [] : shownSteps(report);
    const before = [...elements.values()];
    elements = new Map(
      steps.map(({ step }) => [
        step.id,
        pool.use([step.id, ...step.cells.map(keyOfCell)].join(), () => stepPane(step, context, openByLink)),
      ]),
    );
    pool.sweep();
    if (before.length === elements.size && [...elements.values()].every((shown, index) => shown === before[index]))
      return;
    keepChildren(stack, [...elements.values()]);
    if (steps.length === 0) return;
    if (!elements.has(current ?? "")) current = chooseFirstStep(steps);
    align();
  }

  const focus = (): void =>
    elements
      .get(current ?? "")
      ?.querySelector("h2")
      ?.focus({ preventScroll: true });

  function openByLink(id: string): void {
    open(id);
    focus();
  }

  function follow(isReached: (shown: HTMLElement) => boolean): void {
    const [id] = [...elements].find(([, shown]) => !isChosen && isReached(shown)) ?? [];
    if (id !== undefined && id !== current) moveTo(id);
  }
  stack.addEventListener("scroll", () =>
    follow((shown) => Math.abs(shown.offsetTop - stack.scrollTop) < stack.clientHeight),
  );
  stack.addEventListener("focusin", () => follow((shown) => shown.contains(document.activeElement)));
  new ResizeObserver(align).observe(stack);
  keepTabWithin(() => [...elements].flatMap(([id, shown]) => (isChosen || id === current ? [] : shown)), root);
  scheduler.add({ element: root, cells: () => [], draw });
  return { element: root, current: () => current, open, focus };
}

/** Has the Tab key pass over the steps that are out of view, as if they were not there. */
function keepTabWithin(otherSteps: () => HTMLElement[], root: HTMLElement): void {
  const onKey = ({ key }: KeyboardEvent): void => {
    if (!root.isConnected) removeEventListener("keydown", onKey);
    if (key !== "Tab") return;
    const skipped = otherSteps();
    for (const step of skipped) step.inert = true;
    setTimeout(() => {
      for (const step of skipped) step.inert = false;
    });
  };
  addEventListener("keydown", onKey);
}
