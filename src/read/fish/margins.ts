import { InputError } from "../../common/errors.js";
import { at, unique } from "../../common/lists.js";
import type { Notes } from "../../common/notes.js";
import { formatCount } from "../../common/numbers.js";
import { joinWords } from "../../common/words.js";
import { type FishSet, type FishSetName, TRACED } from "../../tally/fish-set.js";
import { buildMargin, type Margin, marginTotal, type Value, withShortfall } from "../../tally/margin.js";
import type { TypedRow, TypedTable } from "../table.js";
import { hasLostTag, type Recapture } from "./recoveries.js";
import { TAG_CODES } from "./tags.js";

function tallyColumns(tables: readonly TypedTable[]): string[] {
  return unique(tables.flatMap((table) => [...table.columns.keys()])).filter(
    (column) => column !== "count" && column !== "history",
  );
}

function describeTables(tables: readonly TypedTable[]): Pick<Margin, "label" | "unreadable"> {
  return {
    label: joinWords(unique(tables.map(({ file }) => file))),
    unreadable: new Map(tables.toReversed().flatMap(({ unreadable }) => [...unreadable])),
  };
}

/** Makes one tally of some or all of the tables' rows. */
export function stackRows(tables: readonly TypedTable[], rows: readonly TypedRow[]): Margin {
  return buildMargin({ ...describeTables(tables), columns: tallyColumns(tables) }, rows, (row, column) =>
    row.get(column),
  );
}

/**
 * Makes one tally of the recaptures: what was recorded at recovery, and under `release_` what was recorded at marking.
 */
export function stackRecaptures(
  tables: readonly TypedTable[],
  markTables: readonly TypedTable[],
  recaptures: readonly Recapture[],
  isListed: boolean,
  notes: Notes,
): Margin {
  const recoveryColumns = tallyColumns(tables);
  const releaseColumns = tallyColumns(markTables).filter(
    // A capture history has one length, which would pass for a fish measured twice that never grew.
    (column) =>
      !/^(tag|tag_lost|release_.*)$/.test(column) && !(column === "length" && tables[0]?.columns.has("history")),
  );
  // Without a code or a column for lost tags, nobody looked for them, and none found would pass for none lost.
  const showsLoss = tables.some(
    ({ columns, source }) =>
      columns.has("tag_lost") ||
      source.markedWithoutTag === "lost" ||
      Object.values(source.codes?.tag ?? {}).some((code) => /^lost$/i.test(code)),
  );
  const columns = unique([
    ...recoveryColumns,
    ...(showsLoss ? ["tag_lost"] : []),
    ...releaseColumns.map((column) => `release_${column}`),
    ...(markTables.length > 0 ? [TRACED] : []),
  ]);
  const blankMeansKept = new Set(tables.filter((table) => !isListed || listsOnlyLostTags(table, notes)));
  const valueIn = ({ recovery, release, isLost }: Recapture, column: string): Value => {
    if (column === TRACED) return release || recovery.get("release_length") !== null ? "yes" : "no";
    if (column === "tag_lost") {
      if (isLost || hasLostTag(recovery)) return "yes";
      const isKept =
        blankMeansKept.has(recovery.table) || release !== undefined || recovery.get("tag") === TAG_CODES.unread;
      return isKept ? "no" : recovery.get(column);
    }
    return (
      recovery.get(column) ??
      (column.startsWith("release_") ? (release?.get(column.slice("release_".length)) ?? null) : null)
    );
  };
  const rows = recaptures.map((fish) => ({ ...fish, count: fish.recovery.count, place: fish.recovery.place }));
  return buildMargin({ ...describeTables(tables), columns }, rows, valueIn);
}

function listsOnlyLostTags({ file, columns }: TypedTable, notes: Notes): boolean {
  const answers = new Set(columns.get("tag_lost"));
  const listsOnlyLost = answers.has(null) && !answers.has("no");
  if (listsOnlyLost) notes.info(`${file}: tag_lost is never "no", so a blank there is taken for a tag that was kept.`);
  return listsOnlyLost;
}

/** Combines the margins of one fish set. Fish that a later margin leaves out are added to it as unknown. */
export function combineMargins(name: FishSetName, margins: readonly Margin[], notes: Notes): FishSet {
  const first = at(margins, 0);
  const complete = (margin: Margin): Margin => {
    const [all, listed] = [marginTotal(first), marginTotal(margin)];
    if (listed > all) {
      throw new InputError(
        `data.${name}: the margin ${margin.label} has ${formatCount(listed)} fish, more than the ${formatCount(all)} of ${first.label}. ` +
          "The first margin must hold every fish: correct the counts, or put the fuller table first.",
      );
    }
    if (listed === all) return margin;
    notes.info(
      `${margin.label} covers ${formatCount(listed)} of the ${formatCount(all)} fish in ${first.label}; the rest count as unknown.`,
    );
    return withShortfall(
      margin,
      all - listed,
      `${margin.label}, for the ${formatCount(all - listed)} fish that it leaves out`,
    );
  };
  return { name, margins: [first, ...margins.slice(1).map(complete)] };
}
