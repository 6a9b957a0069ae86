import {
  AlignmentType,
  Document,
  Footer,
  HeadingLevel,
  ImageRun,
  LevelFormat,
  Packer,
  PageNumber,
  Paragraph,
  type Table,
  TextRun,
} from "docx";
import { strFromU8, strToU8, unzipSync } from "fflate/browser";
import { describeAccepted } from "../../../cells/overview/checks/doubts.js";
import { ACCEPTED_HEADING } from "../../../cells/overview/checks/titles.js";
import { STEP_LABELS } from "../../notebook/lesson.js";
import {
  type Outline,
  outlineReport,
  type PlacedSection,
  UNSEEN_HEADING,
  unseenNotes,
} from "../../notebook/outline.js";
import { quote } from "../../notebook/quote.js";
import type { Report } from "../../notebook/report.js";
import type { Block, Drawing, Figure } from "../../report/blocks.js";
import { entryText } from "../../report/format.js";
import { boundaryDrawing } from "../../report/html/boundary-drawing.js";
import { drawFigure } from "../../report/html/figure.js";
import { type Picture, standaloneSvg } from "../../report/html/standalone-svg.js";
import type { Token } from "../../report/markdown.js";
import { printable } from "../../report/text/layout.js";
import { zipReproducibly } from "../archive.js";
import { assumptionRows } from "../assumption-rows.js";
import { describeOpening } from "../opening.js";
import { RELEASE } from "../release.js";
import { codeLines, NUMBERED_LIST, wordEquation, wordProse } from "./prose.js";
import { WORD_STYLES } from "./styles.js";
import { textRun, wordCaption, wordHeading, wordNote } from "./text.js";
import { wordTables } from "./wide-table.js";

/** A figure is drawn at the first width, in pixels, and scaled to the second, which is six and a half inches. */
const [DRAWN_WIDTH, PAGE_WIDTH] = [680, 624];

const DEFAULTS_TO_LIST = ["alpha", "confidence", "interval", "seed"];

type Content = Paragraph | Table;

/** Builds the Word document. `rasterise` makes the PNG that a program shows if it cannot draw SVG. */
export async function wordDocument(report: Report, rasterise: (picture: Picture) => Uint8Array): Promise<Uint8Array> {
  const outline = outlineReport(report);
  const prose = (tokens: readonly Token[]): Content[] => wordProse(tokens, (content) => quote(report, content));
  const bullet = (text: string): Paragraph => new Paragraph({ bullet: { level: 0 }, children: [textRun(text)] });

  const picture = (figure: Figure | Drawing, label = ""): Content[] => {
    const { svg, ...size } = standaloneSvg(drawFigure(figure, DRAWN_WIDTH));
    const drawn = { ...size, svg: printable(svg) };
    const image = new ImageRun({
      type: "svg",
      data: strToU8(drawn.svg),
      fallback: { type: "png", data: rasterise(drawn) },
      transformation: { width: PAGE_WIDTH, height: Math.round((PAGE_WIDTH * drawn.height) / drawn.width) },
      altText: { name: label, title: label, description: printable(figure.caption) },
    });
    return [
      new Paragraph({ keepNext: true, spacing: { before: 200 }, children: [image] }),
      wordCaption(label, figure.caption, false),
    ];
  };
  const blockContent = (block: Block, level: number): Content[] => {
    switch (block.kind) {
      case "heading":
        return [wordHeading(block.text, level + 1)];
      case "prose":
        return [
          new Paragraph({ style: "BodyText", children: [textRun(block.content.map(entryText).join("").trim())] }),
        ];
      case "list":
        return block.items.map(bullet);
      case "equation":
        return [wordEquation(block.tex)];
      case "table":
        return [
          wordCaption(outline.labels.get(block) ?? "", block.caption, true),
          ...wordTables(block, outline.labels.get(block)),
          new Paragraph({ style: "Footnote", children: [textRun(block.footnote ?? "")] }),
        ];
      case "figure":
        return picture(block, outline.labels.get(block));
    }
  };
  const sectionContent = ({ cell, level, controls, alerts, blocks, remarks }: PlacedSection): Content[] => [
    ...(level === null ? [] : [wordHeading(cell.title, level)]),
    ...controls.flatMap((control) =>
      control.kind === "boundaries" ? picture(boundaryDrawing(control), outline.labels.get(control)) : [],
    ),
    ...alerts.map(wordNote),
    ...blocks.flatMap((block) => blockContent(block, level ?? 2)),
    ...remarks.map(wordNote),
  ];
  const body = outline.parts.flatMap((part) => {
    if (part.kind !== "step") return part.kind === "section" ? sectionContent(part) : prose(part.tokens);
    return [
      wordHeading(STEP_LABELS[part.name], 3),
      ...[part, ...part.choices].flatMap(({ tokens }) => prose(tokens)),
      ...part.goals.map(({ text }) => bullet(text)),
    ];
  });

  const title = printable(report.notebook.title);
  const { byline, standing } = describeOpening(report);
  const levels = [0, 1, 2, 3].map((level) => ({
    level,
    format: LevelFormat.DECIMAL,
    text: `%${level + 1}.`,
    style: { paragraph: { indent: { left: 720 * (level + 1), hanging: 360 } } },
  }));
  const pageNumber = new Paragraph({
    alignment: AlignmentType.CENTER,
    children: [new TextRun({ children: [PageNumber.CURRENT] })],
  });
  const document = new Document({
    title,
    creator: "",
    styles: WORD_STYLES,
    numbering: { config: [{ reference: NUMBERED_LIST, levels }] },
    sections: [
      {
        properties: { page: { size: { width: 12_240, height: 15_840 } } },
        footers: { default: new Footer({ children: [pageNumber] }) },
        children: [
          new Paragraph({ heading: HeadingLevel.TITLE, children: [textRun(title)] }),
          ...byline.map((line) => new Paragraph({ style: "Byline", children: [textRun(line)] })),
          ...standing.map((text) => new Paragraph({ style: "BodyText", children: [textRun(text)] })),
          ...body,
          ...appendices(report, outline),
        ],
      },
    ],
  });
  return tidied(await Packer.toBuffer(document));
}

function appendices(report: Report, outline: Outline): Content[] {
  const { notebook } = report;
  const accepted = describeAccepted(report).map(
    (text) => new Paragraph({ style: "BodyText", children: [textRun(text)] }),
  );
  const unseen = unseenNotes(outline).map(wordNote);
  const rows = assumptionRows(notebook).filter(({ path, isDefault }) =>
    isDefault ? DEFAULTS_TO_LIST.includes(path) : !/^(data|title|format|study(\..*)?)$/.test(path),
  );
  return [
    ...(unseen.length > 0 ? [wordHeading(UNSEEN_HEADING, 2), ...unseen] : []),
    ...(accepted.length > 0 ? [wordHeading(ACCEPTED_HEADING, 2), ...accepted] : []),
    wordHeading("Appendix: assumptions", 2),
    new Paragraph({
      style: "BodyText",
      keepNext: true,
      children: [
        textRun(
          `Escapement ${RELEASE.version} computed this report under these assumptions, and its defaults for the rest.`,
        ),
      ],
    }),
    ...wordTables({
      columns: [{ label: "Key" }, { label: "Value", words: true }],
      rows: rows.map(({ path, value }) => [path, value]),
    }),
    ...notebook.definitions.flatMap(({ name, code }) => [wordHeading(`The code of ${name}`, 3), ...codeLines(code)]),
  ];
}

/**
 * Removes the times with which the library stamps a document, so that two builds are identical, and replaces the
 * characters that XML forbids, which the library lets through.
 */
function tidied(bytes: Uint8Array): Uint8Array {
  const files = Object.entries(unzipSync(bytes)).filter(([name]) => !name.endsWith("/"));
  const tidy = (xml: Uint8Array): Uint8Array =>
    strToU8(printable(strFromU8(xml).replace(/<dcterms:(created|modified).*?<\/dcterms:\1>|\r/g, "")));
  return zipReproducibly(
    Object.fromEntries(files.map(([name, content]) => [name, /\.(xml|rels)$/.test(name) ? tidy(content) : content])),
  );
}
