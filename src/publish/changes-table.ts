import type { Difference, Setting } from "../notebook/settings.js";
import { writeYaml } from "../notebook/yaml.js";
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

/** Tabulates what a reader has changed, spelt as it would be typed into the notebook. */
export function changesTable(changes: readonly Difference[], caption: string): HTMLElement {
  const settingElement = (setting: Setting): Child =>
    setting === null ? "not set" : element("code", {}, writeYaml(setting));
  const rows = changes.map(({ path, before, after }) => [
    element("code", {}, path),
    settingElement(before),
    settingElement(after),
  ]);
  return listTable(caption, ["Key", "In the notebook", "Now"], rows);
}
