import { describeAccepted } from "../../cells/overview/checks/doubts.js";
import { ACCEPTED_HEADING } from "../../cells/overview/checks/titles.js";
import { type LessonStep, STEP_LABELS } from "../notebook/lesson.js";
import { outlineReport, type PlacedSection, UNSEEN_HEADING, unseenNotes } from "../notebook/outline.js";
import { quote } from "../notebook/quote.js";
import type { Report } from "../notebook/report.js";
import { describeOpening } from "../publish/opening.js";
import type { Token } from "../report/markdown.js";
import { blockText, noteText } from "../report/text/blocks.js";
import { heading, wrap } from "../report/text/layout.js";
import { markdownText } from "../report/text/markdown.js";

export function reportText(report: Report): string {
  const outline = outlineReport(report);
  const proseText = (tokens: readonly Token[]): string[] =>
    markdownText(tokens, (content) => quote(report, content).text);
  const sectionText = ({ cell, level, section, alerts, blocks, remarks }: PlacedSection): string[] =>
    section.result === undefined
      ? remarks.map(({ message }) => wrap(message))
      : [
          level === null ? "" : heading(cell.title, level),
          ...alerts.map(noteText),
          ...blocks.map((block) => blockText(block, outline.labels)),
          ...remarks.map(noteText),
        ];
  const stepText = ({ name, tokens, choices, goals }: LessonStep): string[] => [
    heading(STEP_LABELS[name], 3),
    ...proseText(tokens),
    ...[...choices.flatMap((choice) => proseText(choice.tokens)), ...goals.map(({ text }) => text)].map((item) =>
      wrap(item, "- "),
    ),
  ];
  const body = outline.parts.flatMap((part) =>
    part.kind === "section" ? sectionText(part) : part.kind === "step" ? stepText(part) : proseText(part.tokens),
  );
  const unseen = unseenNotes(outline).map(noteText);
  const accepted = describeAccepted(report).map((text) => wrap(text));
  const appendix = [
    ...(unseen.length > 0 ? [heading(UNSEEN_HEADING, 2), ...unseen] : []),
    ...(accepted.length > 0 ? [heading(ACCEPTED_HEADING, 2), ...accepted] : []),
  ];
  const { byline, standing } = describeOpening(report);
  const opening = [byline.map((line) => wrap(line)).join("\n"), ...standing.map((text) => wrap(text))];
  return [heading(report.notebook.title, 1), ...opening, ...body, ...appendix].filter(Boolean).join("\n\n");
}
