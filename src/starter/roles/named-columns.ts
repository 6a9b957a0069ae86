import { dateOfDay } from "../../common/days.js";
import { at, unique } from "../../common/lists.js";
import { SPECIES } from "../../read/species.js";
import { columnName } from "../../tally/fish-set.js";
import { namesOf } from "./names.js";
import type { Placed } from "./placed.js";
import { inRole } from "./placed.js";
import type { TableProfile } from "./profile.js";

const WATER = /\b(\p{L}+ (lake|river|creek|pond)|lake \w+)\b/u;

/**
 * Finds what only the names of the tables tell apart: their species, years or waters. These become columns, so that the
 * check of the whole study sees them.
 */
export function columnsFromNames(placed: readonly Placed[]): Map<TableProfile, Record<string, string>> {
  const used = placed.flatMap(({ profile, role }) =>
    role === "unused" || role === "surveys" || role === "matrix" ? [] : profile,
  );
  const hasColumn = (column: string): boolean =>
    used.some(
      ({ table, timing }) =>
        table.columns[column] || table.headers.map(columnName).includes(column) || (column === "year" && timing),
    );
  const fromNames = (pattern: RegExp) => (profile: TableProfile) =>
    namesOf(profile.table).flatMap(
      (name) => pattern.exec(name.replace(/\b(mark|recap|tag|release|exam)\w*/g, ","))?.[0] ?? [],
    )[0];
  const areWholeStudies = inRole(placed, "captures").length === used.length;
  const readers: [string, (profile: TableProfile) => string | undefined][] = [
    ["species", fromNames(SPECIES)],
    ["year", fromNames(/(?<!\d)(19|20)\d\d(?!\d)/)],
    ["sex", (profile) => ({ male: "M", female: "F" })[fromNames(/\b(fe)?male(?=s?\b)/)(profile) ?? ""]],
    ["waterbody", fromNames(WATER)],
  ];
  const found = readers.flatMap(([column, read]) => {
    const values = used.flatMap((profile) => read(profile) ?? []);
    return values.length === used.length && unique(values).length > 1 && !hasColumn(column) ? [{ column, values }] : [];
  });
  const years = unique(used.map(({ timing }) => timing && dateOfDay(timing.middle).getUTCFullYear()));
  if (found.length === 0 && areWholeStudies && used.length > 1 && years.length === 1 && !hasColumn("table"))
    found.push({ column: "table", values: used.map(({ table }) => table.sheet ?? table.label) });
  return new Map(
    used.map((profile, index) => [
      profile,
      Object.fromEntries(found.map(({ column, values }) => [column, at(values, index)])),
    ]),
  );
}
