import { groups, pairs } from "d3";
import { InputError } from "../../common/errors.js";
import { at, sumOf, unique } from "../../common/lists.js";
import { formatCount } from "../../common/numbers.js";
import { joinFirstFew } from "../../common/words.js";
import type { Value } from "../../tally/margin.js";
import { OTHER_DESIGNS } from "../other-designs.js";
import { placeOfRows, type Reading } from "../questions.js";
import { numberIn, requireNumber, type TypedRow, type TypedTable } from "../table.js";
import { parseSex } from "../values.js";
import { type CaptureEvents, eventsFromHistories } from "./histories.js";
import { MATRIX_COLUMN } from "./matrix.js";
import { findLabels, type Label, type LabelKind } from "./totals-labels.js";
import { withRows } from "./with-columns.js";

/** The totals of one class and stratum, and the rows that they come from. */
interface Totals {
  readonly rows: readonly TypedRow[];
  readonly marked: number;
  readonly examined: number;
  readonly recaptured: number;
}

/** Builds the events from the numbers marked, examined and recaptured, in one row or one for each class or stratum. */
export function eventsFromTotals(tables: readonly TypedTable[], reading: Reading): CaptureEvents {
  const rows = tables.flatMap((table) => table.rows);
  const labels = findLabels(tables, rows);
  const ofKind = (...kinds: LabelKind[]): Label[] => labels.filter(({ kind }) => kinds.includes(kind));
  askAboutPopulations(ofKind("population"), rows, reading);
  const [classes, strata] = [ofKind("sex", "class"), ofKind("place", "period", "occasion")];
  const totals = groups(rows, (row) =>
    JSON.stringify(ofKind("population", "sex", "class").map(({ column }) => row.get(column))),
  ).flatMap(([, alike]) => readSeries(alike, strata, reading));
  for (const each of totals) checkTotals(each);
  const classColumns = classes.map(nameClass);
  const valuesOf = ({ rows: [row] }: Totals): Value[] =>
    classes.map(({ column, kind }) => {
      const value = row?.get(column) ?? null;
      return kind === "sex" ? (parseSex(String(value).replace(/s$/i, "")) ?? null) : value;
    });
  const isStratified = unique(totals.map((each) => JSON.stringify(valuesOf(each)))).length < totals.length;
  const stratumOf = ({ rows: [row] }: Totals): string =>
    strata.map(({ column }) => row?.get(column) ?? "unnamed").join(" ") || `row ${row?.number}`;
  const names = [...classColumns, ...(isStratified ? [MATRIX_COLUMN] : []), "history", "count"];
  const asHistories = tables.map((table) => {
    const lines = totals
      .filter((each) => at(each.rows, 0).table === table)
      .flatMap((each) =>
        countHistories(each).map((history) => ({
          number: at(each.rows, 0).number,
          values: [...valuesOf(each), ...(isStratified ? [stratumOf(each)] : []), ...history],
        })),
      );
    const columns = new Map(names.map((name, position) => [name, lines.map(({ values }) => values[position] ?? null)]));
    return withRows(
      table,
      columns,
      lines.map(({ number }) => number),
    );
  });
  if (isStratified)
    reading.notes.info("Each row of totals is a stratum, whose recaptures are taken to be of its own marks.");
  const { events } = eventsFromHistories(asHistories, reading);
  return { events, classColumns, matrixColumn: isStratified ? MATRIX_COLUMN : undefined };
}

/** A class of length or age is not one fish's length or age, and so needs another name. */
function nameClass({ column, kind }: Label): string {
  if (kind === "sex") return "sex";
  return /^(length|age|sex|count|stratum)$/.test(column) ? `${column}_class` : column;
}

function countHistories({ marked, examined, recaptured }: Totals): [string, number][] {
  return [
    ["10", marked - recaptured],
    ["01", examined - recaptured],
    ["11", recaptured],
  ];
}

function askAboutPopulations(labels: readonly Label[], rows: readonly TypedRow[], { ask }: Reading): void {
  const { file, source } = at(rows, 0).table;
  for (const { column } of labels) {
    const answers = unique(rows.flatMap((row) => row.get(column)?.toString() ?? []));
    const text = `${file} has totals for more than one ${column} (${joinFirstFew(answers)}), and an estimate is of one population.`;
    ask({ source, key: ["where", column], text, answers });
  }
}

function readRow(row: TypedRow, isBlankZero = false): Totals {
  const read = (column: string): number =>
    isBlankZero ? (numberIn(row, column) ?? 0) : requireNumber(row, column, "Write 0 for no fish.");
  const recaptured = read("recaptured");
  const examined = row.table.columns.has("examined") ? read("examined") : read("unmarked") + recaptured;
  return { rows: [row], marked: read("marked"), examined, recaptured };
}

/** Reads the rows of one class, which may be strata, the two events, or the occasions of some other design. */
function readSeries(rows: readonly TypedRow[], strata: readonly Label[], { ask, notes }: Reading): Totals[] {
  const { file, source } = at(rows, 0).table;
  const isByPlace = strata.some(({ kind }) => kind === "place");
  const isInTime = !isByPlace || strata.length > 1;
  if (source.rows === "strata" || rows.length === 1 || (!isInTime && !source.rows))
    return rows.map((row) => readRow(row));
  // A log of occasions is often blank where nothing was marked or found.
  const series = rows.map((row) => readRow(row, true));
  const total = (key: Exclude<keyof Totals, "rows">): number => sumOf(series, (each) => each[key]);
  const pooled = [{ rows, marked: total("marked"), examined: total("examined"), recaptured: total("recaptured") }];
  if (source.rows === "pooled") return pooled;
  const [first, second] = [at(series, 0), at(series, 1)];
  const isByPeriod = strata.length > 0 && strata.every(({ kind }) => kind !== "occasion");
  if (
    series.length === 2 &&
    first.recaptured === 0 &&
    !isByPeriod &&
    (first.marked === 0 || first.marked >= first.examined * 0.8)
  ) {
    notes.info(`${file}: the two rows are read as the first event and the second.`);
    return [{ ...second, rows, marked: first.marked || second.marked }];
  }
  if (areMarksAtLarge(series))
    throw new InputError(`${file}: each row's marks are those at large from the rows above. ${OTHER_DESIGNS.schnabel}`);
  const marksItsCatch = first.recaptured === 0 && series.every((each) => each.marked <= each.examined);
  if (isByPeriod && !marksItsCatch && series.every(({ marked, recaptured }) => recaptured <= marked))
    return rows.map((row) => readRow(row));
  const text =
    `${file} has ${series.length} rows of totals. They are strata if each row's recaptures are of its own marks, and can be pooled if all the marking is one event and all the catch another. ` +
    `If each catch was marked and put back among the same fish, neither is right. ${OTHER_DESIGNS.schnabel.replace("This is", "That is")}`;
  ask({ source, key: ["rows"], text, answers: ["strata", "pooled"] });
  return pooled;
}

/** Whether the marks grow from row to row by the unmarked fish of the row before, less a few that died. */
function areMarksAtLarge(series: readonly Totals[]): boolean {
  const steps = pairs(series, (before, after) => ({
    added: after.marked - before.marked,
    unmarked: before.examined - before.recaptured,
  }));
  const isFromNone = at(series, 0).marked === 0 && at(series, 0).examined > 0;
  return (
    steps.length > 1 &&
    steps.every(({ added, unmarked }) => added >= 0 && added <= unmarked) &&
    (isFromNone || sumOf(steps, ({ added }) => added) >= 0.8 * sumOf(steps, ({ unmarked }) => unmarked))
  );
}

function checkTotals({ rows, marked, examined, recaptured }: Totals): void {
  if (recaptured <= Math.min(marked, examined)) return;
  const place = placeOfRows(at(rows, 0).table.file, unique(rows.map(({ number }) => number)));
  const fault =
    recaptured > marked
      ? `${formatCount(marked)} marked. Correct the numbers, or name the right columns under columns.`
      : `${formatCount(examined)} examined, which must include them. If that column has only the unmarked fish, name it as columns: {unmarked: …}.`;
  throw new InputError(`${place}: there are ${formatCount(recaptured)} recaptures, but only ${fault}`);
}
