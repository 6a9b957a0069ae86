import type { Difference, Setting } from "../notebook/settings.js";
import { writeYaml } from "../notebook/yaml.js";
import { element } from "../report/html/dom.js";

/** What the reader has changed, spelt as it would be typed into the notebook. */
export function changesTable(changes: readonly Difference[]): HTMLElement {
  if (changes.length === 0) return element("p", {}, "Every assumption is as the notebook has it.");
  const valueCell = (setting: Setting): HTMLElement =>
    element("td", {}, setting === null ? "not set" : element("code", {}, writeYaml(setting)));
  return element(
    "table",
    { class: "changes" },
    element("caption", {}, "These assumptions differ from the notebook. To keep one, write it there."),
    element(
      "thead",
      {},
      element("tr", {}, ...["Key", "In the notebook", "Now"].map((label) => element("th", { scope: "col" }, label))),
    ),
    element(
      "tbody",
      {},
      ...changes.map(({ path, before, after }) =>
        element(
          "tr",
          {},
          element("th", { scope: "row" }, element("code", {}, path)),
          valueCell(before),
          valueCell(after),
        ),
      ),
    ),
  );
}
