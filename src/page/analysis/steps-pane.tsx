import { groups } from "d3";
import { render } from "preact";
import type { Step } from "../../../cells/overview/steps.js";
import { sectionAt } from "../../notebook/results.js";
import { element } from "../../report/html/dom.js";
import type { Frame, Pane } from "../state/pane.js";
import type { ShownStep, StepStatus } from "./step-outline.js";
import { keyValueOfStep, showStep, statusOf, stepsOf } from "./step-outline.js";

interface StepsActions {
  /** Gives the id of the step that is open. */
  current(): string | undefined;
  open(id: string): void;
  /** Opens Add a step, at an offer if one is named. */
  add(offer?: string): void;
  toggleGraph(toggle: HTMLElement): void;
}

const MARKS: Record<StepStatus, { readonly mark: string; readonly words: string }> = {
  done: { mark: "passed", words: "" },
  doubtful: { mark: "doubtful", words: "has a doubt" },
  failed: { mark: "failed", words: "failed" },
  waiting: { mark: "untested", words: "waiting" },
  computing: { mark: "untested", words: "computing" },
};

interface RowProps {
  readonly step: Step;
  readonly frame: Frame;
  readonly actions: StepsActions;
}

function StepRow({ shown, frame, actions }: Omit<RowProps, "step"> & { readonly shown: ShownStep }) {
  const { id, title } = shown.step;
  const status = statusOf(shown, frame.report);
  const hasResult = status === "done" || status === "doubtful";
  const cells = shown.sections.map(({ cell }) => cell);
  const hasRerun = cells.some((cell) => frame.reran?.has(cell) || frame.isStale(cell));
  const value = hasResult ? keyValueOfStep(shown, frame.report) : MARKS[status].words;
  return (
    <button
      type="button"
      class={`step-row is-${status}`}
      aria-current={id === actions.current() ? "step" : undefined}
      data-step-id={id}
      data-reran={String(hasRerun)}
      onClick={() => actions.open(id)}
    >
      <span class={`status ${MARKS[status].mark}`} />
      <span class="step-title">{title}</span>
      <span class={cells.slice(0, 1).some(frame.isStale) ? "key-value stale" : "key-value"} title={value}>
        {value}
      </span>
      <span class="visually-hidden">
        {[status === "doubtful" && MARKS.doubtful.words, hasRerun && "rerun by the last edit"]
          .filter(Boolean)
          .join(", ")}
      </span>
    </button>
  );
}

function Row({ step, frame, actions }: RowProps) {
  const shown = showStep(step, frame.report);
  if (shown) return <StepRow shown={shown} frame={frame} actions={actions} />;
  return (
    <button
      type="button"
      class="step-row is-offered"
      aria-label={`Add: ${step.title}`}
      onClick={() => actions.add(step.id)}
    >
      <span class="status untested" />
      <span class="step-title">{step.title}</span>
      <span class="key-value" />
    </button>
  );
}

function Steps({ frame, actions }: Omit<RowProps, "step">) {
  const { report } = frame;
  const hasRun = sectionAt(report, "abundance")?.result !== undefined;
  const listed = stepsOf(report).filter((step) => showStep(step, report) || (hasRun && step.isInvited));
  return (
    <>
      <div class="step-groups">
        {groups(listed, ({ group }) => group).map(([group, steps]) => (
          <div key={group}>
            <h2>{group}</h2>
            <ul>
              {steps.map((step) => (
                <li key={step.id}>
                  <Row step={step} frame={frame} actions={actions} />
                </li>
              ))}
            </ul>
          </div>
        ))}
      </div>
      <p class="step-actions">
        <button type="button" onClick={() => actions.add()}>
          + Add a step
        </button>
        <button type="button" onClick={({ currentTarget }) => actions.toggleGraph(currentTarget)}>
          Graph
        </button>
      </p>
    </>
  );
}

/** Lists the steps, each with its status and key value. It declares no cells, and dims what a drag leaves stale. */
export function stepsPane(actions: StepsActions): Pane {
  const root = element("nav", { class: "steps", "data-pane": "steps", "aria-label": "Steps" });
  return { element: root, cells: () => [], draw: (frame) => render(<Steps frame={frame} actions={actions} />, root) };
}
