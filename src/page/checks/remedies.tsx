import type { ComponentChildren } from "preact";
import { useLayoutEffect, useRef, useState } from "preact/hooks";
import { findRemedies, type Remedy } from "../../../cells/overview/checks/effects.js";
import { mayHaveRemedy, type Trouble } from "../../../cells/overview/checks/remedies.js";
import type { ControlLink } from "../../../cells/overview/checks/verdict.js";
import type { Cell } from "../../notebook/cell.js";
import type { Notebook } from "../../notebook/notebook.js";
import type { Report } from "../../notebook/report.js";
import type { Edit } from "../../report/controls.js";
import type { Workbench } from "../workbench/workbench.js";
import type { RemedyFinder } from "./remedy-finder.js";

export interface Context {
  readonly report: Report;
  readonly workbench: Workbench;
  readonly finder: RemedyFinder;
}

export function StepLink({ cell, workbench, report }: Context & { readonly cell: Cell }) {
  if (report.snapshot(cell).status === "absent") return null;
  return (
    <button
      type="button"
      class="step-link"
      aria-label={`See the step: ${cell.title}`}
      onClick={() => void workbench.show(cell.id)}
    >
      See the step
    </button>
  );
}

/** Makes edits from a button that they may remove, so the focus first goes to the row of its check. */
export function editFrom(place: Element | null, { editor }: Workbench, edits: readonly Edit[]): void {
  const subject = place?.closest("[data-under]")?.getAttribute("data-under");
  const row = document.querySelector<HTMLElement>(`[data-check="${subject}"] > button`);
  row?.focus({ preventScroll: true });
  void editor.edit(edits).then(() => {
    if (!row?.isConnected) document.getElementById("checks-heading")?.focus({ preventScroll: true });
  });
}

interface Props extends Context {
  readonly trouble: Trouble;
  /** This is offered if no remedy is found. */
  readonly control: ControlLink | undefined;
  /** More buttons, which follow the remedies'. */
  readonly children?: ComponentChildren;
}

/** Shows each remedy's effect and its button. None is shown before it has been tried. */
export function Remedies({ trouble, control, children, report, workbench, finder }: Props) {
  const place = useRef<HTMLDivElement>(null);
  const [found, setFound] = useState<{ readonly of: Notebook; readonly remedies: readonly Remedy[] }>();
  const isSought = mayHaveRemedy(trouble);
  const isCurrent = !isSought || found?.of === report.notebook;
  useLayoutEffect(() => {
    if (isCurrent || !place.current) return undefined;
    return finder.whenStill(place.current, () =>
      setFound({ of: report.notebook, remedies: findRemedies(report, trouble) }),
    );
  });
  const remedies = isSought ? (found?.remedies ?? []) : [];
  const apply = ({ edits }: Remedy): void => {
    if (isCurrent && workbench.editor.current() === report.notebook) editFrom(place.current, workbench, edits);
  };
  const hasControl =
    control &&
    report.sections.some((section) => section.controls().some(({ path }) => `${control.path}.`.startsWith(`${path}.`)));
  return (
    <div ref={place} class="remedies" aria-busy={!isCurrent}>
      {remedies.map(
        ({ label, effect }) =>
          effect && (
            <p key={label} class={isCurrent ? "effect" : "effect stale"}>
              {effect}
            </p>
          ),
      )}
      <div class="buttons">
        {remedies.map((remedy) => (
          <button
            key={remedy.label}
            type="button"
            class="remedy"
            aria-disabled={!isCurrent}
            onClick={() => apply(remedy)}
          >
            {remedy.label}
          </button>
        ))}
        {hasControl && isCurrent && remedies.length === 0 && (
          <button type="button" onClick={() => void workbench.showControl(control.path)}>
            {control.label}…
          </button>
        )}
        {children}
      </div>
    </div>
  );
}
