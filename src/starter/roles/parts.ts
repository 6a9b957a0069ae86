import { unique } from "../../common/lists.js";
import { normaliseName } from "../../common/words.js";
import { headerWords } from "../../read/column-names.js";
import { isUnknown } from "../../read/values.js";
import type { DraftRole, FoundTable } from "../tables.js";
import { cellsUnder, someCellsUnder } from "../tables.js";
import type { TableProfile } from "./profile.js";
import { isWhollyTagged } from "./profile.js";

/** The tables that one sheet holds, or the sheet alone if it is one table. */
export function splitIntoParts(profile: TableProfile): FoundTable[] {
  const { table } = profile;
  if (table.columns.marked ?? table.columns.history) return [table];
  return splitCounts(profile) ?? splitTagRecords(profile) ?? [table];
}

function createPart(
  table: FoundTable,
  name: string,
  role: DraftRole | undefined,
  changes: Partial<FoundTable>,
): FoundTable {
  return { ...table, label: `${table.label}, ${name}`, part: { name, role }, ...changes };
}

// The first pattern that matches is taken, so that "untagged" and "tags recovered" are not taken for the marks.
const COUNT_HEADERS: readonly [DraftRole, RegExp][] = [
  ["unmarked", /\b(un|not |non ?)(tagged|marked)|\bwithout (tags?|marks?)/],
  [
    "recaptures",
    /\brecap|\b(tags?|marks?|tagged|marked) (recovered|found|seen|observed|returned)|\bwith (tags?|marks?)/,
  ],
  ["marks", /\b(tagged|marked|released|tags (applied|out))\b/],
  ["examined", /\b(examined|inspected|checked|scanned)\b/],
];
const ALL_CAUGHT = /\b(total|caught|catch|count|carcass(es)?|fish)\b/;

/** Divides a table whose columns count the marked fish, the unmarked or each sex, into a table for each column. */
function splitCounts({ table, isTally, hasTags, traits }: TableProfile): FoundTable[] | undefined {
  if (traits.includes("length") || (hasTags && !isTally && table.rows.length > MOST_ROWS_OF_COUNTS)) return undefined;
  const counts = table.headers.flatMap((header) => {
    const [words, cells] = [headerWords(header), someCellsUnder(table, header)];
    const sex = /\b(fe)?males?\b/.exec(words)?.[0];
    const isCount =
      cells.every((cell) => /^\d[\d,]*$/.test(cell)) &&
      cells.some((cell) => Number(cell) > 1) &&
      !/\bcum|\b(id|code)\b/.test(words);
    const role = COUNT_HEADERS.find(([, pattern]) => pattern.test(words))?.[0];
    return isCount ? { header, words, role, sex: sex && (sex.startsWith("f") ? "F" : "M") } : [];
  });
  // A column of tags has as many values as cells, and no other column is then a count.
  const tagHeaders = table.columns.tag ?? [];
  if (
    hasTags &&
    !tagHeaders.every((header) =>
      counts.some((count) => count.header === header && count.role && /\btags\b/.test(count.words)),
    )
  )
    return undefined;
  const has = (role: DraftRole): boolean => counts.some((count) => count.role === role);
  const [total, otherTotal] = counts.filter(({ role, sex, words }) => !role && !sex && ALL_CAUGHT.test(words));
  const isSecondEvent = has("recaptures") || has("unmarked") || has("examined");
  const roleOf = (count: (typeof counts)[number]): DraftRole | undefined => {
    // Beside the fish that were examined, those that were "tagged" had a tag.
    if (count.role === "marks" && isSecondEvent) return has("recaptures") ? undefined : "recaptures";
    if (count.role === "unmarked" && has("examined")) return undefined;
    return count === total && !otherTotal && has("recaptures") && !has("examined") && !has("unmarked")
      ? "examined"
      : count.role;
  };
  const named = counts.flatMap((count) => (roleOf(count) ? { ...count, role: roleOf(count) } : []));
  // Where a role has a column for each sex and one for both, the fish would be counted twice.
  const finest = named.filter(({ role, sex }) => !sex || !named.some((other) => other.role === role && !other.sex));
  const bySex = counts.filter(({ sex }) => sex);
  const parts = finest.length > 0 ? finest : bySex.length === 2 && !table.columns.count && !total ? bySex : [];
  if (parts.length === 0 || (total && !isSecondEvent)) return undefined;
  const { tag: _tag, ...columns } = table.columns;
  return parts.map(({ header, role, sex }) =>
    createPart(table, `"${header}"`, role, {
      columns: { ...columns, count: [header] },
      set: sex ? { sex } : undefined,
    }),
  );
}

const MOST_ROWS_OF_COUNTS = 400;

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
