import { isPlainObject } from "../common/equal.js";
import type { Note, Notice } from "../common/notes.js";
import { childAt } from "../common/paths.js";
import { countOf, suggest } from "../common/words.js";
import { describeAbsence } from "./cell.js";
import type { Report, Section } from "./report.js";

export interface CellNote extends Notice {
  /** A stable name for the kind of note. */
  readonly code: Note["code"];
  readonly cell: string;
}

type Lookup = { readonly value: unknown } | { readonly problem: string };

export function collectResults({ sections }: Report): Record<string, unknown> {
  return Object.fromEntries(sections.flatMap(({ cell, result }) => (result === undefined ? [] : [[cell.id, result]])));
}

export function collectCellNotes({ sections }: Report): CellNote[] {
  return sections.flatMap(({ cell, notes }) =>
    notes.map(({ level, code, message }) => ({ level, cell: cell.id, code, message })),
  );
}

/** The section whose result a dotted path leads into. */
export function sectionAt({ sections }: Report, path: string): Section | undefined {
  return sections.find(({ cell }) => cell.id === path.split(".")[0]);
}

/** The result at a dotted path. Anything under a null is null; a path that names nothing is a problem. */
export function lookUp(report: Report, path: string): Lookup {
  const [cellName = "", ...steps] = path.split(".");
  const section = sectionAt(report, path);
  if (!section)
    return {
      problem: `There is no cell "${cellName}". ${suggest(
        cellName,
        report.notebook.cells.map(({ id }) => id),
      )}`,
    };
  if (section.result === undefined) return { problem: describeAbsence(section.cell) };
  let value: unknown = section.result;
  for (const [depth, step] of steps.entries()) {
    if (value === null) break;
    const child = childAt(value, step);
    if (child === undefined) {
      return {
        problem: `${[cellName, ...steps.slice(0, depth)].join(".")} has no "${step}". ${describeChildren(value, step)}`,
      };
    }
    value = child;
  }
  return { value };
}

function describeChildren(parent: unknown, step: string): string {
  if (Array.isArray(parent)) return `It is a list of ${countOf(parent.length, "item")}, with positions from 0.`;
  return isPlainObject(parent) ? suggest(step, Object.keys(parent)) : "It is a single value.";
}
