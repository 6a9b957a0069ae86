import { describeError } from "../../common/errors.js";
import { countOf } from "../../common/words.js";
import { encodedFiles } from "../../notebook/embedded.js";
import { rewriteNotebook } from "../../notebook/rewrite.js";
import { noteElement } from "../../report/html/blocks.js";
import { element } from "../../report/html/dom.js";
import { callServer } from "./call-server.js";
import type { LivePage, OpenStudy } from "./live-page.js";

export interface DisclosureView {
  readonly element: HTMLElement;
  /** Resolves once the view tells of the notebook as it now stands. */
  refresh(): Promise<void>;
  wantsAllRows(): boolean;
}

/** Says what a web page would disclose before it is made, and offers to embed the rows that are left out. */
export function disclosureView({ editor, tables }: LivePage, { name, source: original }: OpenStudy): DisclosureView {
  const list = element("ul", { "aria-live": "polite" });
  const allRows = element("input", { type: "checkbox" });
  const offer = element("span");
  const choice = element("p", { hidden: true }, element("label", { class: "check" }, allRows, offer));
  const contents = element("div", {}, element("p", {}, "The web page will disclose this:"), list);
  const notes = element("div", { "aria-live": "polite" });
  const show = (lines: readonly string[]): void =>
    list.replaceChildren(...lines.map((line) => element("li", {}, line)));
  let shown: { source: string; allRows: boolean } | undefined;

  async function update(): Promise<void> {
    const { settings, body } = editor.current();
    const wanted = { source: rewriteNotebook(original, settings, body), allRows: allRows.checked };
    if (shown?.source === wanted.source && shown.allRows === wanted.allRows) return;
    shown = undefined;
    list.ariaBusy = "true";
    if (!list.hasChildNodes()) show(["Working…"]);
    const { lines, rowsLeftOut, officeCaution } = await callServer("/disclose", {
      ...wanted,
      name,
      files: encodedFiles(tables.current()),
    });
    show(lines);
    contents.hidden = false;
    notes.replaceChildren(officeCaution ? noteElement({ level: "warning", message: officeCaution }) : "");
    offer.textContent = `Embed the ${countOf(rowsLeftOut, "row")} that you set aside`;
    choice.hidden = rowsLeftOut === 0;
    shown = wanted;
  }

  // Calls wait their turn, so a run of edits costs the server one more answer and not one for each.
  let queue = Promise.resolve();
  const refresh = (): Promise<void> => {
    queue = queue
      .then(update)
      .catch((error: unknown) => {
        contents.hidden = true;
        notes.replaceChildren(noteElement({ level: "error", message: describeError(error) }));
        // The error may be that the report cannot do without the rows.
        offer.textContent = "Embed any rows that you set aside";
        choice.hidden = false;
      })
      .finally(() => list.removeAttribute("aria-busy"));
    return queue;
  };
  allRows.addEventListener("change", () => void refresh());
  return {
    element: element("div", {}, contents, choice, notes),
    refresh,
    wantsAllRows: () => allRows.checked,
  };
}
