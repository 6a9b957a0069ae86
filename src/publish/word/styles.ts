import { AlignmentType, BorderStyle, type IStylesOptions } from "docx";

const FONT = "Times New Roman";

const heading = (size: number, before: number, more = {}) => ({
  run: { font: FONT, size, bold: true, color: "000000", ...more },
  paragraph: { keepNext: true, spacing: { before, after: 120 } },
});

/** Sizes are in half points, and spaces in twentieths of a point. */
export const WORD_STYLES: IStylesOptions = {
  default: {
    document: { run: { font: FONT, size: 22 } },
    title: {
      run: { font: FONT, size: 36, bold: true },
      paragraph: { alignment: AlignmentType.CENTER, spacing: { after: 360 } },
    },
    heading1: heading(26, 360, { allCaps: true }),
    heading2: heading(24, 280),
    heading3: heading(22, 240, { italics: true }),
    heading4: heading(22, 200),
    heading5: heading(22, 200),
    listParagraph: { paragraph: { spacing: { after: 80 } } },
  },
  paragraphStyles: [
    {
      id: "Byline",
      name: "Byline",
      run: { size: 24 },
      paragraph: { alignment: AlignmentType.CENTER, contextualSpacing: true, spacing: { after: 360 } },
    },
    { id: "BodyText", name: "Body Text", paragraph: { spacing: { before: 120, after: 120 } } },
    {
      id: "Caption",
      name: "caption",
      run: { size: 20 },
      paragraph: { keepLines: true, spacing: { before: 200, after: 100 } },
    },
    { id: "TableText", name: "Table Text", run: { size: 20 }, paragraph: { spacing: { before: 20, after: 20 } } },
    { id: "Footnote", name: "Table Note", run: { size: 18 }, paragraph: { spacing: { before: 60, after: 100 } } },
    {
      id: "Warning",
      name: "Warning",
      run: { size: 20 },
      paragraph: {
        spacing: { before: 120, after: 120 },
        indent: { left: 200 },
        border: { left: { style: BorderStyle.SINGLE, size: 18, color: "7D5200", space: 8 } },
      },
    },
  ],
  characterStyles: [{ id: "Code", name: "Code", run: { font: "Courier New", size: 18 } }],
};
