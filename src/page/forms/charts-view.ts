import type { ApplyEdits, Control, GroupsControl } from "../../report/controls.js";
import { boundaryView } from "../../report/html/boundaries.js";
import { element, keepChildren } from "../../report/html/dom.js";
import { presetsView, segments } from "./presets-view.js";

interface View<Shown> {
  readonly element: HTMLElement;
  update(shown: Shown, width: number): void;
}

/** Keeps a view for each key from one report to the next, so that it keeps the focus and any drag. */
function keptViews<Shown>(create: (first: Shown, width: number) => View<Shown>) {
  const views = new Map<string, View<Shown>>();
  return (key: string, shown: Shown, width: number): HTMLElement => {
    const view = views.get(key) ?? create(shown, width);
    views.set(key, view);
    view.update(shown, width);
    return view.element;
  };
}

/** Shows the presets and the charts of boundaries among some controls. */
export function chartsView(edit: ApplyEdits, areFigures = true): View<readonly Control[]> {
  const root = element("div");
  const showPresets = keptViews<Control & { kind: "presets" }>((first) => presetsView(first, edit));
  const showChart = keptViews<Control & { kind: "boundaries" }>((first, width) =>
    boundaryView(first, width, edit, areFigures),
  );
  return {
    element: root,
    update(controls, width) {
      const shown = controls.flatMap((control) => {
        if (control.kind === "presets") return showPresets(control.path, control, width);
        return control.kind === "boundaries" ? showChart(`${control.path} ${control.caption}`, control, width) : [];
      });
      keepChildren(root, shown);
    },
  };
}

/** Shows the presets and charts of one group at a time. */
export function groupChartsView(edit: ApplyEdits) {
  let last: { control: GroupsControl; width: number } | undefined;
  let chosen: string | undefined;
  const charts = chartsView(edit, false);
  const name = element("span", { "aria-hidden": "true" }, "Strata of the group");
  const chooser = segments("Strata of the group", (label) => {
    chosen = label;
    draw();
  });
  const content = [element("div", { class: "group-chooser" }, name, chooser.element), charts.element];
  const root = element("div", { class: "group-charts screen-only" });

  function draw(): void {
    const groups = last?.control.each ?? [];
    const group = groups.find((each) => each.name === chosen) ?? groups[0];
    keepChildren(root, group ? content : []);
    if (!group || !last) return;
    chooser.update(
      groups.map((each) => each.name),
      group.name,
    );
    charts.update(group.controls(), last.width);
  }

  return {
    element: root,
    update(controls: readonly Control[], width: number, isDragging: boolean): void {
      // The drag of a length break changes every group's fish, so their bars wait until it pauses.
      const mayWait = isDragging && !root.contains(document.activeElement);
      if (root.classList.toggle("stale", mayWait)) return;
      const control = controls.find((each) => each.kind === "groups");
      last = control && { control, width };
      draw();
    },
  };
}
