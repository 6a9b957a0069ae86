import { joinFirstFew, normaliseName } from "../common/words.js";
import { formatResult } from "../report/format.js";
import { numberedIn, outlineOf } from "./outline.js";
import type { Quotation } from "./quotation.js";
import type { Report } from "./report.js";
import { type CellNote, lookUp, sectionAt } from "./results.js";

export interface Quoted {
  readonly text: string;
  readonly isMissing: boolean;
  /** The path of a quoted result, or the label of a table or figure. */
  readonly path?: string;
  readonly label?: string;
  /** What is wrong with the quotation itself. */
  readonly problem?: string;
}

const MISSING = { text: "[no result]", isMissing: true };

/** The text that stands for `{{ … }}` in the author's prose. */
export function quote(report: Report, content: string, { quotations } = report.notebook.body): Quoted {
  const quotation = quotations.get(content);
  if (!quotation) return MISSING;
  const path = quotation.kind === "result" && { path: quotation.path };
  if (sectionAt(report, quotation.path)?.outcome.status === "pending")
    return { ...path, text: "[computing]", isMissing: false };
  return quotation.kind === "result" ? { ...path, ...quoteResult(report, quotation) } : refer(report, quotation);
}

function quoteResult(report: Report, { path, style, place }: Quotation & { kind: "result" }): Quoted {
  const found = lookUp(report, path);
  if ("problem" in found) return { ...MISSING, problem: `${place}: {{ ${path} }} names no result. ${found.problem}` };
  if (found.value === null) return MISSING;
  const text = formatResult(path, found.value, style);
  if (text !== undefined) return { text, isMissing: false };
  const part = Object.keys(found.value ?? {})[0];
  return {
    ...MISSING,
    problem: `${place}: {{ ${path} }} is more than one value. Name a part of it, such as ${path}.${part}.`,
  };
}

function refer(report: Report, { kind, path, words, place }: Quotation & { kind: "table" | "figure" }): Quoted {
  const { parts, labels } = outlineOf(report);
  const laid = parts.find((part) => part.kind === "section" && part.cell.id === path);
  const own =
    laid?.kind === "section" ? numberedIn(laid).filter((item) => (item.kind === "table") === (kind === "table")) : [];
  const found = own.find(({ caption }) => normaliseName(caption).includes(normaliseName(words)));
  const label = found && labels.get(found);
  if (label) return { text: label, label, isMissing: false };
  const missing = { text: `[no ${kind}]`, isMissing: true };
  if (sectionAt(report, path)?.result === null) return missing;
  const mend = !laid
    ? `That section is not shown. Place it with ::: ${path}.`
    : own.length === 0
      ? "That section has none."
      : `No caption there has the words "${words}". It has ${joinFirstFew(own.map(({ caption }) => `"${caption}"`))}.`;
  return { ...missing, problem: `${place}: {{ ${kind}: ${path} }} names no ${kind}. ${mend}` };
}

/** Faults in the quotations of the author's prose, and in the goals of a lesson. */
export function proseNotes(report: Report): CellNote[] {
  const { quotations, parts } = report.notebook.body;
  const ofGoals = parts
    .filter((part) => part.kind === "step")
    .flatMap(({ goals, place }) =>
      goals
        .map(({ path }) => lookUp(report, path))
        .map((found) => "problem" in found && `${place}: a goal names no result. ${found.problem}`),
    );
  return [...[...quotations.keys()].map((content) => quote(report, content).problem), ...ofGoals]
    .filter((problem) => typeof problem === "string")
    .map((message) => ({ level: "error", cell: "prose", message }));
}
