import { greatest } from "d3";
import { isEqual } from "../../common/equal.js";
import { InputError } from "../../common/errors.js";
import { unique } from "../../common/lists.js";
import { childAt } from "../../common/paths.js";
import { joinWords, normaliseName } from "../../common/words.js";
import type { Setting, Settings } from "../../notebook/settings.js";
import { isSettings } from "../../notebook/settings.js";
import { headerWords } from "../../read/column-names.js";
import { headerColumnName } from "../../read/header.js";
import type { Wording } from "../../read/question-wording.js";
import type { Files } from "../../read/source.js";
import { NO_COLUMN } from "../../read/source.js";
import { withColumn } from "../../starter/draft.js";
import type { DraftTable, FoundTable } from "../../starter/tables.js";
import { findTables } from "../../starter/tables.js";
import { columnName } from "../../tally/fish-set.js";
import { settingAt } from "./offers/offer.js";
import type { TableKind } from "./table-kinds.js";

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

function guessColumnsFor(kind: TableKind, table: FoundTable): DraftTable["columns"] {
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

/** Reads back a table that the study has, unless its source stacks several, which one preview could not show. */
export function readTakenTable(kind: TableKind, settings: Settings, files: Files): GivenTable | undefined {
  const written = settingAt(settings, kind.path);
  const source = typeof written === "string" ? { file: written } : written;
  if (!isSettings(source)) return undefined;
  const { file, sheet, columns, ...keys } = source;
  const bytes = typeof file === "string" && files.get(file);
  if (!(bytes instanceof Uint8Array) || Array.isArray(sheet)) return undefined;
  const given = readGivenFile({ name: String(file), bytes }, kind);
  const isNamed = ({ content }: FoundTable): boolean => normaliseName(content.name ?? "") === normaliseName(`${sheet}`);
  const found = given.sheets.find(isNamed) ?? given.table;
  const { headers } = found;
  const named = Object.entries(isSettings(columns) ? columns : {}).map(([column, typed]): [string, string[]] => [
    columnName(column),
    [typed].flat().flatMap((one) => headers.find((header) => columnName(header) === columnName(`${one}`)) ?? []),
  ]);
  const isFree = (header: string): boolean => !named.some(([, mapped]) => mapped.includes(header));
  // A column that the reader does not take must not be shown as if it did.
  const byName = Object.entries(guessColumnsFor(kind, found)).filter(
    ([column, [header = ""]]) =>
      isFree(header) && (kind.columns[column]?.isRequired || headerColumnName(header) === column),
  );
  const inForce = [...new Map([...byName, ...named])].filter(([, mapped]) => mapped.length > 0);
  return { ...given, keys, table: { ...given.table, ...found, columns: Object.fromEntries(inForce) } };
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

function withoutBlanks(setting: Setting): Setting {
  if (!isSettings(setting)) return setting;
  const entries = Object.entries(setting).map(([key, value]) => [key, withoutBlanks(value)] as const);
  const filled = entries.filter(([, value]) => value !== null);
  return filled.length > 0 ? Object.fromEntries(filled) : null;
}

/** Writes the table's source, with only those columns that its headers would not give by themselves. */
export function sourceOf({ name, table, keys }: GivenTable, kind: TableKind): Setting {
  const isItsName = (column: string) => (header: string) => headerColumnName(header) === column;
  const columns = unique([...Object.keys(kind.columns), ...Object.keys(table.columns)]).flatMap((column) => {
    const [first, ...others] = table.columns[column] ?? [];
    const namesakes = table.headers.filter(isItsName(column));
    if (first === undefined) return namesakes.length > 0 ? [[column, NO_COLUMN]] : [];
    if (others.length > 0) return [[column, [first, ...others]]];
    return isItsName(column)(first) && !table.headers.includes(`${first} 2`) ? [] : [[column, first]];
  });
  const { columns: answered, ...rest } = keys;
  return withoutBlanks({
    file: name,
    sheet: table.sheet?.trim() ?? null,
    columns: { ...(isSettings(answered) && answered), ...Object.fromEntries(columns) },
    ...rest,
  });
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
