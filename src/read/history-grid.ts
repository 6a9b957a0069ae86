import { at, unique } from "../common/lists.js";
import type { TextRow } from "./sheet.js";
import type { FoundGrid } from "./totals-grid.js";

const LINE = /^([01]+|[0-9A-Z]{2}|\w+\.\.\w+)(?: -?[\d.]+)* ?;?$/;
const OF_TWO_EVENTS = /^(10|0?1|11|00)$/;

/**
 * Reads capture histories that have no header, as is common: alone or with a count, in two columns of 0 and 1, or as
 * MARK's .inp files have them.
 */
export function findHistoryGrid(sheetRows: readonly TextRow[]): FoundGrid | undefined {
  const rows = splitLines(sheetRows);
  if (!rows || rows.length < 2) return undefined;
  const width = rows.reduce((widest, { cells }) => Math.max(widest, cells.length), 0);
  const histories = unique(rows.map(({ cells }) => at(cells, 0)));
  if (histories.every((history) => history === "0" || history === "1")) return fromFlags(rows, width);
  const isPlain = width <= 2 && histories.includes("10") && histories.every((history) => OF_TWO_EVENTS.test(history));
  // A leading zero tells histories from the first column of a matrix, and a last zero from numbered days or strata.
  const isUnmistakable =
    histories.some((history) => /^0./.test(history)) &&
    histories.some((history) => /.0$/.test(history)) &&
    histories.some((history) => !/^0|0$/.test(history)) &&
    histories.every((history) => history.includes("..") || history.length === histories[0]?.length) &&
    (histories.length < rows.length || !histories.every((history, row) => Number(history) === row + 1));
  if (!isPlain && !isUnmistakable) return undefined;
  return width > 2 ? fromGroups(rows, width, histories.length) : withHeader(["history", "count"].slice(0, width), rows);
}

function withHeader(cells: readonly string[], rows: readonly TextRow[]): FoundGrid {
  return { title: [], header: { number: 0, cells }, rows };
}

/** Splits each line into a history and its numbers, without comments. Any other kind of line gives undefined. */
function splitLines(rows: readonly TextRow[]): TextRow[] | undefined {
  const lines: TextRow[] = [];
  let isInComment = false;
  for (const { number, cells } of rows) {
    const typed: string = `${isInComment ? "/*" : ""}${cells.filter(Boolean).join(" ")}`.replace(/\/\*.*?\*\//g, " ");
    isInComment = typed.includes("/*");
    const text = typed
      .replace(/\/\*.*/, "")
      .replace(/ +/g, " ")
      .trim();
    if (text === "") continue;
    if (!LINE.test(text)) return undefined;
    lines.push({ number, cells: text.replace(/ ?;$/, "").split(" ") });
  }
  return lines;
}

/** Reads a column of 0 and 1 for each occasion, and perhaps a last column of counts. */
function fromFlags(rows: readonly TextRow[], width: number): FoundGrid | undefined {
  const isFlags = (column: number): boolean => rows.every(({ cells }) => /^[01]$/.test(cells[column] ?? ""));
  const occasions = isFlags(width - 1) ? width : width - 1;
  if (occasions < 2 || rows.length < 3 || !Array.from({ length: occasions }).every((_, column) => isFlags(column)))
    return undefined;
  return withHeader(
    occasions < width ? ["history", "count"] : ["history"],
    rows.map(({ number, cells }) => ({
      number,
      cells: [cells.slice(0, occasions).join(""), ...cells.slice(occasions)],
    })),
  );
}

/** MARK has a column of counts for each group and then any covariates, and the file does not say how many are which. */
function fromGroups(rows: readonly TextRow[], width: number, distinctHistories: number): FoundGrid {
  const columns = Array.from({ length: width - 1 }, (_, index) => index + 1);
  const isEveryRow = (last: number, test: (counts: number[]) => boolean): boolean =>
    rows.every(({ cells }) =>
      test(
        cells
          .slice(1, last + 1)
          .map(Number)
          .filter(Boolean),
      ),
    );
  const groups =
    distinctHistories === rows.length
      ? columns.length
      : (columns.find((last) => isEveryRow(last, ([count = 0, other]) => Math.abs(count) === 1 && !other)) ??
        (isEveryRow(columns.length, ({ length }) => length <= 1) ? columns.length : undefined));
  // The reader asks which of these is the count.
  if (groups === undefined) return withHeader(["history", ...columns.map((column) => `count ${column}`)], rows);
  const covariates = columns.slice(groups).map((column) => `covariate ${column - groups}`);
  if (groups === 1) return withHeader(["history", "count", ...covariates], rows);
  const byGroup = rows.flatMap(({ number, cells }) =>
    columns
      .slice(0, groups)
      .filter((group) => cells[group] !== "0")
      .map((group) => ({ number, cells: [at(cells, 0), cells[group] ?? "", `${group}`, ...cells.slice(groups + 1)] })),
  );
  return { ...withHeader(["history", "count", "group", ...covariates], byGroup), isRearranged: true };
}
