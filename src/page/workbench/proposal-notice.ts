import { keyValueOf } from "../../../cells/overview/key-values.js";
import { abundance } from "../../../cells/run/abundance/index.js";
import type { Notebook } from "../../notebook/notebook.js";
import { differences } from "../../notebook/settings.js";
import { element } from "../../report/html/dom.js";
import { PROPOSED_KEYS } from "../../starter/proposal/index.js";
import type { LivePage } from "./live-page.js";

const isSamePlan = (a: Notebook, b: Notebook): boolean =>
  PROPOSED_KEYS.every((key) => differences(a.settings[key] ?? null, b.settings[key] ?? null).length === 0);

/** Shows a notice about the strata and groups as they now stand, until they are edited. */
export function showProposalNotice({ addPane, bar, editor }: LivePage, notice: string): void {
  const proposed = editor.current();
  const shown = new AbortController();
  bar.notify("proposal", notice, undefined, "info");
  addPane(
    {
      element: element("div"),
      cells: () => [],
      draw({ report, isDragging }) {
        if (isSamePlan(proposed, report.notebook) || isDragging) return;
        bar.notify("proposal");
        shown.abort();
      },
    },
    shown.signal,
  );
}

/** Says so if reading a study's files again has changed its strata or groups. */
export function warnOfNewProposal(earlier: LivePage, next: LivePage): void {
  const before = keyValueOf(abundance, earlier.report());
  if (before === "" || isSamePlan(earlier.editor.current(), next.editor.current())) return;
  next.bar.notify(
    "new proposal",
    `With these files Escapement proposes other strata or groups than before. The estimate of abundance was ${before}.`,
  );
}
