import { endOfBody, linesWithHeading, placesNoSection, textAt, withText } from "../../notebook/arrange.js";
import type { Body, Placement } from "../../notebook/body.js";
import type { Cell } from "../../notebook/cell.js";
import type { Notebook } from "../../notebook/notebook.js";
import { withBody } from "../../notebook/notebook.js";

function placementOf({ parts }: Body, cell: string): Placement | undefined {
  return parts.find((part): part is Placement => part.kind === "section" && part.cell.id === cell);
}

/** Gives each cell that the report would not show a heading and a line in the body, before Methods. */
export function withCellsPlaced(notebook: Notebook, cells: readonly Cell[]): Notebook {
  const { body } = notebook;
  // A section that is only implied would follow Methods.
  const unplaced = cells.filter(({ id }) => !placementOf(body, id)?.lines);
  if (body.isLesson || placesNoSection(body) || unplaced.length === 0) return notebook;
  const methods = placementOf(body, "methods");
  const [line] = methods?.lines ? linesWithHeading(body, methods) : endOfBody(body);
  // Methods that has no heading of the author's would otherwise fall under the new one.
  const isHeaded = !methods?.lines || methods.level === null;
  const text = unplaced.map(({ id, title }) => `${isHeaded ? `## ${title}\n\n` : ""}::: ${id}`).join("\n\n");
  return withBody(notebook, withText(body, [line, line], text));
}

/** Takes the lines of cells out of the body. A heading goes too if nothing else stands under it, and prose never does. */
export function withCellsUnplaced(notebook: Notebook, cells: readonly Cell[]): Notebook {
  return cells.reduce((edited, { id }) => {
    const { body } = edited;
    const part = placementOf(body, id);
    if (!part?.lines) return edited;
    const whole = linesWithHeading(body, part);
    const isBare = textAt(body, whole).split("\n").filter(Boolean).length === 2;
    return withBody(edited, withText(body, isBare ? whole : part.lines, ""));
  }, notebook);
}
