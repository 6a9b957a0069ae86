import { groups } from "d3";
import { InputError } from "../common/errors.js";
import { at } from "../common/lists.js";
import { joinFirstFew } from "../common/words.js";
import { ownName } from "../read/header.js";
import type { Question } from "../read/questions.js";
import { type Files, NO_COLUMN } from "../read/source.js";
import { GUESSED_COLUMNS } from "./columns.js";
import { assignRoles } from "./roles.js";
import { type DraftRole, type DraftTable, findTables, ROLE_LABELS } from "./tables.js";

/** A study as far as it is known from its files and from the answers given. */
export interface Draft {
  readonly files: Files;
  readonly tables: readonly DraftTable[];
  /** By `idOf`. An answer lapses when its source changes. */
  readonly answers: ReadonlyMap<string, string>;
}

/** Tables that one source can name, because they are read alike. */
export interface DraftSource {
  readonly id: string;
  readonly role: DraftRole;
  readonly tables: readonly DraftTable[];
  /** What must be said under `columns`. */
  readonly columns: Readonly<Record<string, readonly string[]>>;
}

export interface DraftQuestion extends Omit<Question, "source"> {
  readonly id: string;
  readonly source: DraftSource;
}

export function startDraft(files: Files): Draft {
  return { files, tables: assignRoles(findTables(files)), answers: new Map() };
}

/** The draft for another set of files. Roles are guessed afresh, since each depends on the others; what was chosen stays. */
export function withFiles({ files: before, tables, answers }: Draft, files: Files): Draft {
  const revise = (guessed: DraftTable): DraftTable =>
    tables.find(
      ({ path, sheet, isChosen }) =>
        isChosen && path === guessed.path && sheet === guessed.sheet && before.get(path) === files.get(path),
    ) ?? guessed;
  return { files, tables: startDraft(files).tables.map(revise), answers };
}

export function refuseIfEmpty({ tables }: Draft): void {
  if (tables.some(({ role }) => role !== "unused")) return;
  throw new InputError(
    `No table of fish is found in ${joinFirstFew(tables.map(({ label }) => label))}. ` +
      "A table needs a row of column names, such as tag, date, length, sex and age. For tallies, name each table's role in a notebook.",
  );
}

export function questionId(source: DraftSource, key: readonly string[]): string {
  return JSON.stringify([source.id, ...key]);
}

export function groupIntoSources({ tables }: Draft): DraftSource[] {
  const roles = Object.keys(ROLE_LABELS);
  const used = tables
    .filter(({ role }) => role !== "unused")
    .sort((a, b) => roles.indexOf(a.role) - roles.indexOf(b.role));
  // A list of sheets is looked for in every file of a source, and a code in every column of that name.
  const likeness = (table: DraftTable): string =>
    JSON.stringify([
      table.role,
      table.sheet === undefined ? null : table.path,
      Object.keys(table.columns).sort(),
      columnMappings(table),
      table.tagCodes,
    ]);
  return groups(used, likeness).map(([alike, members]) => ({
    id: JSON.stringify([alike, members.map(({ label }) => label)]),
    role: at(members, 0).role,
    tables: members,
    columns: columnMappings(at(members, 0)),
  }));
}

function columnMappings({ role, columns, headers, absentColumns = [] }: DraftTable): Record<string, readonly string[]> {
  if (role === "matrix") return {};
  const isOfRole = (column: string): boolean => role === "captures" || !["event", "history"].includes(column);
  const renamed = Object.entries(columns).filter(
    ([ours, theirs]) => isOfRole(ours) && (theirs.length > 1 || ownName(at(theirs, 0)) !== ours),
  );
  const unread = GUESSED_COLUMNS.filter(
    (column) => absentColumns.includes(column) && !columns[column] && headers.length > 0,
  );
  return Object.fromEntries([...renamed, ...unread.map((column) => [column, [NO_COLUMN]])]);
}

/** The table with one of its headers read as another column, or as none of ours. */
export function withColumn(table: DraftTable, header: string, column: string | undefined): DraftTable {
  const [kept, dropped] = [true, false].map((isKept) =>
    Object.entries(table.columns).filter(([, theirs]) => theirs.includes(header) !== isKept),
  );
  return {
    ...table,
    columns: Object.fromEntries([...(kept ?? []), ...(column ? [[column, [header]]] : [])]),
    absentColumns: [...(table.absentColumns ?? []), ...(dropped ?? []).map(([ours]) => ours)],
    tagCodes: column === "tag" || table.columns.tag?.includes(header) ? undefined : table.tagCodes,
  };
}
