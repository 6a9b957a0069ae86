import { greatest } from "d3";
import { isEqual } from "../../common/equal.js";
import { InputError } from "../../common/errors.js";
import { childAt } from "../../common/paths.js";
import { joinWords } from "../../common/words.js";
import type { Setting, Settings } from "../../notebook/settings.js";
import { isSettings } from "../../notebook/settings.js";
import { headerWords } from "../../read/column-names.js";
import { headerColumnName } from "../../read/header.js";
import type { Wording } from "../../read/question-wording.js";
import { NO_COLUMN } from "../../read/source.js";
import { withColumn } from "../../starter/draft.js";
import type { DraftTable, FoundTable } from "../../starter/tables.js";
import { findTables } from "../../starter/tables.js";
import type { TableKind } from "./table-kind.js";

export const UNIT_KEY = ["length", "unit"];

/** A file that the user has dropped, picked or pasted. */
export interface GivenFile {
  readonly name: string;
  readonly bytes: Uint8Array;
}

/** A table on its way into the study, with all that the user has said about how to read it. */
export interface GivenTable extends GivenFile {
  /** The tables of the file, which has several if it is a workbook. */
  readonly sheets: readonly FoundTable[];
  readonly table: DraftTable;
  /** The keys of its source besides the file, the sheet and the columns: its unit, and the answers given. */
  readonly keys: Settings;
  /** Every question that was put, so that an answered one stays in view. */
  readonly questions: readonly Wording[];
}

export function guessColumnsFor(kind: TableKind, table: FoundTable): DraftTable["columns"] {
  const guessed = { ...table.columns, ...kind.recognise?.(table) };
  const columns: Record<string, readonly string[]> = {};
  const guessers = [
    (column: string) => table.headers.filter((header) => headerColumnName(header) === column).slice(0, 1),
    (column: string) => guessed[column] ?? [],
    (column: string) => {
      const likely = table.headers.filter((header) => kind.columns[column]?.header?.test(headerWords(header)));
      return likely.length === 1 ? likely : [];
    },
  ];
  for (const guess of guessers) {
    for (const column of Object.keys(kind.columns).filter((known) => !columns[known])) {
      const [headers, taken] = [guess(column), Object.values(columns).flat()];
      if (headers.length > 0 && !headers.some((header) => taken.includes(header))) columns[column] = headers;
    }
  }
  return columns;
}

export function withSheet(
  given: GivenFile & Pick<GivenTable, "sheets">,
  sheet: FoundTable,
  kind: TableKind,
): GivenTable {
  const table: DraftTable = { ...sheet, role: "unused", why: "", columns: guessColumnsFor(kind, sheet) };
  return { ...given, table, keys: {}, questions: [] };
}

/** Reads a file as a table of one kind. Of a workbook's sheets, that with the most of its columns is taken first. */
export function readGivenFile(file: GivenFile, kind: TableKind): GivenTable {
  const sheets = findTables(new Map([[file.name, file.bytes]]));
  const fit = (sheet: FoundTable): number =>
    Object.keys(guessColumnsFor(kind, sheet)).length + (kind.recognise?.(sheet) ? Object.keys(kind.columns).length : 0);
  const best = greatest(sheets, fit);
  if (!best) throw new InputError(`${file.name} holds no table. It needs a row of column names, and rows below them.`);
  return withSheet({ ...file, sheets }, best, kind);
}

function withKey(keys: Settings, [step = "", ...rest]: readonly string[], value: Setting): Settings {
  const inner = keys[step];
  return { ...keys, [step]: rest.length > 0 ? withKey(isSettings(inner) ? inner : {}, rest, value) : value };
}

export function answerOf({ keys }: GivenTable, key: readonly string[]): string | undefined {
  const answer = key.reduce<unknown>(childAt, keys) ?? undefined;
  return answer === undefined ? undefined : [answer].flat().join("\n");
}

/** Answers a question. One about which header is a column is answered as the drop-down over that header would. */
export function withAnswerTo(given: GivenTable, key: readonly string[], answer: string): GivenTable {
  const [kind, column] = key;
  const table = kind === "columns" && answer !== NO_COLUMN ? withColumn(given.table, answer, column) : given.table;
  return { ...given, table, keys: withKey(given.keys, key, kind === "where" ? answer.split("\n") : answer) };
}

/** Takes other columns, and forgets what was said of those that are now read from another header. */
export function withColumns(given: GivenTable, table: DraftTable): GivenTable {
  const hasMoved = (column: string): boolean => !isEqual(table.columns[column], given.table.columns[column]);
  const lapsed = given.questions.filter(({ key: [kind = "", column] }) => hasMoved(column ?? kind.replace(/s$/, "")));
  const stale = [...lapsed.map(({ key }) => key), ...(hasMoved("length") ? [UNIT_KEY] : [])];
  const keys = stale.reduce((kept, key) => withKey(kept, key, null), given.keys);
  return { ...given, table, keys, questions: given.questions.filter((question) => !lapsed.includes(question)) };
}

/** Says what must be chosen or mended before the table can be read at all. */
export function findMappingFault({ table }: GivenTable, kind: TableKind): string | undefined {
  const isValue = (header: string): boolean => /^\d[\d\s.,/-]*$/.test(header);
  if (table.headers.every(isValue) || Object.values(table.columns).flat().some(isValue))
    return "The first row holds numbers, and would be lost. Put the names of the columns above it.";
  const missing = Object.entries(kind.columns).filter(
    ([column, { isRequired }]) => isRequired && !table.columns[column],
  );
  const labels = missing.map(([, { label }]) => `"${label}"`);
  return missing.length > 0
    ? `Choose ${joinWords(labels)} in the list above ${missing.length > 1 ? "each of their columns" : "its column"}.`
    : undefined;
}
