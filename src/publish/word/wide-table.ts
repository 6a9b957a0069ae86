import { Paragraph, type Table } from "docx";
import { pick } from "../../common/lists.js";
import { fitsPage, leastLengths, type TableContent, wordTable } from "./table.js";
import { textRun } from "./text.js";

/** Word cannot open a table with more columns. */
const MOST_COLUMNS = 63;

const MOST_LABEL_COLUMNS = 3;

/** The parts of a split table are set at eight points or more. */
const SIZE_OF_PARTS = 16;

/** Builds a table, in several parts if it is too wide for the page. Each part repeats the columns that name the rows. */
export function wordTables(table: TableContent, label = "The table"): (Paragraph | Table)[] {
  const { columns, rows } = table;
  const lengths = leastLengths(table);
  const fits = (part: readonly number[], size?: number): boolean =>
    part.length <= MOST_COLUMNS && fitsPage(pick(lengths, part), size);
  const all = [...columns.keys()];
  const labels = all.slice(0, countLabelColumns(table));
  if (fits(all) || columns.length < 3) return [wordTable(table)];

  const parts: number[][] = [];
  for (const column of all.slice(labels.length)) {
    const part = parts.at(-1);
    if (part && fits([...part, column], SIZE_OF_PARTS)) part.push(column);
    else parts.push([...labels, column]);
  }
  const continued = () =>
    new Paragraph({ style: "Caption", keepNext: true, children: [textRun(`${label}, continued.`)] });
  return parts.flatMap((part, index) => [
    ...(index > 0 ? [continued()] : []),
    wordTable({ ...table, columns: pick(columns, part), rows: rows.map((row) => part.map((at) => row[at] ?? "")) }),
  ]);
}

/** The first column names the rows, and so do any columns of words that follow it. */
function countLabelColumns({ columns, rows }: TableContent): number {
  const isLabel = (index: number): boolean =>
    columns[index]?.words === true && rows.every((row) => typeof (row[index] ?? "") === "string");
  let count = 1;
  while (count < MOST_LABEL_COLUMNS && count + 1 < columns.length && isLabel(count)) count++;
  return count;
}
