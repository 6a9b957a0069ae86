import { groups } from "d3";
import { InputError } from "../../common/errors.js";
import { at, unique } from "../../common/lists.js";
import { formatCount } from "../../common/numbers.js";
import { joinFirstFew } from "../../common/words.js";
import type { Value } from "../../tally/margin.js";
import { placeOfRows, type Reading } from "../questions.js";
import type { Source } from "../source.js";
import type { TypedRow, TypedTable } from "../table.js";
import { type CaptureEvents, eventsFromHistories } from "./histories.js";
import { MATRIX_COLUMN } from "./matrix.js";
import { findLabels, type Label, type LabelKind, parseSexLabel } from "./totals-labels.js";
import { joinEmptyPeriods, readSeries, type Totals } from "./totals-series.js";
import { withRows } from "./with-columns.js";

/** Builds the events from the numbers marked, examined and recaptured, in one row or one for each class or stratum. */
export function eventsFromTotals(tables: readonly TypedTable[], reading: Reading): CaptureEvents {
  const rows = tables.flatMap((table) => table.rows);
  const labels = findLabels(tables, rows);
  const ofKind = (...kinds: LabelKind[]): Label[] => labels.filter(({ kind }) => kinds.includes(kind));
  askAboutPopulations(ofKind("population"), rows, reading);
  const [classes, strata] = [ofKind("sex", "class"), ofKind("place", "period", "occasion")];
  // The classes are laid out alike, so one answer serves for all.
  const asked = new Set<Source>();
  const askOnce: Reading["ask"] = (question) => {
    if (!asked.has(question.source)) reading.ask(question);
    asked.add(question.source);
  };
  const byClass = groups(rows, (row) =>
    JSON.stringify(ofKind("population", "sex", "class").map(({ column }) => row.get(column))),
  ).map(([, alike]) => readSeries(alike, strata, { ...reading, ask: askOnce }));
  const listed = byClass.flat();
  for (const each of listed) checkTotals(each);
  const isStratified = byClass.some(({ length }) => length > 1);
  const isOneSeason = byClass.length === 1 && strata.every(({ kind }) => kind !== "place");
  const totals = isOneSeason ? joinEmptyPeriods(listed) : listed;
  if (isStratified) {
    const joined = totals.length < listed.length ? " A row without recaptures is joined to its neighbour." : "";
    reading.notes.info(`Each row of totals is a stratum, whose recaptures are taken to be of its own marks.${joined}`);
  }
  const columns = new Map(classes.map((label) => [nameClass(label), (each: Totals) => classOf(each, label)]));
  if (isStratified) columns.set(MATRIX_COLUMN, (each) => nameStratum(each, strata));
  const histories = tables.map((table) => asHistories(table, totals, columns));
  return {
    events: eventsFromHistories(histories, reading).events,
    classColumns: classes.map(nameClass),
    matrixColumn: isStratified ? MATRIX_COLUMN : undefined,
  };
}

/** Turns each of a table's totals into the counts of the three capture histories. */
function asHistories(
  table: TypedTable,
  totals: readonly Totals[],
  labels: ReadonlyMap<string, (totals: Totals) => Value>,
): TypedTable {
  const lines = totals
    .filter(({ rows }) => at(rows, 0).table === table)
    .flatMap((each) => [
      { each, history: "10", count: each.marked - each.recaptured },
      { each, history: "01", count: each.examined - each.recaptured },
      { each, history: "11", count: each.recaptured },
    ]);
  const columns = new Map<string, Value[]>([
    ...[...labels].map(([name, labelOf]): [string, Value[]] => [name, lines.map(({ each }) => labelOf(each))]),
    ["history", lines.map(({ history }) => history)],
    ["count", lines.map(({ count }) => count)],
  ]);
  const numbers = lines.map(({ each }) => at(each.rows, 0).number);
  return withRows(table, columns, numbers);
}

function classOf({ rows }: Totals, { column, kind }: Label): Value {
  const value = at(rows, 0).get(column);
  return kind === "sex" ? (parseSexLabel(String(value)) ?? null) : value;
}

function nameStratum({ rows }: Totals, strata: readonly Label[]): string {
  const nameRow = (row: TypedRow): string =>
    strata.map(({ column }) => row.get(column) ?? "unnamed").join(" ") || `row ${row.number}`;
  return unique([at(rows, 0), at(rows, rows.length - 1)].map(nameRow)).join(" to ");
}

/** A class of length or age is not one fish's length or age, and so needs another name. */
function nameClass({ column, kind }: Label): string {
  if (kind === "sex") return "sex";
  return /^(length|age|sex|count|stratum)$/.test(column) ? `${column}_class` : column;
}

function askAboutPopulations(labels: readonly Label[], rows: readonly TypedRow[], { ask }: Reading): void {
  const { file, source } = at(rows, 0).table;
  for (const { column } of labels) {
    const answers = unique(rows.flatMap((row) => row.get(column)?.toString() ?? []));
    const text = `${file} has totals for more than one ${column} (${joinFirstFew(answers)}), and an estimate is of one population.`;
    ask({ source, key: ["where", column], text, answers });
  }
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
