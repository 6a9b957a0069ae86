import { Bookmark, HeadingLevel, type IRunOptions, Paragraph, SimpleField, TextRun } from "docx";
import type { Notice } from "../../common/notes.js";
import { NOTE_LABELS } from "../../report/blocks.js";
import { printable } from "../../report/text/layout.js";

/** Makes a run of text without control characters, which a data file can hold and XML cannot. */
export function textRun(text: string, options: IRunOptions = {}): TextRun {
  return new TextRun({ ...options, text: printable(text) });
}

const LEVELS = [
  HeadingLevel.HEADING_1,
  HeadingLevel.HEADING_2,
  HeadingLevel.HEADING_3,
  HeadingLevel.HEADING_4,
  HeadingLevel.HEADING_5,
];

/** The page's second level is Word's first, since the title is no heading there. */
export function headingLevel(level: number): (typeof LEVELS)[number] {
  return LEVELS[Math.max(0, level - 2)] ?? HeadingLevel.HEADING_5;
}

export function wordHeading(text: string, level: number): Paragraph {
  return new Paragraph({ heading: headingLevel(level), children: [textRun(text)] });
}

export function wordNote({ level, message }: Notice): Paragraph {
  return new Paragraph({
    style: level === "info" ? "Footnote" : "Warning",
    children: [textRun(`${NOTE_LABELS[level]}. `, { bold: true }), textRun(message)],
  });
}

export function bookmarkId(label: string): string {
  return label.replace(" ", "_");
}

/** Makes a caption numbered by a field, as Word's own are, so that a list of tables can be inserted. */
export function wordCaption(label: string, text: string, keepNext: boolean): Paragraph {
  const [word = "", number = ""] = label.split(" ");
  const numbered = new Bookmark({
    id: bookmarkId(label),
    children: [textRun(`${word} `), new SimpleField(`SEQ ${word} \\* ARABIC`, number)],
  });
  return new Paragraph({ style: "Caption", keepNext, children: [numbered, textRun(`.–${text}`)] });
}
