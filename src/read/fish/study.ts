import { InputError } from "../../common/errors.js";
import { at } from "../../common/lists.js";
import type { StratifiedCounts } from "../../methods/two-events/counts.js";
import type { Events, FishSet, StudyData } from "../../tally/role.js";
import type { Ledger } from "../ledger.js";
import type { Reading } from "../questions.js";
import type { Source } from "../source.js";
import type { TypedTable } from "../table.js";
import { splitCaptures, splitHistories } from "./captures.js";
import { eventsOfRows, type Listing } from "./events.js";
import type { TableRole } from "./fish-rows.js";
import { inspectLengths, warnOfMixedLengths } from "./inspect.js";
import { eventsOfMatrix, MATRIX_COLUMN } from "./matrix.js";
import { readMatrixFile } from "./matrix-file.js";
import { onceEach } from "./recoveries.js";
import { roleOf, stack, stackRecaptures } from "./role.js";
import { readFishTables } from "./tables.js";

/** For each margin of a role, the sources that are stacked to make it. */
type Margins = readonly (readonly Source[])[];

export interface FishSources {
  readonly marks?: Margins | undefined;
  readonly examined?: Margins | undefined;
  readonly recaptures?: Margins | undefined;
  readonly samples?: Margins | undefined;
  readonly captures?: readonly Source[] | undefined;
  readonly passage?: readonly Source[] | undefined;
  readonly matrix?: StratifiedCounts | Source | undefined;
}

export interface TableRead {
  readonly role: TableRole;
  readonly file: string;
  readonly title: string;
  readonly ledger: Ledger;
}

export interface FishRead extends StudyData {
  readonly tables: readonly TableRead[];
  /** The fish are capture histories, so one row describes a recapture in both events. */
  readonly isJudgedOnce: boolean;
  /** The fish come from the simulator, and not from tables. */
  readonly isSimulated?: boolean;
}

/** Every fish of a study, from whichever layout its tables have. */
export function readFish(sources: FishSources, reading: Reading): FishRead {
  const read: { role: TableRole; table: TypedTable }[] = [];
  const list = (role: TableRole, stacked: readonly Source[], needsTags = false): Listing => {
    const tables = readFishTables(role, stacked, needsTags, reading);
    for (const table of tables) {
      inspectLengths(table, reading);
      read.push({ role, table });
    }
    return { tables, rows: tables.flatMap(({ rows }) => rows) };
  };
  const listAll = (role: "marks" | "examined" | "recaptures" | "samples"): Listing[] | undefined =>
    sources[role]?.map((stacked, index) =>
      list(role, stacked, index === 0 && role !== "samples" && !sources.recaptures),
    );
  const [marks, examined, recaptures, samples] = (["marks", "examined", "recaptures", "samples"] as const).map(listAll);
  const captures = sources.captures && list("captures", sources.captures, true);
  const passage = sources.passage && list("passage", sources.passage);
  warnOfMixedLengths(
    read.map(({ table }) => table),
    reading,
  );
  const matrix =
    sources.matrix && ("file" in sources.matrix ? readMatrixFile(sources.matrix, reading) : sources.matrix);
  const events = matrix
    ? eventsOfMatrix(matrix)
    : captures
      ? eventsOfCaptures(captures, reading)
      : marks && examined && eventsOfRows({ marks, examined, recaptures }, reading);
  return {
    events,
    samples: samples && samplesOf(samples, reading),
    isJudgedOnce: captures?.tables.some(({ columns }) => columns.has("history")) ?? false,
    matrixColumn: matrix && MATRIX_COLUMN,
    passage: passage && { name: "passage", margins: [stack(passage.tables, passage.rows)] },
    tables: read.map(({ role, table: { file, title, ledger } }) => ({ role, file, title, ledger })),
  };
}

function eventsOfCaptures({ tables }: Listing, reading: Reading): Events {
  const histories = tables.filter(({ columns }) => columns.has("history"));
  if (histories.length === 0) {
    const { first, second } = splitCaptures(tables, reading);
    return eventsOfRows(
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
    marks: { name: "marks", margins: [stack(tables, first)] },
    examined: { name: "examined", margins: [stack(tables, second)] },
    recaptures: { name: "recaptures", margins: [recaptures] },
  };
}

// Samples may span years, in which a number can be used again, so a repeated tag is kept unless the source says not.
function samplesOf(listings: readonly Listing[], reading: Reading): FishSet {
  const margins = listings.map(({ tables, rows }) => stack(tables, onceEach(rows, new Map(), reading, "keep")));
  return roleOf("samples", margins, reading.notes);
}
