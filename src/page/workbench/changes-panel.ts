import { HEADLINES, readHeadlines } from "../../../cells/variants/scenarios/headlines.js";
import { describeError } from "../../common/errors.js";
import { encodeFragment } from "../../notebook/link.js";
import { withSettings } from "../../notebook/notebook.js";
import type { Report } from "../../notebook/report.js";
import { sectionAt } from "../../notebook/results.js";
import { applyEdits } from "../../notebook/settings.js";
import { changesTable, listTable } from "../../publish/changes-table.js";
import { entryText, fixed } from "../../report/format.js";
import { button, element } from "../../report/html/dom.js";
import type { Editor } from "../state/editor.js";
import { wholeChanges } from "../state/whole-changes.js";

/** Shows what differs from the saved report, how that moved each headline number, and ways to keep the changes. */
export function changesPanel(report: Report, saved: Report, editor: Editor): HTMLElement {
  const changes = editor.changes();
  const textNotice =
    report.notebook.body.source !== saved.notebook.body.source &&
    element("p", {}, "The text differs from the notebook.");
  if (changes.length === 0)
    return element("div", {}, textNotice, element("p", {}, "Every assumption is as the notebook has it."));
  const status = element("p", { role: "status" });
  const link = element("input", {
    readonly: true,
    "aria-label": "A link to this report with these changes",
    value: location.href.replace(/#.*/, "") + encodeFragment(wholeChanges(editor.saved(), editor.current())),
  });
  const copy = button("Copy link", () => {
    link.select();
    navigator.clipboard.writeText(link.value).then(
      () =>
        status.replaceChildren(
          "Copied. Whoever opens it needs this report at the same address, or can add the part from # to their own.",
        ),
      () => status.replaceChildren("The link is selected. Copy it with Ctrl+C."),
    );
  });
  const name = element("input", { type: "text", "aria-label": "A name for these changes", placeholder: "Name" });
  const keep = button("Keep as a scenario", () => {
    try {
      void editor.adopt(withScenario(editor, name.value));
    } catch (error) {
      status.textContent = describeError(error);
    }
  });
  return element(
    "div",
    {},
    textNotice,
    element(
      "div",
      { class: "side-by-side" },
      changesTable(changes, report.notebook, "These assumptions differ from the notebook."),
      effectsTable(report, saved, editor.isFiled() ? "Saved" : "Proposed"),
    ),
    element("p", { class: "inputs" }, link, copy, name, keep),
    changes.some(({ path }) => path.startsWith("data")) &&
      element(
        "p",
        {},
        "A link cannot add, change or remove a table. To share that too, publish the report or save a copy.",
      ),
    status,
  );
}

/** Returns the notebook with the changes taken back and listed as a scenario instead. */
function withScenario(editor: Editor, name: string) {
  const { scenarios } = editor.current().settings;
  const edits = editor
    .changes()
    .filter(({ path }) => path !== "scenarios")
    .map(({ path, after }) => [path, after]);
  const listed = [...(Array.isArray(scenarios) ? scenarios : []), { name, ...Object.fromEntries(edits) }];
  return withSettings(editor.current(), applyEdits(editor.saved().settings, [{ path: "scenarios", value: listed }]));
}

function effectsTable(report: Report, saved: Report, savedName: string): HTMLElement | false {
  const headlinesIn = (version: Report) => readHeadlines(({ id }) => sectionAt(version, id)?.result);
  const [now, before] = [headlinesIn(report), headlinesIn(saved)];
  const rows = HEADLINES.filter(({ key }) => now[key] ?? before[key]).map(({ key, label, decimals }) => {
    const [oldValue = null, newValue = null] = [before[key]?.value, now[key]?.value];
    const change = oldValue && newValue !== null ? 100 * (newValue / oldValue - 1) : null;
    const withSe = ({ [key]: estimate }: typeof now): string =>
      estimate
        ? `${entryText(fixed(estimate.value, decimals))} (${entryText(fixed(estimate.se, decimals))})`
        : "no result";
    return [
      label,
      withSe(before),
      withSe(now),
      `${change !== null && change >= 0.05 ? "+" : ""}${entryText(fixed(change, 1))}`,
    ];
  });
  return (
    rows.length > 0 &&
    listTable("What they do to the headline numbers.", ["Result", `${savedName} (SE)`, "Now (SE)", "Change (%)"], rows)
  );
}
