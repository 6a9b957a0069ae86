import type { Cell } from "../../notebook/cell.js";
import type { PlacedSection } from "../../notebook/outline.js";
import { outlineReport } from "../../notebook/outline.js";
import type { Report } from "../../notebook/report.js";
import { alertElements } from "../../publish/section-alerts.js";
import { remarkElements } from "../../publish/section-content.js";
import type { Labels } from "../../report/blocks.js";
import { numberCaptions } from "../../report/html/captions.js";
import { element, keepChildren, setAttributes } from "../../report/html/dom.js";
import { morphChildren } from "../../report/html/morph.js";
import { controlsView } from "../forms/controls-view.js";
import type { Editor } from "../state/editor.js";
import type { Scheduler } from "../state/scheduler.js";
import type { BlockSource } from "./block-pane.js";
import { blockPane } from "./block-pane.js";
import type { OwnedPane } from "./pane-pool.js";
import { createPanePool } from "./pane-pool.js";

/** What the panes of a view share. */
export interface ViewContext {
  readonly editor: Editor;
  readonly scheduler: Scheduler;
  /** Gives the width of the view's column, in pixels. */
  width(): number;
}

/** The parts of a section, for a view to put in order. */
export interface SectionParts {
  readonly charts: HTMLElement;
  readonly fields: HTMLElement;
  readonly more: HTMLElement;
  readonly results: readonly HTMLElement[];
}

/** How a view shows a section. */
export interface SectionLayout {
  /** Gives the section as the view shows it in a report, if it does. */
  find(report: Report): PlacedSection | undefined;
  assemble(placed: PlacedSection, parts: SectionParts): HTMLElement;
  /** Puts the elements of the blocks in order, and may fold some away. */
  arrange?(placed: PlacedSection, blocks: readonly HTMLElement[]): HTMLElement[];
}

/** Takes the tables and figures that a published file drew for a section, before the live page replaces them. */
function takeStills({ id }: Cell): Element[] {
  return [...document.querySelectorAll(`[data-still] #section-${id} .results > :is(.table, figure)`)];
}

/** Shows one section: its controls, its notes, and a pane for each of its blocks. */
export function sectionPane(first: PlacedSection, layout: SectionLayout, context: ViewContext): OwnedPane {
  const { cell, level } = first;
  const { editor, width } = context;
  const controls = controlsView(editor, cell.title);
  const [alerts, body, remarks] = [element("div"), element("div"), element("div")];
  const results = element("div", { class: "results", tabindex: -1 }, body, remarks);
  const progress = element("progress", { "aria-label": `Computing: ${cell.title}` });
  const waiting = element("p", { class: "waiting", hidden: true, tabindex: -1 }, progress, element("span"));
  const root = layout.assemble(first, { ...controls, results: [alerts, waiting, results] });
  const blockPanes = createPanePool(context.scheduler);
  const opened = editor.current();
  let stills = takeStills(cell);
  let labels: Labels = new Map();
  let shown = first;

  // The last result stays in place, so that the page does not jump, but it cannot be read as new or acted on.
  function showWaiting(isPending: boolean): void {
    if (waiting.hidden !== isPending) return;
    progress.value = 0;
    const hadFocus = [results, waiting].some((part) => part.contains(document.activeElement));
    waiting.hidden = !isPending;
    waiting.lastElementChild?.replaceChildren(
      shown.blocks.length > 0 ? "Computing. What is below is out of date." : "Computing.",
    );
    results.inert = isPending;
    if (hadFocus) (isPending ? waiting : results).focus({ preventScroll: true });
  }

  // Labels are not looked up during a drag, since that lays out the whole report, and a drag seldom moves them.
  const knownLabels: (string | undefined)[] = [];
  const sourceAt = (position: number): BlockSource => ({
    cell,
    level,
    edit: editor.edit,
    width,
    find({ isDragging }) {
      const block = shown.blocks[position];
      if (block && !isDragging) knownLabels[position] = labels.get(block);
      return block && { block, label: knownLabels[position] };
    },
    focusSection: () => results.focus({ preventScroll: true }),
  });

  function drawBlocks(): void {
    const elements = shown.blocks.map(({ kind }, position) =>
      blockPanes.use(`${position} ${kind}`, () => {
        const still = kind === "table" || kind === "figure" ? stills.shift() : undefined;
        return blockPane(sourceAt(position), kind, still && { element: still, of: opened });
      }),
    );
    blockPanes.sweep();
    const arranged = layout.arrange?.(shown, elements) ?? elements;
    const afterTable = arranged.findIndex((block) => block.matches(".table-block")) + 1;
    const hasGroups = shown.controls.some(({ kind }) => kind === "groups");
    keepChildren(body, hasGroups ? arranged.toSpliced(afterTable, 0, controls.groupCharts) : arranged);
  }

  /** A published file already shows the result that a slow cell is computing, so that stays until the answer comes. */
  function showStills(): void {
    for (const still of stills) still.querySelector("[data-numbered]")?.remove();
    body.append(...stills);
  }

  return {
    element: root,
    cells: () => [cell],
    draw({ report, isDragging }) {
      shown = layout.find(report) ?? shown;
      const { status } = shown.section.outcome;
      controls.update(shown.controls, width(), isDragging);
      showWaiting(status === "pending");
      morphChildren(alerts, alertElements(shown, report));
      if (status === "pending") showStills();
      else {
        drawBlocks();
        morphChildren(remarks, remarkElements(shown));
      }
      stills = [];
      if (!isDragging) {
        ({ labels } = outlineReport(report));
        const charts = shown.controls.filter((control) => control.kind === "boundaries");
        numberCaptions(
          controls.charts,
          charts.map((chart) => labels.get(chart)),
        );
      }
      if (root.dataset.status !== status) setAttributes(root, { "data-status": status });
    },
    dispose: blockPanes.clear,
  };
}

export function showSectionProgress({ id }: Cell, done: number): void {
  document.querySelector(`#section-${id} progress`)?.setAttribute("value", String(done));
}
