import { groups, sort } from "d3";
import { at, unique } from "../common/lists.js";
import { headerColumnName } from "../read/header.js";
import { NO_COLUMN } from "../read/source.js";
import { isRoleUndecided, sourceAnswers } from "./answers.js";
import { GUESSED_COLUMNS } from "./columns.js";
import type { Draft } from "./draft.js";
import type { Columns } from "./layouts/sheet-columns.js";
import type { DraftRole, DraftTable } from "./tables.js";
import { ROLES } from "./tables.js";

/** Tables that one source can name, because they are read alike. */
export interface DraftSource {
  readonly role: DraftRole;
  readonly tables: readonly DraftTable[];
  /** The mappings that the notebook must give under `columns`. */
  readonly columns: Columns;
  /** True if the source is a further tally of the fish that others in its role hold. */
  readonly isMargin: boolean;
  /** True if its table's role is in doubt, and has not been answered. */
  readonly isUndecided: boolean;
}

const FISH_ROLES: readonly DraftRole[] = ["marks", "examined", "unmarked", "recaptures", "captures", "samples"];

export function holdsFish({ role }: Pick<DraftSource, "role">): boolean {
  return FISH_ROLES.includes(role);
}

export function groupIntoSources({ tables, answers }: Draft): DraftSource[] {
  const isUndecided = (table: DraftTable): boolean => isRoleUndecided(table, answers);
  const isMargin = ({ role, marginOf }: DraftTable): boolean =>
    tables.some((whole) => whole.label === marginOf && whole.role === role && !isUndecided(whole));
  const used = sort(
    // A harvest is no source, since its numbers are copied into the notebook.
    tables.filter((table) => table.role !== "harvest" && (table.role !== "unused" || isUndecided(table))),
    ({ role }) => ROLES.indexOf(role),
  );
  // Tables share a source only if they are read alike, because a source's sheets and codes apply to all its files.
  const readingKey = (table: DraftTable): string =>
    JSON.stringify([
      table.role,
      isUndecided(table) || isMargin(table) ? table.label : table.sheet === undefined ? null : table.path,
      Object.keys(table.columns).sort(),
      columnMappings(table, isUndecided(table)),
      [table.tagCodes, table.set, table.dropped, table.several?.canBeStacked],
      sourceAnswers(answers, table)
        .map((answer) => JSON.stringify(answer))
        .sort(),
    ]);
  return groups(used, readingKey).map(([, members]) => {
    const first = at(members, 0);
    return {
      role: first.role,
      tables: members,
      columns: columnMappings(first, isUndecided(first)),
      isMargin: isMargin(first),
      isUndecided: isUndecided(first),
    };
  });
}

const OF_BOTH_EVENTS = ["event", "history", "marked", "examined", "recaptured"];

function columnMappings({ role, doubt, columns, absentColumns = [] }: DraftTable, isUndecided: boolean): Columns {
  if (role === "matrix") return {};
  const mayHoldBoth = role === "captures" || (isUndecided && doubt?.roles.includes("captures"));
  const renamed = Object.entries(columns).filter(
    ([known, mapped]) =>
      (mayHoldBoth || !OF_BOTH_EVENTS.includes(known)) &&
      (mapped.length > 1 || headerColumnName(at(mapped, 0)) !== known),
  );
  const unread = [...GUESSED_COLUMNS, ...(role === "surveys" ? ["abundance", "se"] : [])].filter(
    (column) => absentColumns.includes(column) && !columns[column],
  );
  return Object.fromEntries([...renamed, ...unread.map((column) => [column, [NO_COLUMN]])]);
}

export function filesAndSheets({ tables }: Pick<DraftSource, "tables">): {
  file: string[];
  sheet: string[] | undefined;
} {
  const sheets = tables.flatMap(({ sheet }) => sheet ?? []);
  return {
    file: unique(tables.map(({ path }) => path)),
    sheet: sheets.length > 0 ? sheets.map((name) => name.trim()) : undefined,
  };
}
