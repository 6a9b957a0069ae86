import { InputError } from "../../common/errors.js";
import { unique } from "../../common/lists.js";
import type { Events } from "../../tally/fish-set.js";
import type { Value } from "../../tally/margin.js";
import { placeOfRows, type Reading } from "../questions.js";
import type { TypedRow, TypedTable } from "../table.js";
import { parseSex } from "../values.js";
import { type History, parseHistory } from "./history-column.js";
import { stackRecaptures, stackRows } from "./margins.js";
import { MATRIX_COLUMN } from "./matrix.js";
import { withColumns } from "./with-columns.js";

/** The events of a table that holds both, and any division of the fish that the table itself makes. */
export interface CaptureEvents {
  readonly events: Events;
  /** The column that holds the table's own strata. */
  readonly matrixColumn?: string | undefined;
  /** The columns that hold the classes by which the table counts its fish. */
  readonly classColumns?: readonly string[];
}

const [FIRST, SECOND] = [0, 1];

/** Builds the events from capture histories. A row is in one event or in both. */
export function eventsFromHistories(typed: readonly TypedTable[], reading: Reading): CaptureEvents {
  const histories = new Map<Value, History | undefined>(
    unique(typed.flatMap(({ columns }) => unique(columns.get("history") ?? []))).map((text) => [
      text,
      parseHistory(String(text ?? "")),
    ]),
  );
  const labelAt = (event: number, row: TypedRow): string | null => histories.get(row.get("history"))?.[event] ?? null;
  const labelColumn = findLabelColumn([...histories.values()]);
  const tables = typed.map((table) => withoutLosses(table, (row) => labelAt(SECOND, row) === null, reading));
  const tablesAt = (event: number): TypedTable[] =>
    tables.map((table) => {
      const columns = event === FIRST ? columnsAtRelease(table) : new Map<string, Value[]>();
      const labels = labelColumn && table.rows.map((row) => labelAt(event, row));
      if (labelColumn && labels)
        columns.set(labelColumn, labelColumn === "sex" ? labels.map((label) => parseSex(label ?? "") ?? null) : labels);
      return withColumns(table, columns);
    });
  const [markTables, examinedTables] = [tablesAt(FIRST), tablesAt(SECOND)];
  const [atRelease, atRecovery] = [markTables.flatMap(({ rows }) => rows), examinedTables.flatMap(({ rows }) => rows)];
  const marks = atRelease.filter((row) => labelAt(FIRST, row) !== null);
  const examined = atRecovery.filter((row) => labelAt(SECOND, row) !== null);
  const both = atRecovery.flatMap((recovery, index) =>
    labelAt(FIRST, recovery) && labelAt(SECOND, recovery) ? [{ recovery, release: atRelease[index] }] : [],
  );
  if (tables[0] && (marks.length === 0 || examined.length === 0)) {
    throw new InputError(
      `${tables[0].file} has no fish in the ${marks.length > 0 ? "second" : "first"} event. Check its histories.`,
    );
  }
  if (labelColumn) {
    const meaning = labelColumn === "sex" ? "the fish's sex" : "its stratum";
    reading.notes.info(`In each history, 0 is a fish that was not caught, and any other label is ${meaning}.`);
  }
  const recaptures = stackRecaptures(examinedTables, markTables, both, false, reading.notes);
  return {
    events: {
      marks: { name: "marks", margins: [stackRows(markTables, marks)] },
      examined: { name: "examined", margins: [stackRows(examinedTables, examined)] },
      recaptures: { name: "recaptures", margins: [recaptures] },
    },
    matrixColumn: labelColumn === MATRIX_COLUMN ? labelColumn : undefined,
    classColumns:
      labelColumn === "sex" ? ["sex"] : tables.every(({ columns }) => columns.has("group")) ? ["group"] : [],
  };
}

/** The column that the histories' labels fill. One label for each event, as in 11 or MR, says nothing of the fish. */
function findLabelColumn(histories: readonly (History | undefined)[]): string | undefined {
  const labels = [FIRST, SECOND].map((event) => unique(histories.flatMap((history) => history?.[event] ?? [])));
  if (labels.every(({ length }) => length <= 1)) return undefined;
  return labels.flat().every((label) => parseSex(label) !== undefined) ? "sex" : MATRIX_COLUMN;
}

/** What a fish had in the first event, where the table records that apart, as release_site beside site. */
function columnsAtRelease({ columns, rows }: TypedTable): Map<string, Value[]> {
  return new Map(
    [...columns.keys()].flatMap((name) => {
      const column = /^release_(.+)/.exec(name)?.[1];
      return column ? [[column, rows.map((row) => row.get(name) ?? row.get(column))]] : [];
    }),
  );
}

/** MARK writes a loss on capture as a negative count. A fish that was lost in the first event was never a mark. */
function withoutLosses(table: TypedTable, isFirstOnly: (row: TypedRow) => boolean, { notes }: Reading): TypedTable {
  const losses = table.columns.has("count") ? table.rows.filter(({ count }) => count < 0) : [];
  if (losses.length === 0) return table;
  const place = (rows: readonly TypedRow[]): string =>
    placeOfRows(table.file, unique(rows.map(({ number }) => number)));
  const unreleased = losses.filter(isFirstOnly);
  notes.info(`${place(losses)}: a negative count is read as fish that were caught and not released, as in MARK.`);
  for (const { number } of unreleased) table.ledger.leaveOut(number, "was not released from the first event");
  if (unreleased.length > 0) {
    notes.warn(
      "negative-count",
      `${place(unreleased)}: a negative count is of fish that were not released, so they are neither marks nor part of the estimate. If they were released, take away the minus sign.`,
    );
  }
  const counts = table.rows.map((row) => (row.count < 0 && isFirstOnly(row) ? 0 : Math.abs(row.count)));
  return withColumns(table, new Map([["count", counts]]));
}
