import { groups } from "d3";
import { InputError } from "../common/errors.js";
import { at } from "../common/lists.js";
import { joinFirstFew } from "../common/words.js";
import { headerColumnName } from "../read/header.js";
import type { Question } from "../read/questions.js";
import { type Files, NO_COLUMN } from "../read/source.js";
import { GUESSED_COLUMNS } from "./columns.js";
import { assignRoles } from "./roles.js";
import { type DraftRole, type DraftTable, findTables, ROLE_LABELS } from "./tables.js";

/** A study as far as it is known from its files and from the answers given. */
export interface Draft {
  readonly files: Files;
  readonly tables: readonly DraftTable[];
  /** Answers are keyed by `questionId`, so an answer lapses when its source changes. */
  readonly answers: ReadonlyMap<string, string>;
}

/** Tables that one source can name, because they are read alike. */
export interface DraftSource {
  readonly id: string;
  readonly role: DraftRole;
  readonly tables: readonly DraftTable[];
  /** The mappings that the notebook must give under `columns`. */
  readonly columns: Readonly<Record<string, readonly string[]>>;
}

export interface DraftQuestion extends Omit<Question, "source"> {
  readonly id: string;
  readonly source: DraftSource;
}

export function startDraft(files: Files): Draft {
  return { files, tables: assignRoles(findTables(files)), answers: new Map() };
}

/**
 * Redrafts for another set of files. Roles are guessed afresh, since each depends on the others, but the user's choices
 * stay.
 */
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
  const other = tables.find(({ otherDesign }) => otherDesign);
  if (other) throw new InputError(`${other.label}: ${other.otherDesign}`);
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
  // Tables share a source only if they are read alike, because a source's sheets and codes apply to all its files.
  const readingKey = (table: DraftTable): string =>
    JSON.stringify([
      table.role,
      table.sheet === undefined ? null : table.path,
      Object.keys(table.columns).sort(),
      columnMappings(table),
      table.tagCodes,
    ]);
  return groups(used, readingKey).map(([key, members]) => ({
    id: JSON.stringify([key, members.map(({ label }) => label)]),
    role: at(members, 0).role,
    tables: members,
    columns: columnMappings(at(members, 0)),
  }));
}

function columnMappings({ role, columns, headers, absentColumns = [] }: DraftTable): Record<string, readonly string[]> {
  if (role === "matrix") return {};
  const isOfRole = (column: string): boolean => role === "captures" || !["event", "history"].includes(column);
  const renamed = Object.entries(columns).filter(
    ([known, mapped]) => isOfRole(known) && (mapped.length > 1 || headerColumnName(at(mapped, 0)) !== known),
  );
  const unread = GUESSED_COLUMNS.filter(
    (column) => absentColumns.includes(column) && !columns[column] && headers.length > 0,
  );
  return Object.fromEntries([...renamed, ...unread.map((column) => [column, [NO_COLUMN]])]);
}

/** Returns the table with one header read as another column or, if `column` is undefined, not read at all. */
export function withColumn(table: DraftTable, header: string, column: string | undefined): DraftTable {
  const [kept, dropped] = [true, false].map((isKept) =>
    Object.entries(table.columns).filter(([, mapped]) => mapped.includes(header) !== isKept),
  );
  return {
    ...table,
    columns: Object.fromEntries([...(kept ?? []), ...(column ? [[column, [header]]] : [])]),
    absentColumns: [...(table.absentColumns ?? []), ...(dropped ?? []).map(([known]) => known)],
    tagCodes: column === "tag" || table.columns.tag?.includes(header) ? undefined : table.tagCodes,
  };
}
