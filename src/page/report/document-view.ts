import type { Body, Part } from "../../notebook/body.js";
import { type Laid, outlineOf } from "../../notebook/outline.js";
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

export interface DocumentView {
  readonly element: HTMLElement;
  inView(): VisibleContent;
  /** With `only`, the rest of the page is left as it was. */
  update(report: Report, only?: VisibleContent): void;
}

/** The parts of the page that are on the screen, and the cells that they show or quote. */
export interface VisibleContent {
  readonly parts: ReadonlySet<Element>;
  readonly cells: ReadonlySet<string>;
}

/** What stands in the page for a part of the body, given its own element if it is shown. Without a part, for the top. */
export type Decorator = (part: Part | undefined, shown: HTMLElement | undefined, report: Report) => HTMLElement[];

/** The report itself: the author's prose with the sections in their places. */
export function documentView(editor: Editor, decorate: Decorator = (_, shown) => (shown ? [shown] : [])): DocumentView {
  const title = element("h1");
  const preface = element("div", { class: "prose" });
  const appendix = element("h2", { class: "prose" }, "Other assumptions and warnings");
  const root = element("main", {}, title, preface);
  const sections = new Map<string, SectionView>();
  let written: { body: Body; views: Map<Part, PartView> } | undefined;
  let width = 0;
  let last: Report | undefined;
  let isWhole = true;

  function viewsOf(body: Body): Map<Part, PartView> {
    if (written?.body === body) return written.views;
    const stepView = stepViews(editor);
    const views = body.parts.flatMap((part) =>
      part.kind === "section" ? [] : [[part, part.kind === "step" ? stepView(part) : proseView(part.tokens)] as const],
    );
    written = { body, views: new Map<Part, PartView>(views) };
    return written.views;
  }

  function inView(): VisibleContent {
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
    last = report;
    if (only && isWhole) clearHighlights(root);
    isWhole = !only;
    const isDue = (shown: HTMLElement): boolean => !only || only.parts.has(shown) || !shown.isConnected;
    width ||= preface.clientWidth;
    const { body } = report.notebook;
    const { parts, unplaced, labels } = outlineOf(report);
    const show = (laid: Laid): HTMLElement => {
      const key = [laid.cell.id, laid.level, laid.isHidden].join();
      const view = sections.get(key) ?? sectionView(laid, editor);
      sections.set(key, view);
      if (isDue(view.element)) view.update(laid, labels, width, only?.parts);
      return view.element;
    };
    const elementOf = (part: Part): HTMLElement | undefined => {
      if (part.kind !== "section") {
        const view = viewsOf(body).get(part);
        if (view && isDue(view.element)) view.update(report, width);
        return view?.element;
      }
      const laid = parts.find((other): other is Laid => other.kind === "section" && other.cell === part.cell);
      return laid && show(laid);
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
    const placed = [undefined, ...body.parts].flatMap((part) => decorate(part, part && elementOf(part), report));
    const rest = unplaced.filter(({ controls, alerts }) => controls.length + alerts.length > 0).map(show);
    keepChildren(root, [title, preface, ...placed, ...(rest.length > 0 ? [appendix, ...rest] : [])]);
  }

  new ResizeObserver(() => {
    if (preface.clientWidth === width || preface.clientWidth === 0) return;
    width = preface.clientWidth;
    if (last) update(last);
  }).observe(preface);
  return { element: root, inView, update };
}
