import { unique } from "../../common/lists.js";
import { normaliseName } from "../../common/words.js";
import { isUnknown } from "../../read/values.js";
import type { DraftRole, FoundTable } from "../tables.js";
import { cellsUnder } from "../tables.js";
import { findCountColumns } from "./count-columns.js";
import type { TableProfile } from "./profile.js";
import { isWhollyTagged } from "./profile.js";

/** The tables that one sheet holds, or none if it is one table. */
export function splitIntoParts(profile: TableProfile): FoundTable[] {
  const { table } = profile;
  if (table.columns.marked ?? table.columns.history) return [];
  return splitCounts(profile) ?? splitTagRecords(profile) ?? [];
}

function createPart(
  table: FoundTable,
  name: string,
  role: DraftRole | undefined,
  changes: Partial<FoundTable>,
): FoundTable {
  return { ...table, label: `${table.label}, ${name}`, part: { name, role }, ...changes };
}

/** Divides a table whose columns count the marked fish, the unmarked or each sex, into a table for each column. */
function splitCounts(profile: TableProfile): FoundTable[] | undefined {
  const { table } = profile;
  const { tag: _tag, ...columns } = table.columns;
  const parts = findCountColumns(profile).map(({ header, role, sex }) =>
    createPart(table, `"${header}"`, role, { columns: { ...columns, count: [header] }, set: sex && { sex } }),
  );
  return parts.length > 0 ? parts : undefined;
}

/** Divides a table with a row for each tag, and a date of recovery for some, into the marks and the recaptures. */
function splitTagRecords(profile: TableProfile): FoundTable[] | undefined {
  const { table } = profile;
  const position = table.headers.indexOf(table.columns.date?.[0] ?? "");
  const recovered = table.rows.filter(({ cells }) => !isUnknown(cells[position] ?? ""));
  const isOfRecords = table.columns.release_date && isWhollyTagged(profile) && position >= 0;
  if (!isOfRecords || recovered.length === 0 || recovered.length > 0.8 * table.rows.length) return undefined;
  const atRelease = Object.entries(table.columns).flatMap(([column, headers]) =>
    table.columns[`release_${column}`] ? [] : [[column.replace(/^release_/, ""), headers]],
  );
  const blanks = unique(cellsUnder(table, table.headers[position]).filter(isUnknown).map(normaliseName));
  return [
    createPart(table, "at release", "marks", { columns: Object.fromEntries(atRelease) }),
    createPart(table, "at recovery", "recaptures", { rows: recovered, dropped: { date: blanks } }),
  ];
}
