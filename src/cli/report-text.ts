import type { Placement } from "../notebook/body.js";
import type { Report } from "../notebook/report.js";
import { describeAbsence, quote, unplacedSections } from "../notebook/results.js";
import { blockText, noteText } from "../report/text/blocks.js";
import { heading, wrap } from "../report/text/layout.js";
import { markdownText } from "../report/text/markdown.js";

export function reportText(report: Report): string {
  let tables = 0;
  const sectionText = ({ cell, level, named }: Placement): string[] => {
    const section = report.sections.find((candidate) => candidate.cell === cell);
    if (section?.result === undefined) return named ? [wrap(describeAbsence(cell))] : [];
    return [
      level === null ? "" : heading(cell.title, level),
      ...section.notes.filter(({ level }) => level !== "info").map(noteText),
      ...section.blocks().map((block) => blockText(block, () => ++tables)),
      ...section.notes.filter(({ level }) => level === "info").map(noteText),
    ];
  };
  const body = report.notebook.body.parts.flatMap((part) =>
    part.kind === "section" ? sectionText(part) : markdownText(part.tokens, (content) => quote(report, content).text),
  );
  const unseen = unplacedSections(report).flatMap(({ cell, notes }) =>
    notes
      .filter(({ level }) => level !== "info")
      .map(({ level, message }) => noteText({ level, message: `(${cell.title}) ${message}` })),
  );
  const appendix = unseen.length > 0 ? [heading("From sections not shown", 2), ...unseen] : [];
  return [heading(report.notebook.title, 1), ...body, ...appendix].filter(Boolean).join("\n\n");
}
