import type { Body, Part, Placement } from "../../notebook/body.js";
import type { Cell } from "../../notebook/cell.js";
import type { LessonStep } from "../../notebook/lesson.js";
import type { Notebook } from "../../notebook/notebook.js";
import type { PlacedSection } from "../../notebook/outline.js";
import { outlineReport } from "../../notebook/outline.js";
import { proseNotes } from "../../notebook/quote.js";
import type { Report } from "../../notebook/report.js";
import { changesTable } from "../../publish/changes-table.js";
import { sectionElement } from "../../publish/section-content.js";
import { noteElement } from "../../report/html/blocks.js";
import { element, keepChildren, setText } from "../../report/html/dom.js";
import type { Editor } from "../state/editor.js";
import type { Frame, Pane } from "../state/pane.js";
import type { Scheduler } from "../state/scheduler.js";
import { trackWidth } from "./column-width.js";
import { lessonStepViews } from "./lesson-step.js";
import { createPanePool, keyOfCell } from "./pane-pool.js";
import type { PartView } from "./prose-view.js";
import { proseView } from "./prose-view.js";
import type { SectionParts } from "./section-pane.js";
import { sectionPane } from "./section-pane.js";

/**
 * Gives the elements that stand in the page for a part of the body. `shown` is the part's element, if it has one.
 * `part` is undefined for the top of the page.
 */
export type Decorator = (part: Part | undefined, shown: HTMLElement | undefined, report: Report) => HTMLElement[];

const UNDECORATED: Decorator = (_, shown) => (shown ? [shown] : []);

function findPlaced(report: Report, cell: Cell): PlacedSection | undefined {
  const { parts, unplaced } = outlineReport(report);
  return [...parts, ...unplaced].find((part): part is PlacedSection => part.kind === "section" && part.cell === cell);
}

/** In the report a section's fields are folded away, and its charts of boundaries stay open. */
function assemble(placed: PlacedSection, { charts, fields, more, results }: SectionParts): HTMLElement {
  const summary = element("summary", {}, "Explore assumptions");
  const explore = element("details", { class: "fold explore screen-only" }, summary, fields, more);
  // A fold within a fold would be one click too many where there is nothing else in it.
  explore.addEventListener("toggle", () => fields.hidden && more.setAttribute("open", ""));
  return sectionElement(placed, element("div", { class: "content" }, explore, charts, ...results));
}

function quotedCells(shown: HTMLElement, { cells }: Notebook): Cell[] {
  const names = [...shown.querySelectorAll<HTMLElement>("[data-quote][data-value]")].map(
    ({ dataset }) => dataset.value?.split(".")[0],
  );
  return cells.filter(({ id }) => names.includes(id));
}

/**
 * Shows the report itself: the author's prose with the sections in their places. While the view is hidden it keeps
 * the prose, whose numbers a script may read, and leaves the sections to the other view.
 */
export function documentView(editor: Editor, scheduler: Scheduler, decorate = UNDECORATED): DocumentView {
  const title = element("h1");
  const opening = element("div");
  const closing = element("div");
  const preface = element("div", { class: "prose" });
  const otherSections = element("div");
  const appendix = element(
    "details",
    { class: "fold screen-only" },
    element("summary", {}, "Explore other assumptions"),
    otherSections,
  );
  const root = element("div", { class: "document" }, title, preface);
  const context = { editor, scheduler, width: trackWidth(preface, scheduler.redraw) };
  const pool = createPanePool(scheduler);
  let lesson: { body: Body; viewOf: (step: LessonStep) => PartView } | undefined;

  const showSection = (placed: PlacedSection): HTMLElement =>
    pool.use([keyOfCell(placed.cell), placed.level, placed.isHidden].join(), () =>
      sectionPane(placed, { find: (report) => findPlaced(report, placed.cell), assemble }, context),
    );

  function textPane(part: Exclude<Part, Placement>, body: Body): Pane {
    if (lesson?.body !== body) lesson = { body, viewOf: lessonStepViews(editor) };
    const view = part.kind === "step" ? lesson.viewOf(part) : proseView(part.tokens);
    return {
      element: view.element,
      // The goals and controls of a lesson's step may read any cell.
      cells: () => (part.kind === "step" ? editor.current().cells : quotedCells(view.element, editor.current())),
      draw: ({ report }) => view.update(report, context.width()),
    };
  }

  function drawPreface(report: Report): void {
    const changes = editor.changes();
    const printed =
      changes.length > 0 && changesTable(changes, report.notebook, "These assumptions differ from the notebook.");
    preface.replaceChildren(
      ...proseNotes(report).map(noteElement),
      ...(printed ? [element("div", { class: "print-only" }, printed)] : []),
    );
  }

  function draw({ report, isDragging }: Frame): void {
    if (isDragging) return;
    const { body } = report.notebook;
    const { parts, unplaced } = outlineReport(report);
    const showPart = (part: Part): HTMLElement | undefined => {
      if (part.kind !== "section") return pool.use(part, () => textPane(part, body));
      const placed = findPlaced(report, part.cell);
      return placed && !root.hidden && parts.includes(placed) ? showSection(placed) : undefined;
    };
    setText(title, report.notebook.title);
    drawPreface(report);
    const bodyElements = [undefined, ...body.parts].flatMap((part) => decorate(part, part && showPart(part), report));
    const others = root.hidden ? [] : unplaced.filter(({ controls }) => controls.length > 0).map(showSection);
    pool.sweep();
    keepChildren(otherSections, others);
    // Analysis has the title in its bar.
    keepChildren(root, [
      ...(root.hidden ? [] : [title]),
      opening,
      preface,
      ...bodyElements,
      closing,
      ...(others.length > 0 ? [appendix] : []),
    ]);
  }

  scheduler.add({ element: root, cells: () => [], draw });
  return { element: root, opening, closing };
}

export interface DocumentView {
  readonly element: HTMLElement;
  /** The place under the title, for the report's summary and contents. */
  readonly opening: HTMLElement;
  /** The place after the last section, for the checks. */
  readonly closing: HTMLElement;
}
