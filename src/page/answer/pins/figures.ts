import type { Report, Section } from "../../../notebook/report.js";
import type { Drawing, Figure, Table } from "../../../report/blocks.js";
import type { BoundaryControl } from "../../../report/controls.js";
import type { FigurePin } from "./pin.js";

export type Exhibit = BoundaryControl | Table | Figure | Drawing;

/** Lists a section's charts of boundaries, figures and tables. */
export function exhibitsOf(section: Section): Exhibit[] {
  return [
    ...section.controls().filter((control) => control.kind === "boundaries"),
    ...section.blocks().filter((block) => block.kind === "table" || block.kind === "figure"),
  ];
}

export function firstSentence(caption: string): string {
  return caption.trim().replace(/\.( [A-Z].*)?$/s, "");
}

/** A caption may quote a number, or gain a sentence, and still be of the same figure. */
function gistOf(caption: string): string {
  return firstSentence(caption).replace(/\d[\d,.]*/g, "#");
}

export function locateFigure({ sections }: Report, { cell, caption }: FigurePin): Exhibit | undefined {
  const section = sections.find((candidate) => candidate.cell.id === cell);
  const exhibits = section ? exhibitsOf(section) : [];
  const alike = exhibits.filter((exhibit) => gistOf(exhibit.caption) === gistOf(caption));
  return alike.length === 1 ? alike[0] : alike.find((exhibit) => exhibit.caption === caption);
}

/** Pins the figure that has a caption. Sections may share a caption, so the one that it was seen in comes first. */
export function pinFigure(report: Report, caption: string, seenIn: string | undefined): FigurePin | undefined {
  const cells = [...(seenIn ? [seenIn] : []), ...report.sections.map(({ cell }) => cell.id)];
  return cells.map((cell): FigurePin => ({ kind: "figure", cell, caption })).find((pin) => locateFigure(report, pin));
}
