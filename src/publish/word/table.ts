import {
  AlignmentType,
  BorderStyle,
  Paragraph,
  Table,
  TableBorders,
  TableCell,
  TableLayoutType,
  TableRow,
  VerticalAlignTable,
  WidthType,
} from "docx";
import { at, sum } from "../../common/lists.js";
import type { Table as Block } from "../../report/blocks.js";
import { entryText } from "../../report/format.js";
import { textRun } from "./text.js";

// These widths are in twentieths of a point: a letter page less its margins, a cell's padding and a 10-point digit.
const TEXT_WIDTH = 9360;
const PADDING = 140;
const DIGIT_WIDTH = 104;

const [LONGEST_UNWRAPPED, MOST_KEPT_TOGETHER] = [45, 25];

const RULE = { style: BorderStyle.SINGLE, size: 6, color: "000000" };

/** The sizes of text, in half points. */
const [USUAL_SIZE, SMALLEST_SIZE] = [20, 11];

export type TableContent = Pick<Block, "columns" | "rows" | "totals">;

function longestWord(text: string): number {
  return Math.max(...text.split(" ").map(({ length }) => length));
}

function holdsWords({ columns }: TableContent, index: number): boolean {
  return index === 0 || at(columns, index).words === true;
}

function columnLengths({ columns, rows }: TableContent, measure: (text: string, index: number) => number): number[] {
  return columns.map(({ label }, index) =>
    Math.max(longestWord(label), ...rows.map((row) => measure(entryText(row[index] ?? ""), index))),
  );
}

/** The fewest letters that each column can be wrapped to. */
export function leastLengths(table: TableContent): number[] {
  return columnLengths(table, (text, index) =>
    holdsWords(table, index) ? Math.max(longestWord(text), Math.min(12, text.length)) : text.length,
  );
}

/** Whether columns of these lengths fit across the page in text of this size. */
export function fitsPage(lengths: readonly number[], size = SMALLEST_SIZE): boolean {
  return PADDING * lengths.length + (sum(lengths) * DIGIT_WIDTH * size) / USUAL_SIZE <= TEXT_WIDTH;
}

/** Builds a table ruled above, below and under its headings, as in agency reports. A wide table is set smaller. */
export function wordTable(table: TableContent): Table {
  const { columns, rows, totals = [] } = table;
  const isWords = (index: number): boolean => holdsWords(table, index);
  const minimumLengths = leastLengths(table);
  const preferredLengths = columnLengths(table, ({ length }) => Math.min(LONGEST_UNWRAPPED, length));
  const room = (TEXT_WIDTH - PADDING * columns.length) / DIGIT_WIDTH;
  const fontSize = Math.max(SMALLEST_SIZE, Math.floor(USUAL_SIZE * Math.min(1, room / sum(minimumLengths))));
  const extraWanted = sum(preferredLengths) - sum(minimumLengths);
  const shareGranted = Math.max(0, Math.min(1, (room - sum(minimumLengths)) / (extraWanted || 1)));
  const letters = minimumLengths.map(
    (length, index) => length + shareGranted * Math.max(0, at(preferredLengths, index) - length),
  );
  const spare = Math.max(0, room - sum(letters)) / columns.length;
  const widths = letters.map((length) =>
    Math.floor(PADDING + (length + spare) * DIGIT_WIDTH * Math.min(1, room / sum(letters))),
  );

  const cell = (
    text: string,
    index: number,
    options: { span?: number; isRuled?: boolean; isBold?: boolean; keepNext: boolean },
  ): TableCell => {
    const { span = 1, isRuled, isBold = false, keepNext } = options;
    const alignment = options.span ? AlignmentType.CENTER : isWords(index) ? AlignmentType.LEFT : AlignmentType.RIGHT;
    return new TableCell({
      columnSpan: span,
      width: { size: sum(widths.slice(index, index + span)), type: WidthType.DXA },
      verticalAlign: isRuled ? VerticalAlignTable.BOTTOM : VerticalAlignTable.TOP,
      ...(isRuled && { borders: { bottom: RULE } }),
      children: [
        new Paragraph({
          style: "TableText",
          alignment,
          keepNext,
          children: [textRun(text, { size: fontSize, bold: isBold })],
        }),
      ],
    });
  };
  const groups = columns.flatMap(({ group }, index) => {
    if (group === undefined) return [cell("", index, { keepNext: true })];
    const span = columns.filter((other) => other.group === group).length;
    return group === columns[index - 1]?.group ? [] : [cell(group, index, { span, isRuled: true, keepNext: true })];
  });
  const labels = columns.map(({ label }, index) => cell(label, index, { isRuled: true, keepNext: true }));
  const headings = [...(columns.some(({ group }) => group) ? [groups] : []), labels];
  const body = rows.map((entries, row) =>
    columns.map((_, index) =>
      cell(entryText(entries[index] ?? ""), index, {
        isBold: totals.includes(row),
        keepNext: rows.length <= MOST_KEPT_TOGETHER && row < rows.length - 1,
      }),
    ),
  );
  return new Table({
    layout: TableLayoutType.FIXED,
    width: { size: sum(widths), type: WidthType.DXA },
    columnWidths: widths,
    margins: { left: PADDING / 2, right: PADDING / 2 },
    borders: { ...TableBorders.NONE, top: RULE, bottom: RULE },
    rows: [
      ...headings.map((children) => new TableRow({ tableHeader: true, children })),
      ...body.map((children) => new TableRow({ cantSplit: true, children })),
    ],
  });
}
