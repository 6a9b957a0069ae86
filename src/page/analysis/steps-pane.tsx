import { groups } from "d3";
import { render } from "preact";
import { useMemo } from "preact/hooks";
import { UNTESTED } from "../../../cells/overview/key-values.js";
import type { Step } from "../../../cells/overview/steps.js";
import { sectionAt } from "../../notebook/results.js";
import { element } from "../../report/html/dom.js";
import type { Frame, Pane } from "../state/pane.js";
import type { StepStatus } from "./step-outline.js";
import { keyValueOfStep, showStep, statusOf, stepsOf } from "./step-outline.js";

interface StepsActions {
  /** Gives the id of the step that is open. */
  current(): string | undefined;
  /** A step that is opened from the keyboard takes the focus, or it would lie a whole outline away. */
  open(id: string, isByKeyboard: boolean): void;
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

/** All that a row of the outline shows. A step that is only offered has no status. */
interface Row {
  readonly step: Step;
  readonly status?: StepStatus;
  readonly value?: string;
  readonly isStale?: boolean;
  readonly hasRerun?: boolean;
  readonly isOpen?: boolean;
}

function listRows({ report, reran, isStale }: Frame, openStep: string | undefined): Row[] {
  const hasRun = sectionAt(report, "abundance")?.result !== undefined;
  return stepsOf(report).flatMap((step): Row[] => {
    const shown = showStep(step, report);
    if (!shown) return hasRun && step.isInvited ? [{ step }] : [];
    const status = statusOf(shown, report);
    const cells = shown.sections.map(({ cell }) => cell);
    const hasResult = status === "done" || status === "doubtful";
    return [
      {
        step,
        status,
        value: hasResult ? keyValueOfStep(shown, report) : MARKS[status].words,
        isStale: cells.slice(0, 1).some(isStale),
        hasRerun: cells.some((cell) => reran?.has(cell) || isStale(cell)),
        isOpen: step.id === openStep,
      },
    ];
  });
}

function offerButton({ id, title }: Step, actions: StepsActions) {
  return (
    <button type="button" class="step-row is-offered" aria-label={`Add: ${title}`} onClick={() => actions.add(id)}>
      <span class="status untested" />
      <span class="step-title">{title}</span>
      <span class="key-value" />
    </button>
  );
}

function stepButton({ step, value, isStale, hasRerun, isOpen }: Row, status: StepStatus, actions: StepsActions) {
  const remarks = [status === "doubtful" && MARKS.doubtful.words, hasRerun && "rerun by the last edit"];
  return (
    <button
      type="button"
      class={`step-row is-${status}`}
      aria-current={isOpen ? "step" : undefined}
      data-step-id={step.id}
      data-reran={String(hasRerun)}
      onClick={({ detail }) => actions.open(step.id, detail === 0)}
    >
      <span class={`status ${status === "done" && value === UNTESTED ? "untested" : MARKS[status].mark}`} />
      <span class="step-title">{step.title}</span>
      <span class={isStale ? "key-value stale" : "key-value"} title={value}>
        {value}
      </span>
      <span class="visually-hidden">{remarks.filter(Boolean).join(", ")}</span>
    </button>
  );
}

/** A drag changes few rows, and the rest are not rendered again. */
function StepRow({ row, actions }: { readonly row: Row; readonly actions: StepsActions }) {
  const { step, status, value, isStale, hasRerun, isOpen } = row;
  return useMemo(
    () => <li>{status ? stepButton(row, status, actions) : offerButton(step, actions)}</li>,
    [step, status, value, isStale, hasRerun, isOpen],
  );
}

function Steps({ frame, actions }: { readonly frame: Frame; readonly actions: StepsActions }) {
  return (
    <>
      <div class="step-groups">
        {groups(listRows(frame, actions.current()), ({ step }) => step.group).map(([group, rows]) => (
          <div key={group}>
            <h2>{group}</h2>
            <ul>
              {rows.map((row) => (
                <StepRow key={row.step.id} row={row} actions={actions} />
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
