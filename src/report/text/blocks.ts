import type { Notice } from "../../common/notes.js";
import { type Block, type Labels, NOTE_LABELS } from "../blocks.js";
import { entryText } from "../format.js";
import { alignTable, heading, wrap } from "./layout.js";

/** Writes a block as a paragraph of plain text. Figures are left out, since their numbers are all in the tables. */
export function blockText(block: Block, labels: Labels): string {
  switch (block.kind) {
    case "heading":
      return heading(block.text, 3);
    case "prose":
      return wrap(block.content.map(entryText).join(""));
    case "list":
      return block.items.map((item) => wrap(item, "- ")).join("\n");
    case "equation":
      return `    ${block.tex}`;
    case "table":
      return [wrap(`${labels.get(block)}. ${block.caption}`), alignTable(block), wrap(block.footnote ?? "")]
        .filter(Boolean)
        .join("\n");
    case "figure":
      return "";
  }
}

export function noteText({ level, message }: Notice): string {
  return wrap(message, `${NOTE_LABELS[level]}: `);
}
