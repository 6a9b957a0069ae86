import { render } from "preact";
import { readAnswer } from "../../../cells/overview/answer.js";
import { readClasses } from "../../../cells/overview/answer-classes.js";
import { countDoubts, listChecks } from "../../../cells/overview/checks/index.js";
import { element } from "../../report/html/dom.js";
import { highlightChanges } from "../report/changed-numbers.js";
import type { Frame } from "../state/pane.js";
import type { Workbench } from "../workbench/workbench.js";
import { cellsOfAnswer } from "./answer-cells.js";
import { AgeChart, SexRow } from "./classes-view.js";
import { type Doubts, Lead, LeadBar, sayAnswer } from "./lead-view.js";
import { mountPins } from "./pins/index.js";
import { QuantityRow } from "./quantity-view.js";

export { mountOpening } from "./opening-pane.js";
export { pins } from "./pins/index.js";

function AnswerView({ frame, doubts }: { readonly frame: Frame; readonly doubts: Doubts }) {
  const answer = readAnswer(frame.report);
  if (!answer) return null;
  // Beside one year of a series, the classes of all its years would be taken for that year's.
  const classes = answer.kind === "series" ? undefined : readClasses(frame.report);
  return (
    <>
      <Lead answer={answer} frame={frame} doubts={doubts} />
      <LeadBar key={answer.path} answer={answer} frame={frame} />
      <div class="answer-rows">
        {answer.beneath.map((quantity) => (
          <QuantityRow key={quantity.path} of={quantity} frame={frame} />
        ))}
        {classes && answer.kind !== "composition" && <SexRow classes={classes} frame={frame} />}
        {classes && <AgeChart classes={classes} frame={frame} />}
      </div>
    </>
  );
}

/** A run of key presses is announced once, when it has rested for this long. */
const QUIET_MILLISECONDS = 700;

/** Tells the style sheet how far the pane may scroll off the rail before only its lead is left. */
function measureBeneathLead(pane: HTMLElement): void {
  new ResizeObserver(() => {
    const lead = pane.querySelector<HTMLElement>(".answer-lead")?.offsetHeight ?? 0;
    pane.style.setProperty("--beneath-lead", `${lead - pane.offsetHeight}px`);
  }).observe(pane);
}

/** Makes the answer that stays in view, with the reader's pins below it. */
export function mountAnswer(workbench: Workbench): HTMLElement {
  const root = element("section", { "data-pane": "answer" });
  const announcement = element("p", { class: "visually-hidden answer-announcement", "aria-live": "polite" });
  const pinned = mountPins(workbench);
  let doubts: Doubts = { count: 0, hasFailed: false };
  let said: string | undefined;
  let timer: number | undefined;

  function announce(frame: Frame): void {
    const answer = readAnswer(frame.report);
    const words = answer ? sayAnswer({ answer, frame }) : "";
    said ??= words;
    timer = window.setTimeout(() => {
      if (words !== said) announcement.textContent = words;
      said = words;
    }, QUIET_MILLISECONDS);
  }

  function draw(frame: Frame): void {
    const redraw = (): void => render(<AnswerView frame={frame} doubts={doubts} />, root);
    clearTimeout(timer);
    if (frame.isDragging) redraw();
    else {
      const count = countDoubts(frame.report);
      doubts = { count, hasFailed: count > 0 && listChecks(frame.report).some(({ status }) => status === "failed") };
      highlightChanges(root, redraw);
      announce(frame);
    }
    if (root.lastChild !== pinned) root.append(pinned);
  }

  // The announcement stands outside the rail, most of which a phone hides.
  document.body.append(announcement);
  workbench.signal.addEventListener("abort", () => announcement.remove());
  measureBeneathLead(root);
  workbench.addPane({ element: root, cells: () => cellsOfAnswer(workbench.report()), draw });
  return root;
}
