import { assumptionAt } from "../notebook/forms/fit.js";
import { assumptionParts } from "../notebook/forms/parts.js";
import { settingWords } from "../notebook/forms/words.js";
import type { Notebook } from "../notebook/notebook.js";
import type { Difference } from "../notebook/settings.js";
import { type Child, element } from "../report/html/dom.js";

/** Builds a small table that is no part of the report, and has no number. */
export function listTable(
  caption: string,
  labels: readonly string[],
  rows: readonly (readonly Child[])[],
): HTMLElement {
  const rowElement = ([name, ...rest]: readonly Child[]): HTMLElement =>
    element("tr", {}, element("th", { scope: "row" }, name), ...rest.map((entry) => element("td", {}, entry)));
  return element(
    "table",
    { class: "changes" },
    element("caption", {}, caption),
    element("thead", {}, element("tr", {}, ...labels.map((label) => element("th", { scope: "col" }, label)))),
    element("tbody", {}, ...rows.map(rowElement)),
  );
}

/** Tabulates what a reader has changed, in the words of the forms. */
export function changesTable(changes: readonly Difference[], { assumptions }: Notebook, caption: string): HTMLElement {
  const parts = assumptionParts(assumptions);
  const rows = changes.map(({ path, before, after }) => {
    const { label, form } = assumptionAt(parts, path);
    return [label, ...[before, after].map((setting) => settingWords(form, setting, parts))];
  });
  return listTable(caption, ["Assumption", "In the notebook", "Now"], rows);
}
