import type { StratifiedCounts } from "../../methods/two-events/counts.js";
import type { FishSet, StudyData } from "../../tally/fish-set.js";
import type { Ledger } from "../ledger.js";
import type { Reading } from "../questions.js";
import type { Source } from "../source.js";
import type { TypedTable } from "../table.js";
import { eventsFromCaptures } from "./captures.js";
import { eventsFromRows, type MarginRows } from "./events.js";
import type { TableRole } from "./fish-rows.js";
import { inspectTraits, warnOfMixedLengths } from "./inspect-traits.js";
import { combineMargins, stackRows } from "./margins.js";
import { eventsFromMatrix, MATRIX_COLUMN } from "./matrix.js";
import { readMatrixFile } from "./matrix-file.js";
import { oneRowPerFish } from "./recoveries.js";
import { readFishTables } from "./tables.js";
import { isTotals } from "./totals-table.js";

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
  /** The columns that hold the classes by which a table of totals or histories counts its fish. */
  readonly classColumns?: readonly string[] | undefined;
  /** Whether the fish come from the simulator, and not from tables. */
  readonly isSimulated?: boolean;
}

/** Reads every fish of a study, from whichever layout its tables have. */
export function readFish(sources: FishSources, reading: Reading): ParsedStudy {
  const tablesRead: { role: TableRole; table: TypedTable }[] = [];
  const readMargin = (role: TableRole, stacked: readonly Source[], isTraced = false): MarginRows => {
    const tables = readFishTables(role, stacked, isTraced, reading);
    for (const table of tables) {
      inspectTraits(table, reading);
      tablesRead.push({ role, table });
    }
    return { tables, rows: tables.flatMap(({ rows }) => rows) };
  };
  // Where words such as "clipped" stand for the recaptures, the marks need have no numbers.
  const mayBeBatchMarked = sources.examined?.[0]?.some(({ codes }) =>
    Object.values(codes?.tag ?? {}).some((code) => /^(marked|unread|lost)$/i.test(code)),
  );
  const needsTags = (role: TableRole): boolean =>
    !sources.recaptures && (role === "examined" || (role === "marks" && !mayBeBatchMarked));
  const readMargins = (role: "marks" | "examined" | "recaptures" | "samples"): MarginRows[] | undefined =>
    sources[role]?.map((stacked, index) => readMargin(role, stacked, index === 0 && needsTags(role)));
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
  const captured = captures && eventsFromCaptures(captures.tables, reading);
  const events = matrix
    ? eventsFromMatrix(matrix)
    : (captured?.events ?? (marks && examined && eventsFromRows({ marks, examined, recaptures }, reading)));
  return {
    events,
    samples: samples && stackSamples(samples, reading),
    isFromHistories: captures?.tables.some((table) => table.columns.has("history") || isTotals(table)) ?? false,
    matrixColumn: matrix ? MATRIX_COLUMN : captured?.matrixColumn,
    classColumns: captured?.classColumns,
    passage: passage && { name: "passage", margins: [stackRows(passage.tables, passage.rows)] },
    tables: tablesRead.map(({ role, table: { file, title, ledger } }) => ({ role, file, title, ledger })),
  };
}

// Samples may span years, in which a number can be used again, so a repeated tag is kept unless the source says not.
function stackSamples(listings: readonly MarginRows[], reading: Reading): FishSet {
  const margins = listings.map(({ tables, rows }) =>
    stackRows(tables, oneRowPerFish(rows, new Map(), reading, "keep")),
  );
  return combineMargins("samples", margins, reading.notes);
}
