import { HEADLINE } from "../../cells/index.js";
import { formatFixed, formatPercent } from "../common/numbers.js";
import { countOf } from "../common/words.js";
import { withAncestors } from "../graph/node.js";
import type { Cell } from "../notebook/cell.js";
import type { Report } from "../notebook/report.js";
import { lookUp, sectionAt } from "../notebook/results.js";
import { formatResult } from "../report/format.js";
import { button, type Child, element, setAttributes } from "../report/html/dom.js";
import { markingChanges } from "./changed-numbers.js";
import { changesTable } from "./changes-view.js";
import type { Editor } from "./editor.js";
import { graphView } from "./graph-view.js";

export interface Bar {
  readonly element: HTMLElement;
  update(report: Report, reran: ReadonlySet<Cell> | undefined): void;
}

type Panel = "changes" | "graph";

/** Keeps the headline estimate in view, with its change from the saved notebook and the way back. */
export function createBar(saved: Report, editor: Editor, more: readonly HTMLElement[]): Bar {
  const headline = element("p", { class: "headline", role: "status" });
  const panel = element("div", {
    class: "panel",
    hidden: true,
    tabindex: 0,
    role: "group",
    "aria-label": "Details of the edits",
  });
  const undo = button("Undo", () => void editor.undo());
  const redo = button("Redo", () => void editor.redo());
  const reset = button("Reset", () => void editor.reset());
  const toggles = {
    changes: button("Changes", () => toggle("changes")),
    graph: button("Graph", () => toggle("graph")),
  };
  let opened: Panel | undefined;
  let latest: Parameters<Bar["update"]> = [saved, undefined];

  function toggle(name: Panel): void {
    opened = opened === name ? undefined : name;
    drawPanel();
  }

  function drawPanel(): void {
    for (const [name, control] of Object.entries(toggles))
      setAttributes(control, { "aria-expanded": String(opened === name) });
    panel.hidden = opened === undefined;
    panel.replaceChildren(
      opened === "graph" ? graphView(...latest) : opened === "changes" ? changesTable(editor.changes()) : "",
    );
  }

  const actions = element("div", { class: "actions" }, undo, redo, reset, toggles.changes, toggles.graph, ...more);
  return {
    element: element("header", { class: "bar" }, element("div", { class: "bar-row" }, headline, actions), panel),
    update(report, reran) {
      latest = [report, reran];
      const changes = editor.changes().length;
      markingChanges(headline, () => headline.replaceChildren(element("span", {}, ...describeHeadline(report, saved))));
      // Not `disabled`, which would drop the focus from a button as it is pressed.
      undo.ariaDisabled = String(!editor.canUndo());
      redo.ariaDisabled = String(!editor.canRedo());
      reset.ariaDisabled = String(changes === 0);
      toggles.changes.textContent = changes > 0 ? `Changes (${changes})` : "Changes";
      drawPanel();
    },
  };
}

function describeHeadline(report: Report, saved: Report): Child[] {
  const { path, simulatedAt } = HEADLINE;
  const simulated = lookUp(report, simulatedAt);
  const label = "value" in simulated && simulated.value === true ? `${HEADLINE.label} (simulated)` : HEADLINE.label;
  const found = lookUp(report, path);
  const section = sectionAt(report, path);
  if ("problem" in found || !section) return [report.notebook.title];

  const flag = (level: string, text: string, { cell } = section): Child =>
    element("a", { class: `flag ${level}`, href: `#section-${cell.id}` }, text);
  if (found.value === null) return [`${label} `, flag("error", "no estimate: see why")];
  const behind = withAncestors([section.cell]);
  const warnings = report.sections
    .filter(({ cell }) => behind.includes(cell))
    .flatMap((source) => source.notes.filter(({ level }) => level === "warning").map(() => source));
  return [
    `${label} `,
    element("strong", { "data-value": path, "data-watch": path }, formatResult(path, found.value)),
    " ",
    element(
      "span",
      { class: "difference" },
      describeDifference(numberAt(report, `${path}.value`), numberAt(saved, `${path}.value`)),
    ),
    " ",
    warnings.length > 0 && flag("warning", countOf(warnings.length, "warning"), warnings[0]),
  ];
}

function numberAt(report: Report, path: string): number | undefined {
  const found = lookUp(report, path);
  return "value" in found && typeof found.value === "number" ? found.value : undefined;
}

function describeDifference(now: number | undefined, before: number | undefined): string {
  if (now === undefined || before === undefined || Math.round(now) === Math.round(before)) return "";
  const [difference, sign] = [Math.abs(Math.round(now) - Math.round(before)), now > before ? "+" : "−"];
  return `${sign}${formatFixed(difference, 0)} (${sign}${formatPercent(difference / before)}) from saved`;
}
