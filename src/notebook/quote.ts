import { joinFirstFew, normaliseName } from "../common/words.js";
import { formatResult } from "../report/format.js";
import { numberedItems, outlineReport } from "./outline.js";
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
  return quotation.kind === "result" ? { ...path, ...quoteResult(report, quotation) } : quoteLabel(report, quotation);
}

function quoteResult(report: Report, { path, style, place }: Quotation & { kind: "result" }): Quoted {
  const lookup = lookUp(report, path);
  if ("problem" in lookup) return { ...MISSING, problem: `${place}: {{ ${path} }} names no result. ${lookup.problem}` };
  if (lookup.value === null) return MISSING;
  const text = formatResult(path, lookup.value, style);
  if (text !== undefined) return { text, isMissing: false };
  const part = Object.keys(lookup.value ?? {})[0];
  return {
    ...MISSING,
    problem: `${place}: {{ ${path} }} is more than one value. Name a part of it, such as ${path}.${part}.`,
  };
}

function quoteLabel(report: Report, { kind, path, words, place }: Quotation & { kind: "table" | "figure" }): Quoted {
  const { parts, labels } = outlineReport(report);
  const placed = parts.find((part) => part.kind === "section" && part.cell.id === path);
  const candidates =
    placed?.kind === "section"
      ? numberedItems(placed).filter((item) => (item.kind === "table") === (kind === "table"))
      : [];
  const match = candidates.find((item) =>
    [item.caption, ...((item.kind === "boundaries" && item.otherCaptions) || [])].some((caption) =>
      normaliseName(caption).includes(normaliseName(words)),
    ),
  );
  const label = match && labels.get(match);
  if (label) return { text: label, label, isMissing: false };
  const missing = { text: `[no ${kind}]`, isMissing: true };
  if (sectionAt(report, path)?.result === null) return missing;
  const remedy = !placed
    ? `That section is not shown. Place it with ::: ${path}.`
    : candidates.length === 0
      ? "That section has none."
      : `No caption there has the words "${words}". It has ${joinFirstFew(candidates.map(({ caption }) => `"${caption}"`))}.`;
  return { ...missing, problem: `${place}: {{ ${kind}: ${path} }} names no ${kind}. ${remedy}` };
}

/** Faults in the quotations of the author's prose, and in the goals of a lesson. */
export function proseNotes(report: Report): CellNote[] {
  const { quotations, parts } = report.notebook.body;
  const goalProblems = parts
    .filter((part) => part.kind === "step")
    .flatMap(({ goals, place }) =>
      goals
        .map(({ path }) => lookUp(report, path))
        .map((lookup) => "problem" in lookup && `${place}: a goal names no result. ${lookup.problem}`),
    );
  return [...[...quotations.keys()].map((content) => quote(report, content).problem), ...goalProblems]
    .filter((problem) => typeof problem === "string")
    .map((message) => ({ level: "error", cell: "prose", code: "unresolved-quote", message }));
}
