import { groups, pairs, sort } from "d3";
import { InputError } from "../../common/errors.js";
import { sumOf } from "../../common/lists.js";
import { formatCount } from "../../common/numbers.js";
import { namesRunningTotal } from "../count-names.js";
import type { Reading } from "../questions.js";
import { type TypedRow, type TypedTable, textIn } from "../table.js";

// Daily counts rise this often without a fall only by a rare chance, even at the start of a run.
const FEWEST_RISES = 7;
const MOST_ROWS = 20_000;

/** Points to a count that is the total so far, which would count each fish again on every later day. */
export function checkRunningTotal({ file, columns, headers, rows }: TypedTable, { notes }: Reading): void {
  const header = headers.get("count");
  if (!header || rows.length > MOST_ROWS) return;
  const inOrder = sort(rows, (row) => textIn(row, "date") ?? "");
  const others = [...columns.keys()].filter((column) => column !== "count" && column !== "date");
  // Each species, year or bank may have a total of its own.
  const keys = [
    () => null,
    (row: TypedRow) => textIn(row, "date")?.slice(0, 4),
    ...others.map((column) => (row: TypedRow) => row.get(column)),
  ];
  const steps = keys
    .map((keyOf) => groups<TypedRow, [unknown]>(inOrder, keyOf).flatMap(([, series]) => pairs(series)))
    .find(
      (found) => found.length >= 0.6 * rows.length && found.every(([before, after]) => after.count >= before.count),
    );
  const rises = steps?.filter(([before, after]) => after.count > before.count) ?? [];
  if (rises.length === 0) return;
  const daily = others.find((column) =>
    rises.every(
      ([before, after]) => Number(textIn(after, column)?.replace(/[, ]/g, "")) === after.count - before.count,
    ),
  );
  const sum = formatCount(sumOf(rows, ({ count }) => count));
  const mend = daily
    ? `Name the daily counts, as columns: {count: "${headers.get(daily)}"}.`
    : "Add a column of each day's own fish, and name it as columns: {count: …}.";
  if (namesRunningTotal(header) || (daily && rises.length > 2))
    throw new InputError(`${file}: "${header}" is a running total, so its sum of ${sum} is not the run. ${mend}`);
  if (rises.length >= FEWEST_RISES)
    notes.warn(
      "running-total",
      `${file}: "${header}" never falls from one day to the next. If it is a running total, its sum of ${sum} is far more than the run. ${mend}`,
    );
}
