import { isPlainObject } from "../common/equal.js";
import type { Note } from "../common/notes.js";
import { childOf } from "../common/paths.js";
import { countOf, suggest } from "../common/words.js";
import { formatResult } from "../report/format.js";
import type { Cell } from "./cell.js";
import type { Report, Section } from "./report.js";

export interface CellNote extends Note {
  readonly cell: string;
}

export type Lookup = { readonly value: unknown } | { readonly problem: string };

export function resultsOf({ sections }: Report): Record<string, unknown> {
  return Object.fromEntries(sections.flatMap(({ cell, result }) => (result === undefined ? [] : [[cell.id, result]])));
}

export function notesOf({ sections }: Report): CellNote[] {
  return sections.flatMap(({ cell, notes }) => notes.map(({ level, message }) => ({ level, cell: cell.id, message })));
}

export function describeAbsence({ title, needs }: Cell): string {
  return `"${title}" does not apply to this notebook. It needs ${needs}.`;
}

/** The section whose result a dotted path leads into. */
export function sectionAt({ sections }: Report, path: string): Section | undefined {
  return sections.find(({ cell }) => cell.id === path.split(".")[0]);
}

/** The result at a dotted path. Anything under a null is null; a path that names nothing is a problem. */
export function lookUp(report: Report, path: string): Lookup {
  const [name = "", ...steps] = path.split(".");
  const section = sectionAt(report, path);
  if (!section)
    return {
      problem: `There is no cell "${name}". ${suggest(
        name,
        report.notebook.cells.map(({ id }) => id),
      )}`,
    };
  if (section.result === undefined) return { problem: describeAbsence(section.cell) };
  let value: unknown = section.result;
  for (const [depth, step] of steps.entries()) {
    if (value === null) break;
    const child = childOf(value, step);
    if (child === undefined) {
      return {
        problem: `${[name, ...steps.slice(0, depth)].join(".")} has no "${step}". ${describeChildren(value, step)}`,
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

export interface Quoted {
  readonly text: string;
  readonly isMissing: boolean;
  /** What is wrong with the quotation itself. */
  readonly problem?: string;
}

/** The text that stands for `{{ PATH }}` in the author's prose. */
export function quote(report: Report, content: string): Quoted {
  const missing = { text: "[no result]", isMissing: true };
  const quotation = report.notebook.body.quotations.get(content);
  if (!quotation) return missing;
  const { path, style, place } = quotation;
  const found = lookUp(report, path);
  if ("problem" in found) return { ...missing, problem: `${place}: {{ ${path} }} names no result. ${found.problem}` };
  if (sectionAt(report, path)?.outcome.status === "pending") return { text: "[computing]", isMissing: false };
  if (found.value === null) return missing;
  const text = formatResult(path, found.value, style);
  if (text !== undefined) return { text, isMissing: false };
  const part = Object.keys(found.value ?? {})[0];
  return {
    ...missing,
    problem: `${place}: {{ ${path} }} is more than one value. Name a part of it, such as ${path}.${part}.`,
  };
}

/** Faults in the quotations of the author's prose. */
export function proseNotes(report: Report): CellNote[] {
  return [...report.notebook.body.quotations.keys()].flatMap((content): CellNote[] => {
    const { problem } = quote(report, content);
    return problem ? [{ level: "error", cell: "prose", message: problem }] : [];
  });
}

/** The cells that the body gives no place. They are still computed, and their warnings must still be seen. */
export function unplacedSections({ notebook, sections }: Report): Section[] {
  return sections.filter(
    ({ cell }) => !notebook.body.parts.some((part) => part.kind === "section" && part.cell === cell),
  );
}
