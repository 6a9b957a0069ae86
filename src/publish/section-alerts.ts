import { isOpen, listDoubts } from "../../cells/overview/checks/doubts.js";
import { CHECK_TITLES } from "../../cells/overview/checks/titles.js";
import { unique } from "../common/lists.js";
import { countOf, firstSentences } from "../common/words.js";
import type { Cell } from "../notebook/cell.js";
import type { PlacedSection } from "../notebook/outline.js";
import type { Report } from "../notebook/report.js";
import { noteElement } from "../report/html/blocks.js";
import { element } from "../report/html/dom.js";
import { doubtElement, statusClass } from "./checks-part.js";
import { inPlainWords } from "./plain-advice.js";

/** Draws what stands above a section's blocks: its failure, and one line that opens to its doubts. */
export function alertElements({ cell, alerts }: PlacedSection, report: Report): HTMLElement[] {
  const errors = alerts.flatMap((note) => {
    if (note.level === "warning") return [];
    // The section at fault gives the cause.
    return note.code === "waiting"
      ? element("p", { class: "note info waits" }, firstSentences(note.message).replace(/ \(\w+\),/, ","))
      : noteElement({ ...note, message: inPlainWords(note.message) });
  });
  return [...errors, ...doubtsLine(report, cell)];
}

function doubtsLine(report: Report, cell: Cell): HTMLElement[] {
  const doubts = listDoubts(report).filter((doubt) => doubt.cell === cell);
  if (doubts.length === 0) return [];
  const open = doubts.filter(isOpen);
  const accepted = doubts.filter(({ reason }) => reason !== undefined);
  const [named, mark, words] =
    open.length > 0
      ? [open, statusClass("doubtful"), countOf(open.length, "doubt")]
      : accepted.length > 0
        ? [accepted, statusClass("doubtful", true), countOf(accepted.length, "accepted doubt")]
        : [doubts, statusClass("untested"), countOf(doubts.length, "caution")];
  const titles = unique(named.map(({ subject }) => CHECK_TITLES[subject])).join("; ");
  const summary = element("summary", {}, element("span", { class: mark }), ` ${titles}: ${words}`);
  return [
    element(
      "details",
      // A cell whose code has not been run shows nothing else, so the reason must be in the open.
      { class: "doubts", open: doubts.some(({ code }) => code === "code-not-run") },
      summary,
      element("ul", { class: "doubt-list" }, ...doubts.map((doubt) => doubtElement(doubt))),
    ),
  ];
}
