import type { Scheduler } from "../state/scheduler.js";
import type { ViewName } from "./bar.js";

interface Printable {
  readonly scheduler: Scheduler;
  readonly signal: AbortSignal;
  current(): ViewName | undefined;
  setView(view: ViewName): void;
}

/** Has a printout hold the whole report, up to date, whichever view is on the screen. */
export function printTheReport({ scheduler, signal, current, setView }: Printable): void {
  let viewBefore: ViewName | undefined;
  function prepare(): void {
    viewBefore ??= current();
    setView("Report");
    scheduler.flush();
  }
  function restore(): void {
    if (viewBefore) setView(viewBefore);
    viewBefore = undefined;
  }
  addEventListener("beforeprint", prepare, { signal });
  addEventListener("afterprint", restore, { signal });
  // A preview of the print styles changes the medium, and sends neither of those events.
  matchMedia("print").addEventListener("change", ({ matches }) => (matches ? prepare() : restore()), { signal });
}
