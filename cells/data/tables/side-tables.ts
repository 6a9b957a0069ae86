import type { Notes } from "../../../src/common/notes.js";
import { type ComputedNode, defineNode } from "../../../src/graph/node.js";
import { files } from "../../../src/notebook/report.js";
import { readFish } from "../../../src/read/fish/study.js";
import { readWithQuestions } from "../../../src/read/questions.js";
import type { Files, Source } from "../../../src/read/source.js";
import { noteLeftOut } from "../../../src/read/table.js";
import type { FishSet } from "../../../src/tally/fish-set.js";
import { reportFindings } from "./account.js";
import { convertedSources } from "./length-lines.js";
import { type SideTable, sources } from "./sources.js";

/** A node that reads one of the tables that stand beside a study's fish. It is absent if the notebook names none. */
export function defineSideTable<Value>(
  key: SideTable,
  read: (tableSources: readonly Source[], bytes: Files, notes: Notes) => Value,
): ComputedNode<Value> {
  return defineNode({
    name: `table of ${key}`,
    inputs: { sources, converted: convertedSources, files },
    applies: ({ sources }) => sources?.[key] !== undefined,
    compute: ({ converted, files }, notes) => read(converted.sources[key] ?? [], files, notes),
  });
}

/** Reads fish as `samples` are read, though they are no part of the run's own composition. */
export function readSideFish(tableSources: readonly Source[], bytes: Files, notes: Notes): FishSet {
  const { samples, tables } = readWithQuestions(bytes, notes, (reading) =>
    readFish({ samples: [tableSources] }, reading),
  );
  reportFindings(tables, notes);
  for (const table of tables) noteLeftOut(table, notes);
  return samples ?? { name: "samples", margins: [] };
}
