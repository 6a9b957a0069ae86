import { pairs } from "d3";
import { InputError } from "../../common/errors.js";
import { at, joinUntil, pick, sumOf } from "../../common/lists.js";
import { OTHER_DESIGNS } from "../other-designs.js";
import type { Reading } from "../questions.js";
import { numberIn, requireNumber, type TypedRow } from "../table.js";
import type { Label } from "./totals-labels.js";

/** The totals of one class and stratum, and the rows that they come from. */
export interface Totals {
  readonly rows: readonly TypedRow[];
  readonly marked: number;
  readonly examined: number;
  readonly recaptured: number;
}

function addUp(series: readonly Totals[]): Totals {
  return {
    rows: series.flatMap(({ rows }) => rows),
    marked: sumOf(series, ({ marked }) => marked),
    examined: sumOf(series, ({ examined }) => examined),
    recaptured: sumOf(series, ({ recaptured }) => recaptured),
  };
}

/** Joins each period that has no recaptures, and so no estimate of its own, to the next. */
export function joinEmptyPeriods(series: readonly Totals[]): Totals[] {
  const hasRecaptures = (positions: readonly number[]): boolean => addUp(pick(series, positions)).recaptured > 0;
  return joinUntil(series, hasRecaptures).map((positions) => addUp(pick(series, positions)));
}

function readRow(row: TypedRow, isBlankZero = false): Totals {
  const read = (column: string): number =>
    isBlankZero ? (numberIn(row, column) ?? 0) : requireNumber(row, column, "Write 0 for no fish.");
  const recaptured = read("recaptured");
  const examined = row.table.columns.has("examined") ? read("examined") : read("unmarked") + recaptured;
  return { rows: [row], marked: read("marked"), examined, recaptured };
}

/** Reads the rows of one class, which may be strata, the two events, or the occasions of some other design. */
export function readSeries(rows: readonly TypedRow[], strata: readonly Label[], { ask, notes }: Reading): Totals[] {
  const { file, source } = at(rows, 0).table;
  const isByPlace = strata.some(({ kind }) => kind === "place");
  const areNamed =
    new Set(rows.map((row) => JSON.stringify(strata.map(({ column }) => row.get(column))))).size === rows.length;
  const isInTime = !isByPlace || strata.length > 1 || !areNamed;
  if (rows.length === 1 || (!isInTime && source.rows !== "pooled")) return rows.map((row) => readRow(row));
  // A log of occasions is often blank where nothing was marked or found.
  const series = rows.map((row) => readRow(row, true));
  if (source.rows === "strata") return series;
  const pooled = [addUp(series)];
  if (source.rows === "pooled") return pooled;
  const [first, second] = [at(series, 0), at(series, 1)];
  const isByPeriod = areNamed && strata.every(({ kind }) => kind !== "occasion");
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
  const marksItsCatch =
    first.marked > 0 && first.recaptured === 0 && series.every((each) => each.marked <= each.examined);
  if (isByPeriod && !marksItsCatch && series.every(({ marked, recaptured }) => recaptured <= marked))
    return rows.map((row) => readRow(row));
  if (areTwoEvents(series)) {
    notes.info(`${file}: no row has both marking and examining, so the rows are added up as two events.`);
    return pooled;
  }
  const text =
    `${file} has several rows of totals. They are strata if each row's recaptures are of its own marks, and can be pooled if all the marking is one event and all the catch another. ` +
    "If each catch was marked and put back among the same fish, they are a Schnabel census, which Escapement does not estimate.";
  ask({ source, key: ["rows"], text, answers: ["strata", "pooled"] });
  return pooled;
}

/** Whether each row is of one event, and every mark was out before the last catch. The rows may run either way. */
function areTwoEvents(series: readonly Totals[]): boolean {
  const worked = series.filter(({ marked, examined }) => marked + examined > 0);
  const isMarking = worked.map(({ marked }) => marked > 0);
  const changes = pairs(isMarking).filter(([before, after]) => before !== after).length;
  return (
    worked.every(({ marked, examined, recaptured }) => marked === 0 || examined + recaptured === 0) &&
    (changes === 1 || (isMarking[0] === true && isMarking.at(-1) === false))
  );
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
