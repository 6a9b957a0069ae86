import type { Report } from "../../notebook/report.js";
import { shownSteps } from "../analysis/step-outline.js";
import type { Scheduler } from "../state/scheduler.js";
import type { Layout } from "./layout.js";
import type { Workbench } from "./workbench.js";

/** The ways in which the rest of the page, and scripts, lead the reader to a step. */
export type Navigation = Pick<Workbench, "show" | "showControl">;

interface Navigable {
  readonly layout: Layout;
  readonly scheduler: Scheduler;
  readonly signal: AbortSignal;
  /** Resolves to the report once every edit is drawn in full. */
  wholeReport(): Promise<Report>;
}

function unfold(target: Element): void {
  for (let fold = target.closest("details"); fold; fold = fold.parentElement?.closest("details") ?? null)
    fold.open = true;
  target.closest(".fields-toggle + .controls")?.previousElementSibling?.setAttribute("aria-expanded", "true");
}

const nextPaint = (): Promise<void> =>
  new Promise((resolve) => (document.hidden ? resolve() : requestAnimationFrame(() => setTimeout(resolve))));

export function createNavigation({ layout, scheduler, signal, wholeReport }: Navigable): Navigation {
  const inAnalysis = (selector: string) => layout.element.querySelector<HTMLElement>(`.analysis ${selector}`);

  async function show(cell: string): Promise<void> {
    const shown = shownSteps(await wholeReport()).find(({ sections }) =>
      sections.some((section) => section.cell.id === cell),
    );
    if (!shown) return;
    layout.openStep(shown.step.id);
    const section = inAnalysis(`#section-${CSS.escape(cell)}`);
    const fold = section?.querySelector<HTMLDetailsElement>(":scope > details");
    const isMain = shown.sections[0]?.cell.id === cell;
    if (fold && !isMain) fold.open = true;
    if (section) scheduler.flush(section);
    const step = section?.closest(".analysis-step");
    step?.scrollTo(0, isMain ? 0 : (section?.offsetTop ?? 0));
    (isMain ? step?.querySelector("h2") : fold?.querySelector("summary"))?.focus({ preventScroll: true });
    await nextPaint();
  }

  async function showControl(path: string): Promise<void> {
    await wholeReport();
    layout.setView("Analysis");
    const name = CSS.escape(path);
    const control = inAnalysis(`[name="${name}"]`) ?? inAnalysis(`[name^="${name}."]`);
    const id = control?.closest<HTMLElement>(".analysis-step")?.dataset.stepId;
    if (!control || !id) return;
    layout.openStep(id);
    unfold(control);
    await nextPaint();
    (control.querySelector<HTMLElement>("input, select, textarea, button") ?? control).focus();
  }

  // A link to a section leads to its step, unless the report is in view and has that section.
  function followLink(event: MouseEvent): void {
    const address = event.target instanceof Element ? event.target.closest("a")?.getAttribute("href") : undefined;
    const cell = /^#section-(.+)/.exec(address ?? "")?.[1];
    if (!cell || document.querySelector(`.document > [data-cell="${CSS.escape(cell)}"]`)) return;
    event.preventDefault();
    void show(cell);
  }
  addEventListener("click", followLink, { signal });
  return { show, showControl };
}
