import type { Body, Part } from "../../notebook/body.js";
import { outlineReport, type PlacedSection } from "../../notebook/outline.js";
import { proseNotes } from "../../notebook/quote.js";
import type { Report } from "../../notebook/report.js";
import { changesTable } from "../../publish/changes-table.js";
import { noteElement } from "../../report/html/blocks.js";
import { element, keepChildren } from "../../report/html/dom.js";
import type { Editor } from "../state/editor.js";
import { clearHighlights } from "./changed-numbers.js";
import { type PartView, proseView } from "./prose-view.js";
import { type SectionView, sectionView } from "./section-view.js";
import { stepViews } from "./step-view.js";

interface DocumentView {
  readonly element: HTMLElement;
  visibleContent(): VisibleContent;
  /** Redraws the report. With `only`, just that content is redrawn and the rest is left as it was. */
  update(report: Report, only?: VisibleContent): void;
}

/** The parts of the page that are on the screen, and the cells that they show or quote. */
export interface VisibleContent {
  readonly parts: ReadonlySet<Element>;
  readonly cells: ReadonlySet<string>;
}

/**
 * Gives the elements that stand in the page for a part of the body. `shown` is the part's element, if it has one.
 * `part` is undefined for the top of the page.
 */
export type Decorator = (part: Part | undefined, shown: HTMLElement | undefined, report: Report) => HTMLElement[];

/** Shows the report itself: the author's prose with the sections in their places. */
export function documentView(editor: Editor, decorate: Decorator = (_, shown) => (shown ? [shown] : [])): DocumentView {
  const title = element("h1");
  const preface = element("div", { class: "prose" });
  const appendix = element("h2", { class: "prose" }, "Other assumptions and warnings");
  const root = element("main", {}, title, preface);
  const sections = new Map<string, SectionView>();
  let cached: { body: Body; views: Map<Part, PartView> } | undefined;
  let width = 0;
  let lastReport: Report | undefined;
  let isFullyDrawn = true;

  function partViews(body: Body): Map<Part, PartView> {
    if (cached?.body === body) return cached.views;
    const stepView = stepViews(editor);
    const views = body.parts.flatMap((part) =>
      part.kind === "section" ? [] : [[part, part.kind === "step" ? stepView(part) : proseView(part.tokens)] as const],
    );
    cached = { body, views: new Map<Part, PartView>(views) };
    return cached.views;
  }

  function visibleContent(): VisibleContent {
    const isOnScreen = (part: Element): boolean => {
      const { top, bottom } = part.getBoundingClientRect();
      return bottom > 0 && top < innerHeight;
    };
    const parts = [...root.children].filter(isOnScreen);
    const blocks = parts.flatMap((part) => [...part.querySelectorAll(".results > *")].filter(isOnScreen));
    const quoted = parts.flatMap((part) =>
      [...part.querySelectorAll("[data-quote][data-value]")].map(
        (span) => span.getAttribute("data-value")?.split(".")[0] ?? "",
      ),
    );
    return {
      parts: new Set([...parts, ...blocks]),
      cells: new Set([...parts.map(({ id }) => id.replace("section-", "")), ...quoted]),
    };
  }

  function update(report: Report, only?: VisibleContent): void {
    lastReport = report;
    if (only && isFullyDrawn) clearHighlights(root);
    isFullyDrawn = !only;
    const needsUpdate = (shown: HTMLElement): boolean => !only || only.parts.has(shown) || !shown.isConnected;
    width ||= preface.clientWidth;
    const { body } = report.notebook;
    const { parts, unplaced, labels } = outlineReport(report);
    const showSection = (placed: PlacedSection): HTMLElement => {
      const key = [placed.cell.id, placed.level, placed.isHidden].join();
      const view = sections.get(key) ?? sectionView(placed, editor);
      sections.set(key, view);
      if (needsUpdate(view.element)) view.update(placed, labels, width, only?.parts);
      return view.element;
    };
    const showPart = (part: Part): HTMLElement | undefined => {
      if (part.kind !== "section") {
        const view = partViews(body).get(part);
        if (view && needsUpdate(view.element)) view.update(report, width);
        return view?.element;
      }
      const placed = parts.find(
        (other): other is PlacedSection => other.kind === "section" && other.cell === part.cell,
      );
      return placed && showSection(placed);
    };

    if (title.textContent !== report.notebook.title) title.textContent = report.notebook.title;
    const changes = editor.changes();
    if (!only)
      preface.replaceChildren(
        ...proseNotes(report).map(noteElement),
        ...(changes.length > 0
          ? [
              element(
                "div",
                { class: "print-only" },
                changesTable(changes, "These assumptions differ from the notebook."),
              ),
            ]
          : []),
      );
    const bodyElements = [undefined, ...body.parts].flatMap((part) => decorate(part, part && showPart(part), report));
    const rest = unplaced.filter(({ controls, alerts }) => controls.length + alerts.length > 0).map(showSection);
    keepChildren(root, [title, preface, ...bodyElements, ...(rest.length > 0 ? [appendix, ...rest] : [])]);
  }

  new ResizeObserver(() => {
    if (preface.clientWidth === width || preface.clientWidth === 0) return;
    width = preface.clientWidth;
    if (lastReport) update(lastReport);
  }).observe(preface);
  return { element: root, visibleContent, update };
}
