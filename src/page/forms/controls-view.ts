import { isWithin, valueAt } from "../../common/paths.js";
import { differences, type Setting } from "../../notebook/settings.js";
import type { Control, FieldControl } from "../../report/controls.js";
import { isSingle } from "../../report/forms.js";
import { element, keepChildren } from "../../report/html/dom.js";
import type { Editor } from "../state/editor.js";
import { chartsView, groupChartsView } from "./charts-view.js";
import { compoundField, type Neighbours } from "./compound-field.js";
import { type FieldView, fieldView } from "./field-view.js";

interface ControlsView {
  /** Charts take the width of the text, and fields stand beside it. */
  readonly charts: HTMLElement;
  /** The charts of each group, which belong below the table of the groups. */
  readonly groupCharts: HTMLElement;
  readonly fields: HTMLElement;
  /** The fold of advanced fields, which is hidden while there are none. */
  readonly more: HTMLElement;
  update(controls: readonly Control[], width: number, isDragging?: boolean): void;
}

/** Shows a section's controls. Each keeps its element from one report to the next, and so keeps the reader's focus. */
export function controlsView(editor: Editor, title: string): ControlsView {
  const [charts, groupCharts] = [chartsView(editor.edit), groupChartsView(editor.edit)];
  const fields = element("div", { class: "controls", role: "group", "aria-label": `Assumptions: ${title}` });
  const folded = element("div", { class: "controls" });
  const more = element("details", { class: "fold" }, element("summary", {}, "More settings"), folded);
  const fieldViews = new Map<string, { view: FieldView; isFolded: boolean }>();

  let shown: readonly Control[] = [];
  const neighbours: Neighbours = {
    isTaken: (own, name) => shown.some(({ path }) => path.length > own.length && isWithin(name, path)),
    refusedBeside: (own) =>
      [...fieldViews.values()]
        .flatMap(({ view }) => (view.element.isConnected && view.refused?.()) || [])
        .filter(({ path }) => path !== own && path.split(".")[0] === own.split(".")[0]),
  };
  more.addEventListener("toggle", () => {
    for (const { view } of fieldViews.values()) view.reveal?.();
  });

  const fieldFor = (control: FieldControl): { view: FieldView; isFolded: boolean } => {
    // A slider's limits follow its fit, so they are left out of the key: new limits must not replace the element.
    const { path, label, form, fitted } = control;
    const key = `${path} ${label} ${form.kind} ${form.kind === "choice" ? JSON.stringify(form.options) : Boolean(fitted)}`;
    const entry = fieldViews.get(key) ?? {
      view: isSingle(form) ? fieldView(control, editor) : compoundField(control, editor, neighbours),
      isFolded: true,
    };
    fieldViews.set(key, entry);
    // A field that has been open is never folded away, and none moves while the reader is in it.
    if (!entry.view.element.contains(document.activeElement)) entry.isFolded &&= control.advanced === true;
    const [current = null, saved = null] = [editor.current().settings, editor.saved().settings].map(
      (settings) => valueAt(settings, control.path) as Setting | undefined,
    );
    const isChanged = fitted ? fitted.moved !== null : differences(saved, current).length > 0;
    entry.view.update(control, control.shown ?? current, isChanged);
    if (!entry.isFolded || more.open) entry.view.reveal?.();
    return entry;
  };

  return {
    charts: charts.element,
    groupCharts: groupCharts.element,
    fields,
    more,
    update(controls, width, isDragging = false) {
      shown = controls;
      charts.update(controls, width);
      groupCharts.update(controls, width, isDragging);
      const entries = controls.filter((control) => control.kind === "field").map(fieldFor);
      const fieldElements = (isFolded: boolean) =>
        entries.filter((entry) => entry.isFolded === isFolded).map(({ view }) => view.element);
      keepChildren(folded, fieldElements(true));
      keepChildren(fields, fieldElements(false));
      fields.hidden = fields.children.length === 0;
      more.hidden = folded.children.length === 0;
    },
  };
}
