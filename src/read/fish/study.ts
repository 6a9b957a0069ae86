import { InputError } from "../../common/errors.js";
import { at } from "../../common/lists.js";
import type { StratifiedCounts } from "../../methods/two-events/counts.js";
import type { Events, FishSet, StudyData } from "../../tally/fish-set.js";
import type { Ledger } from "../ledger.js";
import type { Reading } from "../questions.js";
import type { Source } from "../source.js";
import type { TypedTable } from "../table.js";
import { splitCaptures, splitHistories } from "./captures.js";
import { eventsFromRows, type MarginRows } from "./events.js";
import type { TableRole } from "./fish-rows.js";
import { inspectTraits, warnOfMixedLengths } from "./inspect-traits.js";
import { combineMargins, stackRecaptures, stackRows } from "./margins.js";
import { eventsFromMatrix, MATRIX_COLUMN } from "./matrix.js";
import { readMatrixFile } from "./matrix-file.js";
import { oneRowPerFish } from "./recoveries.js";
import { readFishTables } from "./tables.js";

/** For each margin of a role, the sources that are stacked to make it. */
type MarginSources = readonly (readonly Source[])[];

interface FishSources {
  readonly marks?: MarginSources | undefined;
  readonly examined?: MarginSources | undefined;
  readonly recaptures?: MarginSources | undefined;
  readonly samples?: MarginSources | undefined;
  readonly captures?: readonly Source[] | undefined;
  readonly passage?: readonly Source[] | undefined;
  readonly matrix?: StratifiedCounts | Source | undefined;
}

export interface TableLedger {
  readonly role: TableRole;
  readonly file: string;
  readonly title: string;
  readonly ledger: Ledger;
}

export interface ParsedStudy extends StudyData {
  readonly tables: readonly TableLedger[];
  /** Whether the fish are capture histories, in which one row describes a recapture in both events. */
  readonly isFromHistories: boolean;
  /** Whether the fish come from the simulator, and not from tables. */
  readonly isSimulated?: boolean;
}

/** Reads every fish of a study, from whichever layout its tables have. */
export function readFish(sources: FishSources, reading: Reading): ParsedStudy {
  const tablesRead: { role: TableRole; table: TypedTable }[] = [];
  const readMargin = (role: TableRole, stacked: readonly Source[], needsTags = false): MarginRows => {
    const tables = readFishTables(role, stacked, needsTags, reading);
    for (const table of tables) {
      inspectTraits(table, reading);
      tablesRead.push({ role, table });
    }
    return { tables, rows: tables.flatMap(({ rows }) => rows) };
  };
  const readMargins = (role: "marks" | "examined" | "recaptures" | "samples"): MarginRows[] | undefined =>
    sources[role]?.map((stacked, index) =>
      readMargin(role, stacked, index === 0 && role !== "samples" && !sources.recaptures),
    );
  const [marks, examined, recaptures, samples] = (["marks", "examined", "recaptures", "samples"] as const).map(
    readMargins,
  );
  const captures = sources.captures && readMargin("captures", sources.captures, true);
  const passage = sources.passage && readMargin("passage", sources.passage);
  warnOfMixedLengths(
    tablesRead.map(({ table }) => table),
    reading,
  );
  const matrix =
    sources.matrix && ("file" in sources.matrix ? readMatrixFile(sources.matrix, reading) : sources.matrix);
  const events = matrix
    ? eventsFromMatrix(matrix)
    : captures
      ? eventsFromCaptures(captures, reading)
      : marks && examined && eventsFromRows({ marks, examined, recaptures }, reading);
  return {
    events,
    samples: samples && stackSamples(samples, reading),
    isFromHistories: captures?.tables.some(({ columns }) => columns.has("history")) ?? false,
    matrixColumn: matrix && MATRIX_COLUMN,
    passage: passage && { name: "passage", margins: [stackRows(passage.tables, passage.rows)] },
    tables: tablesRead.map(({ role, table: { file, title, ledger } }) => ({ role, file, title, ledger })),
  };
}

function eventsFromCaptures({ tables }: MarginRows, reading: Reading): Events {
  const histories = tables.filter(({ columns }) => columns.has("history"));
  if (histories.length === 0) {
    const { first, second } = splitCaptures(tables, reading);
    return eventsFromRows(
      { marks: [{ tables, rows: first }], examined: [{ tables, rows: second }], recaptures: undefined },
      reading,
    );
  }
  if (histories.length < tables.length) {
    throw new InputError(
      `data.captures stacks capture histories (${at(histories, 0).file}) with a table that has none. Give them alike.`,
    );
  }
  const { first, second } = splitHistories(tables);
  const both = second.filter((row) => row.get("history") === "11").map((row) => ({ recovery: row, release: row }));
  const recaptures = stackRecaptures(tables, tables, both, false, reading.notes);
  return {
    marks: { name: "marks", margins: [stackRows(tables, first)] },
    examined: { name: "examined", margins: [stackRows(tables, second)] },
    recaptures: { name: "recaptures", margins: [recaptures] },
  };
}

// Samples may span years, in which a number can be used again, so a repeated tag is kept unless the source says not.
function stackSamples(listings: readonly MarginRows[], reading: Reading): FishSet {
  const margins = listings.map(({ tables, rows }) =>
    stackRows(tables, oneRowPerFish(rows, new Map(), reading, "keep")),
  );
  return combineMargins("samples", margins, reading.notes);
}
