import { type LessonStep, STEP_LABELS } from "../notebook/lesson.js";
import { numberedItems, outlineReport, type PlacedSection } from "../notebook/outline.js";
import { proseNotes } from "../notebook/quote.js";
import type { Report } from "../notebook/report.js";
import { noteElement } from "../report/html/blocks.js";
import { boundaryDrawing } from "../report/html/boundary-drawing.js";
import { numberCaptions } from "../report/html/captions.js";
import { element } from "../report/html/dom.js";
import { figureElement } from "../report/html/figure.js";
import { markdownElement } from "../report/html/markdown.js";
import { checksPart } from "./checks-part.js";
import { fillQuotations } from "./quotations.js";
import { sectionContent, sectionElement } from "./section-content.js";
import { drawOpening } from "./summary/index.js";

/** The width of the text column, in pixels. */
const TEXT_WIDTH = 704;

/** Draws the report as it reads without scripts. The live page replaces this view when it starts. */
export function staticView(report: Report): HTMLElement {
  const outline = outlineReport(report);
  const staticSection = (placed: PlacedSection): HTMLElement => {
    const charts = placed.controls
      .filter((control) => control.kind === "boundaries")
      .map((control) => figureElement(boundaryDrawing(control), TEXT_WIDTH));
    const results = element("div", { class: "results" }, ...sectionContent(placed, report, TEXT_WIDTH));
    const section = sectionElement(placed, element("div", { class: "content" }, ...charts, results));
    numberCaptions(
      section,
      numberedItems(placed).map((item) => outline.labels.get(item)),
    );
    return section;
  };
  const opening = element("div");
  drawOpening(opening, report);
  const main = element(
    "main",
    { "data-still": true },
    element("h1", {}, report.notebook.title),
    opening,
    element("div", { class: "prose" }, ...proseNotes(report).map(noteElement)),
    ...outline.parts.map((part) =>
      part.kind === "section"
        ? staticSection(part)
        : part.kind === "step"
          ? staticStep(part)
          : markdownElement(part.tokens),
    ),
    checksPart(report),
  );
  fillQuotations(main, report);
  return main;
}

function staticStep({ name, tokens, choices, goals }: LessonStep): HTMLElement {
  const items = [...choices.map((choice) => markdownElement(choice.tokens, "span")), ...goals.map(({ text }) => text)];
  const content = [
    markdownElement(tokens),
    items.length > 0 && element("ul", {}, ...items.map((item) => element("li", {}, item))),
  ];
  return name === "reveal"
    ? element("details", { class: "step" }, element("summary", { class: "step-name" }, STEP_LABELS[name]), ...content)
    : element("div", { class: "step" }, element("p", { class: "step-name" }, STEP_LABELS[name]), ...content);
}
