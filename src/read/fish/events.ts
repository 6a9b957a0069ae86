import { InputError } from "../../common/errors.js";
import { at } from "../../common/lists.js";
import type { Margin } from "../../tally/margin.js";
import type { Events } from "../../tally/role.js";
import type { Reading } from "../questions.js";
import { NO_COLUMN } from "../source.js";
import type { TypedRow, TypedTable } from "../table.js";
import { earlyRecoveries, flagDeaths, flagUnrecordedMarks, inspectRecaptures } from "./inspect.js";
import { findRecaptures, onceEach, type Recapture, traceTags } from "./recoveries.js";
import { type Releases, readReleases } from "./releases.js";
import { roleOf, stack, stackRecaptures } from "./role.js";
import { isNumbered, TAG_CODES } from "./tags.js";

/** The rows of one margin, and the tables that they come from. */
export interface Listing {
  readonly tables: readonly TypedTable[];
  readonly rows: readonly TypedRow[];
}

interface Listings {
  readonly marks: readonly Listing[];
  readonly examined: readonly Listing[];
  /** Without them, the recaptures are found by tag. */
  readonly recaptures: readonly Listing[] | undefined;
}

export function eventsOfRows({ marks, examined, recaptures }: Listings, reading: Reading): Events {
  const released = marks.map(({ tables, rows }) => ({ tables, releases: readReleases(rows, reading) }));
  const { tables: markTables, releases } = released.find(({ tables }) => hasTags(tables)) ?? at(released, 0);
  flagDeaths(releases.rows);
  const second = at(examined, 0);
  if (recaptures) warnOfUnmarkedAlone(second, at(recaptures, 0), reading);
  else requireTags(second, markTables, reading);
  const found = recaptures ? undefined : findRecaptures(second.rows, releases, reading);
  if (found) {
    const marked = new Set(found.recaptures.map(({ recovery }) => recovery));
    flagUnrecordedMarks(found.rows.filter((row) => !marked.has(row) && row.get("tag") !== TAG_CODES.unmarked));
  }
  const examinedMargins = examined.map(({ tables, rows }, index) =>
    stack(tables, (index === 0 && found?.rows) || onceEach(rows, new Map(), reading)),
  );
  const recaptureMargins = recaptures?.map((listing) => listedRecaptures(listing, markTables, releases, reading)) ?? [
    tracedMargin(second.tables, markTables, found?.recaptures ?? [], false, reading),
  ];
  return {
    marks: roleOf(
      "marks",
      released.map(({ tables, releases: { rows } }) => stack(tables, rows)),
      reading.notes,
    ),
    examined: roleOf("examined", examinedMargins, reading.notes),
    recaptures: roleOf("recaptures", recaptureMargins, reading.notes),
    ...(found && { repeatCaptures: stack(second.tables, found.repeats) }),
  };
}

function hasTags(tables: readonly TypedTable[]): boolean {
  return tables.some(({ columns }) => columns.has("tag"));
}

function requireTags({ tables, rows }: Listing, markTables: readonly TypedTable[], { ask }: Reading): void {
  const isNumberedAtRecovery = rows.some((row) => isNumbered(row.get("tag")));
  const [lacking] = hasTags(tables) ? (isNumberedAtRecovery && !hasTags(markTables) ? markTables : []) : tables;
  if (lacking) {
    throw new InputError(
      `${lacking.file} has no column "tag", by which to find the recaptures. Name its own as columns: {tag: …}, ` +
        "or list the recaptures in a table under data.recaptures.",
    );
  }
  for (const { file, source } of tables.filter((table) => !hasTags([table]) && !table.source.columns?.tag)) {
    const text = `${file} has no column "tag". If its fish were examined and none had a mark, the answer is none; if they were not, it belongs under samples.`;
    ask({ source, key: ["columns", "tag"], text, answers: [NO_COLUMN] });
  }
}

function warnOfUnmarkedAlone(examined: Listing, recaptures: Listing, { notes }: Reading): void {
  const named = examined.tables.find(({ file }) => /un(mark|tag)/i.test(file));
  if (!named || examined.tables.length > 1) return;
  notes.warn(
    `By its name, ${named.file} holds only unmarked fish, but examined must hold the recaptures too. If so, list ${recaptures.tables[0]?.file} beside it there.`,
  );
}

/** A table of recaptures needs no columns about the release, if its tags lead to the marks. */
function listedRecaptures(
  { tables, rows: all }: Listing,
  markTables: readonly TypedTable[],
  releases: Releases,
  reading: Reading,
): Margin {
  const isTraceable = hasTags(tables) && hasTags(markTables);
  const traced = isTraceable ? traceTags(all, releases) : new Map<TypedRow, TypedRow>();
  const rows = onceEach(all, traced, reading).filter((row) => {
    const [tag, { ledger }] = [row.get("tag"), row.table];
    if (tag === TAG_CODES.unmarked) ledger.leaveOut(row.number, "is coded unmarked");
    else if (isTraceable && isNumbered(tag) && !traced.has(row)) {
      ledger.flag(
        "unreleasedTag",
        row.number,
        `Tag ${tag} was never released, but is listed and counted as a recapture.`,
      );
    }
    return tag !== TAG_CODES.unmarked;
  });
  const fish = rows.map((recovery) => ({ recovery, release: traced.get(recovery) }));
  return tracedMargin(tables, isTraceable ? markTables : [], fish, true, reading);
}

/** A recapture dated before its release still counts, but strata cannot be drawn by those dates. */
function tracedMargin(
  tables: readonly TypedTable[],
  markTables: readonly TypedTable[],
  recaptures: readonly Recapture[],
  isListed: boolean,
  { notes }: Reading,
): Margin {
  inspectRecaptures(recaptures);
  const margin = stackRecaptures(tables, markTables, recaptures, isListed, notes);
  const [fault] = earlyRecoveries(recaptures);
  return fault
    ? { ...margin, unreadable: new Map([["release_date", fault], ["date", fault], ...(margin.unreadable ?? [])]) }
    : margin;
}
