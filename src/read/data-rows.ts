import { InputError } from "../common/errors.js";
import { sumOf } from "../common/lists.js";
import type { Notes } from "../common/notes.js";
import { fold } from "../common/words.js";
import type { TextGrid, TextRow } from "./grid.js";

const TOTAL_LABEL = /^(grand |sub-? ?)?(totals?|sum)\b/i;

const LOOSE_TOTAL_LABEL = /^(all( [a-z]+s| fish)?|combined|overall|pooled|(whole |entire )?season)$/i;

/** The rows that hold data. A repeated header or a total that adds up is left out with a note; any other stray row is refused. */
export function dataRows(
  { header, rows }: TextGrid,
  file: string,
  countAt: number | undefined,
  notes: Notes,
): TextRow[] {
  const width = header.cells.findLastIndex(Boolean) + 1;
  const countOf = ({ cells }: TextRow): number =>
    countAt === undefined ? 1 : Number(cells[countAt]?.replace(/[, ]/g, ""));
  const kept: TextRow[] = [];
  let sinceLastTotal = 0;
  for (const row of rows) {
    const { cells } = row;
    const place = `${file}, row ${row.number}`;
    if (cells.every((cell, index) => fold(cell) === fold(header.cells[index] ?? ""))) {
      notes.info(`${place} repeats the column names, and is left out.`);
      continue;
    }
    const label = cells.find(Boolean) ?? "";
    const isLooseTotal =
      countAt !== undefined && LOOSE_TOTAL_LABEL.test(label) && rows.some((other) => !other.cells.includes(label));
    if (TOTAL_LABEL.test(label) || isLooseTotal) {
      const sums = [kept, kept.slice(sinceLastTotal)].map((above) => sumOf(above, countOf));
      if (countAt !== undefined && cells[countAt] && !sums.includes(countOf(row))) {
        throw new InputError(
          `${place} is a total of ${cells[countAt]}, but the rows above it add up to ${sums[1]}. Correct the counts, or delete the total.`,
        );
      }
      notes.info(`${place} is a total, and is left out.`);
      sinceLastTotal = kept.length;
      continue;
    }
    if (cells.slice(width).some(Boolean)) {
      throw new InputError(
        `${place} has more cells than the ${width} columns named. Put quotation marks around a value that holds the delimiter, or name the extra column.`,
      );
    }
    if (cells.length === 1 && width > 1) {
      throw new InputError(
        `${place} has one cell, "${cells[0]}", but the table has ${width} columns. Complete the row, or delete it if it is a remark.`,
      );
    }
    const isUnlabelled =
      countAt !== undefined && width > 1 && cells.every((cell, index) => cell === "" || index === countAt);
    if (isUnlabelled && row === rows.at(-1) && kept.length > 1 && countOf(row) === sumOf(kept, countOf)) {
      throw new InputError(
        `${place} has no label and equals the sum of the rows above. Delete it if it is a total; if it is fish, write "unknown" in its blank cells.`,
      );
    }
    kept.push(row);
  }
  return kept;
}
