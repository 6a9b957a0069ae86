import { InputError } from "../common/errors.js";
import { MOST_ROWS } from "./limits.js";
import type { RowVerdict, Sheet } from "./sheet.js";

/** Each line that stands for withheld rows starts with this word. Such lines end the table in a published file. */
export const WITHHELD = "#withheld";

/** A line that starts with this word gives the name of a sheet whose tab cannot hold it. */
export const SHEET_NAME = "#sheet";

/** A line that starts with this word gives the level and the words of a note that the author's workbook drew. */
export const NOTE = "#note";

/** A workbook has this property if publishing took some of its sheets. */
export const OTHER_SHEETS = "Other sheets";

// A spreadsheet's cell holds 32,767 characters.
const MOST_RUNS_IN_A_LINE = 1500;

// A row has a verdict from each source that reads it.
const MOST_VERDICTS = 10 * MOST_ROWS;

/** Writes each verdict as lines of cells, with its rows in runs, as "5..9 12". */
export function writeWithheldLines(verdicts: readonly RowVerdict[]): string[][] {
  return verdicts.flatMap(({ step, verdict, rows }) => {
    const runs: [first: number, last: number][] = [];
    for (const row of rows) {
      const run = runs.at(-1);
      if (run?.[1] === row - 1) run[1] = row;
      else runs.push([row, row]);
    }
    const words = runs.map(([first, last]) => (first === last ? `${first}` : `${first}..${last}`));
    return Array.from({ length: Math.ceil(words.length / MOST_RUNS_IN_A_LINE) }, (_, line) => [
      WITHHELD,
      `rows ${words.slice(line * MOST_RUNS_IN_A_LINE, (line + 1) * MOST_RUNS_IN_A_LINE).join(" ")}`,
      verdict,
      step,
    ]);
  });
}

/** Takes the lines that stand for withheld rows out of a sheet's rows, and gives their verdicts beside them. */
export function separateWithheldLines(sheet: Sheet, file: string): Sheet {
  const [word, name, message] = sheet.rows.at(-1)?.cells ?? [];
  if (word === SHEET_NAME && name && sheet.name !== undefined)
    return separateWithheldLines({ ...sheet, name, rows: sheet.rows.slice(0, -1) }, file);
  if (word === NOTE && message && (name === "info" || name === "warning")) {
    const notes = [{ level: name, message } as const, ...(sheet.notes ?? [])];
    return separateWithheldLines({ ...sheet, notes, rows: sheet.rows.slice(0, -1) }, file);
  }
  if (!sheet.rows.some(({ cells }) => cells[0] === WITHHELD)) return sheet;
  let listed = 0;
  const withheld = sheet.rows
    .filter(({ cells }) => cells[0] === WITHHELD)
    .map(({ number, cells: [, runs = "", verdict = "", step = ""] }): RowVerdict => {
      const damaged = () =>
        new InputError(
          `${file}, row ${number}: this ${WITHHELD} line is damaged. Take the table from the published report again.`,
        );
      if (!runs.startsWith("rows ") || !verdict || !step) throw damaged();
      const rows: number[] = [];
      for (const run of runs.split(" ").slice(1)) {
        const [first = Number.NaN, last = first] = /^\d{1,9}(\.\.\d{1,9})?$/.test(run)
          ? run.split("..").map(Number)
          : [];
        listed += last - first + 1;
        if (!(first <= last && listed <= MOST_VERDICTS)) throw damaged();
        for (let row = first; row <= last; row++) rows.push(row);
      }
      return { step, verdict, rows };
    });
  return { ...sheet, rows: sheet.rows.filter(({ cells }) => cells[0] !== WITHHELD), withheld };
}
