import { median } from "d3";
import { unique } from "../../common/lists.js";
import type { FishSetName } from "../../tally/fish-set.js";
import { createCodeLookup } from "../column.js";
import { recogniseColumn } from "../column-names.js";
import type { TextRow } from "../sheet.js";
import { isNil } from "../summary-rows.js";
import type { TextTable } from "../text-table.js";
import { isUnknown } from "../values.js";
import { withoutFalseTags } from "./false-tags.js";

export type TableRole = FishSetName | "captures";

export const TRAIT_COLUMNS = ["length", "sex", "age"];

const NO_CATCH =
  /^\W*(no (fish|catch|carcass(es)?|salmon)( (caught|seen|found|observed|today|at|on|in|this)\b.*)?|nothing (caught|seen|found)|zero catch|(no survey|not surveyed|survey cancell?ed)\b.*|(did not|not|no) fish(ed|ing)?)\W*$/i;

/**
 * The positions of the columns, and of others that look like them, since a row is still a fish if its length is not
 * read.
 */
function findPositions({ headers, layout }: TextTable, columns: readonly string[]): number[] {
  return unique([
    ...columns.flatMap((column) => {
      const origin = layout.get(column);
      return typeof origin === "object" ? origin.slice(column === "tag" ? -1 : 0) : [];
    }),
    ...headers.flatMap((header, position) => (columns.includes(recogniseColumn(header) ?? "") ? [position] : [])),
  ]);
}

function countFilled({ cells }: TextRow, positions: readonly number[]): number {
  return positions.reduce((filled, position) => (cells[position] ? filled + 1 : filled), 0);
}

/** Leaves out template rows, footers and days on which nothing was caught, and flags the rows that may be such. */
export function rowsWithFish(table: TextTable, rows: readonly TextRow[], role: TableRole): readonly TextRow[] {
  const { layout, ledger } = table;
  const [traits, dates, sites] = [
    findPositions(table, TRAIT_COLUMNS),
    findPositions(table, ["date"]),
    findPositions(table, ["site"]),
  ];
  const fishColumns = unique([
    ...traits,
    ...findPositions(table, ["tag", "tag_lost", "count", "history", "release_date", "release_site"]),
    ...findPositions(table, role === "captures" && !layout.has("tag") ? ["recaptured"] : []),
  ]);
  const isTally = layout.has("count");
  // Where a blank is all that an unmarked or a male fish would leave, a row with only blanks is still a fish.
  const blankIsFish = layout.has("sex") && traits.length === 1 && createCodeLookup(table, "sex")("") !== undefined;
  const showsEveryFish = !blankIsFish && (traits.length > 0 || isTally || (role === "marks" && fishColumns.length > 0));
  const hasWordForDate = ({ cells }: TextRow): boolean =>
    dates.some((position) => /^\p{L}\D*$/u.test(cells[position] ?? "") && !isUnknown(cells[position] ?? ""));
  // A length of zero is a fish that was not measured, but not below the last row that has a date or any other value.
  const described = [...dates, ...fishColumns];
  const lastFish =
    dates.length > 0 && !isTally
      ? rows.findLastIndex(({ cells }) => described.some((position) => !isNil(cells[position] ?? "")))
      : rows.length;
  const withFish = ledger.keep(rows, (row, index) => {
    if (lastFish >= 0 && index > lastFish && countFilled(row, described) > 0)
      return "is below the last fish, and has only zeros or errors";
    if (traits.length > 0 && !isTally && countFilled(row, traits) === 0 && hasWordForDate(row)) return "is a remark";
    if (countFilled(row, fishColumns) > 0 && !fishColumns.some((position) => NO_CATCH.test(row.cells[position] ?? "")))
      return false;
    if (row.cells.some((cell) => NO_CATCH.test(cell))) return "records no catch";
    if (countFilled(row, dates) > 0)
      return showsEveryFish && role === "samples" && !isTally && "has a date, but no length, sex or age";
    const lacksOnlyItsCount = isTally && countFilled(row, sites) > 0;
    return (showsEveryFish || dates.length > 0) && !lacksOnlyItsCount && "has no tag, length, sex, age, date or count";
  });
  const hasTags =
    typeof layout.get("tag") === "object" && (role === "marks" || role === "examined" || role === "captures");
  const kept = hasTags ? withoutFalseTags(table, withFish, traits, role) : withFish;
  if (showsEveryFish && traits.length > 0 && !isTally) flagBareRows(table, kept, fishColumns, dates, role);
  return kept;
}

/**
 * Flags rows with only one cell filled. A day with no catch, an unused tag and an unlabelled mean each fill one where a
 * fish fills several.
 */
function flagBareRows(
  table: TextTable,
  rows: readonly TextRow[],
  fishColumns: readonly number[],
  dates: readonly number[],
  role: TableRole,
): void {
  const { ledger, headers } = table;
  const all = [...fishColumns, ...dates];
  const bare = rows.filter((row) => countFilled(row, all) === 1);
  if (bare.length === 0) return;
  const usualFilled = median(rows, (row) => (countFilled(row, all) > 1 ? countFilled(row, all) : null)) ?? 1;
  const flagged = bare.filter((row) => usualFilled >= 3 || countFilled(row, dates) === 1);
  if (flagged.length === 0) return;
  const full = rows.filter((row) => countFilled(row, all) > 1);
  const daysWithFish = new Set(full.map(({ cells }) => cells[dates[0] ?? -1]));
  const tags = role === "examined" ? [] : findPositions(table, ["tag"]);
  for (const { number, cells } of flagged) {
    const position = all.find((filled) => cells[filled]) ?? 0;
    // Among other fish, and on a day that has some, it is most likely a fish that was counted and not sampled.
    const isAmongFish =
      number < (full.at(-1)?.number ?? 0) &&
      (dates.includes(position) ? daysWithFish.has(cells[position]) : !tags.includes(position));
    ledger.flag(
      "bareRow",
      number,
      `It has "${cells[position]}" under ${headers[position]}, and nothing else about a fish.`,
      isAmongFish ? "info" : "warning",
    );
  }
}
