import { InputError } from "../../common/errors.js";
import { at } from "../../common/lists.js";
import type { Events } from "../../tally/fish-set.js";
import type { Margin } from "../../tally/margin.js";
import type { Reading } from "../questions.js";
import { NO_COLUMN } from "../source.js";
import type { TypedRow, TypedTable } from "../table.js";
import { askAboutFates } from "./fates.js";
import { flagEarlyRecoveries, inspectRecaptures } from "./inspect.js";
import { combineMargins, stackRecaptures, stackRows } from "./margins.js";
import { warnOfTwoMarkingSites } from "./marking-sites.js";
import { onlyMarked } from "./never-marked.js";
import { findRecaptures, oneRowPerFish, type Recapture } from "./recoveries.js";
import { type Releases, readReleases } from "./releases.js";
import { askAboutRoundedTags } from "./rounded-tags.js";
import { flagDeaths } from "./signs.js";
import { isNumbered, TAG_CODES } from "./tags.js";
import { traceTags } from "./trace.js";

/** The rows of one margin, and the tables that they come from. */
export interface MarginRows {
  readonly tables: readonly TypedTable[];
  readonly rows: readonly TypedRow[];
}

interface EventRows {
  readonly marks: readonly MarginRows[];
  readonly examined: readonly MarginRows[];
  /** The tables that list the recaptures. Without them, the recaptures are found by tag. */
  readonly recaptures: readonly MarginRows[] | undefined;
}

/** Builds the two events from their rows, and traces each recapture to its release. */
export function eventsFromRows({ marks, examined, recaptures }: EventRows, reading: Reading): Events {
  const secondEvent = at(examined, 0);
  const tagged = marks.find(({ tables }) => hasTags(tables))?.rows ?? [];
  const rounded = askAboutRoundedTags(tagged, secondEvent.rows, !recaptures, reading);
  const recovering = (recaptures?.find(({ tables }) => hasTags(tables)) ?? secondEvent).rows;
  const released = marks.map(({ tables, rows }) => ({
    tables,
    releases: readReleases(onlyMarked(tables, rows, recovering), rounded, reading),
  }));
  const { tables: markTables, releases } = released.find(({ tables }) => hasTags(tables)) ?? at(released, 0);
  flagDeaths(releases.rows, new Set(askAboutFates(markTables, releases.rows, recovering, reading)));
  if (recaptures) warnOfUnmarkedAlone(secondEvent, at(recaptures, 0), reading);
  else requireTags(secondEvent, markTables, reading);
  const readable = rounded.size > 0 ? secondEvent.rows.filter((row) => !rounded.has(row)) : secondEvent.rows;
  const recoveries = recaptures ? undefined : findRecaptures(readable, releases, reading);
  if (recoveries) warnOfTwoMarkingSites(releases.rows, recoveries.rows, recoveries.recaptures.length, reading);
  const examinedMargins = examined.map(({ tables, rows }, index) =>
    stackRows(tables, (index === 0 && recoveries?.rows) || oneRowPerFish(rows, new Map(), reading)),
  );
  const recaptureMargins = recaptures?.map((listing) => listedRecaptures(listing, markTables, releases, reading)) ?? [
    tracedMargin(secondEvent.tables, markTables, recoveries?.recaptures ?? [], false, reading),
  ];
  return {
    marks: combineMargins(
      "marks",
      released.map(({ tables, releases: { rows } }) => stackRows(tables, rows)),
      reading.notes,
    ),
    examined: combineMargins("examined", examinedMargins, reading.notes),
    recaptures: combineMargins("recaptures", recaptureMargins, reading.notes),
    ...(recoveries && { repeatCaptures: stackRows(secondEvent.tables, recoveries.repeats) }),
  };
}

function hasTags(tables: readonly TypedTable[]): boolean {
  return tables.some(({ columns }) => columns.has("tag"));
}

function requireTags({ tables, rows }: MarginRows, markTables: readonly TypedTable[], { ask }: Reading): void {
  const isNumberedAtRecovery = rows.some((row) => isNumbered(row.get("tag")));
  const untaggedMarkTables = isNumberedAtRecovery && !hasTags(markTables) ? markTables : [];
  const [lacking] = hasTags(tables) ? untaggedMarkTables : tables;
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

function warnOfUnmarkedAlone(examined: MarginRows, recaptures: MarginRows, { notes }: Reading): void {
  const named = examined.tables.find(({ file }) => /un(mark|tag)/i.test(file));
  if (!named || examined.tables.length > 1) return;
  notes.warn(
    "examined-without-recaptures",
    `By its name, ${named.file} holds only unmarked fish, but examined must hold the recaptures too. If so, list ${recaptures.tables[0]?.file} beside it there.`,
  );
}

/** Tallies a table of recaptures. It needs no columns about the release if its tags lead to the marks. */
function listedRecaptures(
  { tables, rows: listedRows }: MarginRows,
  markTables: readonly TypedTable[],
  releases: Releases,
  reading: Reading,
): Margin {
  const isTraceable = hasTags(tables) && hasTags(markTables);
  const traced = isTraceable ? traceTags(listedRows, releases, reading) : new Map<TypedRow, TypedRow>();
  const rows = oneRowPerFish(listedRows, traced, reading).filter((row) => {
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

/**
 * Tallies recaptures with their releases. One dated before its release still counts, but the dates can then make no
 * strata.
 */
function tracedMargin(
  tables: readonly TypedTable[],
  markTables: readonly TypedTable[],
  recaptures: readonly Recapture[],
  isListed: boolean,
  { notes }: Reading,
): Margin {
  inspectRecaptures(recaptures);
  const margin = stackRecaptures(tables, markTables, recaptures, isListed, notes);
  const [fault] = flagEarlyRecoveries(recaptures);
  return fault
    ? { ...margin, unreadable: new Map([["release_date", fault], ["date", fault], ...(margin.unreadable ?? [])]) }
    : margin;
}
