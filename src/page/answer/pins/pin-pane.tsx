import { render } from "preact";
import { nameOfResult } from "../../../../cells/overview/explanations/names.js";
import { resultAt } from "../../../../cells/overview/explanations/paths.js";
import { childAt } from "../../../common/paths.js";
import type { Cell } from "../../../notebook/cell.js";
import type { Report } from "../../../notebook/report.js";
import { blockOrFault } from "../../../publish/section-content.js";
import { ResultValue } from "../../../publish/summary/result-value.js";
import { boundaryDrawing } from "../../../report/html/boundary-drawing.js";
import { button, element } from "../../../report/html/dom.js";
import { morphChildren } from "../../../report/html/morph.js";
import { highlightChanges } from "../../report/changed-numbers.js";
import type { Frame, Pane } from "../../state/pane.js";
import { ChangeMark, findChange } from "../change.js";
import { type Exhibit, firstSentence, locateFigure } from "./figures.js";
import { locateNumber, styleOf } from "./numbers.js";
import type { FigurePin, NumberPin, Pin } from "./pin.js";

/** Figures are laid out for a phone at the narrowest, so each is drawn this wide and shrunk a little to the rail. */
const FIGURE_WIDTH = 330;

/** Draws a pin into its body, and gives its present name, or undefined if the report no longer has it. */
type Painter = (frame: Frame) => string | undefined;

function numberAt(report: Report, path: string | undefined): number | undefined {
  const result = path && resultAt(report, path);
  const value = childAt(result, "value") ?? result;
  return typeof value === "number" ? value : undefined;
}

function numberPainter(pin: NumberPin, body: HTMLElement): Painter {
  return ({ report, saved, savedName }) => {
    const path = locateNumber(report, pin);
    if (!path) return undefined;
    const of = styleOf(path);
    const change = findChange(of, numberAt(report, path), numberAt(saved, locateNumber(saved, pin)), savedName);
    render(
      <p>
        <ResultValue report={report} of={of} watch={pin.name} /> <ChangeMark change={change} />
      </p>,
      body,
    );
    return nameOfResult(report, path);
  };
}

function figurePainter(pin: FigurePin, body: HTMLElement): Painter {
  let drawn: Exhibit | undefined;
  return ({ report, isDragging }) => {
    const exhibit = locateFigure(report, pin);
    if (exhibit && exhibit !== drawn) {
      const fresh = blockOrFault(
        exhibit.kind === "boundaries" ? boundaryDrawing(exhibit) : exhibit,
        FIGURE_WIDTH,
        null,
      );
      for (const words of fresh.querySelectorAll(".caption, .footnote")) words.remove();
      if (isDragging) morphChildren(body, [fresh]);
      else body.replaceChildren(fresh);
      drawn = exhibit;
    }
    return exhibit && firstSentence(exhibit.caption);
  };
}

const REASONS = {
  pending: "Computing.",
  failed: "Its step has no result.",
  absent: "The report no longer has this.",
  done: "The report no longer has this.",
};

/** Shows one pin. It declares its own cell, so that it keeps up with a drag while it is in view. */
export function pinPane(pin: Pin, cells: () => readonly Cell[], unpin: () => void): Pane {
  const [cellId, firstName] = pin.kind === "number" ? [pin.steps[0], pin.name] : [pin.cell, firstSentence(pin.caption)];
  const title = element("a", { href: `#section-${cellId}` }, firstName);
  const [body, absence] = [element("div", { class: "pin-body" }), element("p", { class: "pin-absence", hidden: true })];
  const close = button("×", unpin, { class: "unpin", "aria-label": `Unpin: ${firstName}` });
  const root = element("div", { class: "pin" }, element("p", { class: "pin-title" }, title, close), body, absence);
  const paint = pin.kind === "number" ? numberPainter(pin, body) : figurePainter(pin, body);
  const ownCells = (): Cell[] => cells().filter(({ id }) => id === cellId);

  function redraw(frame: Frame): void {
    const [cell] = ownCells();
    const { status } = cell ? frame.report.snapshot(cell) : ({ status: "absent" } as const);
    const name = status === "done" ? paint(frame) : undefined;
    if (name && title.textContent !== name) title.textContent = name;
    // While a slow cell computes, its last result stays, dimmed, so that the rail does not jump.
    const isKept = status === "pending" && body.hasChildNodes() && !body.hidden;
    body.hidden = !name && !isKept;
    absence.hidden = !body.hidden;
    if (body.hidden) absence.textContent = REASONS[status];
    body.classList.toggle("stale", isKept || (cell !== undefined && frame.isStale(cell)));
  }

  return {
    element: root,
    cells: ownCells,
    canWait: () => pin.kind === "figure",
    draw: (frame) => (frame.isDragging ? redraw(frame) : highlightChanges(body, () => redraw(frame))),
  };
}
