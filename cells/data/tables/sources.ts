import { unique } from "../../../src/common/lists.js";
import { checkStratifiedCounts, type StratifiedCounts } from "../../../src/methods/two-events/counts.js";
import { defineAssumption } from "../../../src/notebook/assumption.js";
import { checked, decimal, dispatch, hasKey, listOf, mapping } from "../../../src/notebook/schemas.js";
import type { Source } from "../../../src/read/source.js";
import { MOST_STRATA } from "../../../src/tally/strata.js";
import {
  findListedFault,
  findUnmarkedFault,
  listedTables,
  placeListedTables,
  sharedKeys,
  withSharedKeys,
  withUnmarkedExamined,
} from "./shorthands.js";
import { LOCATION_KEYS, roleSources, source, stacked } from "./source-keys.js";

const counts = listOf(
  decimal("a number of fish, zero or more", (fish) => fish >= 0 && fish <= Number.MAX_SAFE_INTEGER),
);

const inlineMatrix = checked(mapping({ recaptures: listOf(counts), released: counts, unmarked: counts }), matrixFault);

const matrix = dispatch<StratifiedCounts | Source>((input) =>
  typeof input === "string" ? source : hasKey(input, "file") ? mapping(LOCATION_KEYS) : inlineMatrix,
);

function matrixFault(table: StratifiedCounts): string | undefined {
  if (Math.max(table.released.length, table.unmarked.length) > MOST_STRATA)
    return `there are more than ${MOST_STRATA} strata. Pool some.`;
  try {
    checkStratifiedCounts(table);
    return undefined;
  } catch (error) {
    if (error instanceof RangeError) return `${error.message} Correct the counts.`;
    throw error;
  }
}

/** Tables that stand beside the study's fish, and each serve a section or two. */
const SIDE_TABLES = {
  sets: stacked.optional(),
  recoverySets: stacked.optional(),
  harvest: stacked.optional(),
  harvestLengths: stacked.optional(),
  spawners: stacked.optional(),
  fecundity: stacked.optional(),
  tagChecks: stacked.optional(),
  outside: stacked.optional(),
  upstream: stacked.optional(),
  banks: stacked.optional(),
  handling: stacked.optional(),
  classifications: stacked.optional(),
};

export type SideTable = keyof typeof SIDE_TABLES;

const layout = mapping({
  marks: roleSources.optional(),
  examined: roleSources.optional(),
  recaptures: roleSources.optional(),
  captures: stacked.optional(),
  matrix: matrix.optional(),
  samples: roleSources.optional(),
  passage: stacked.optional(),
  surveys: stacked.optional(),
  lengthAtAge: stacked.optional(),
  proportions: stacked.optional(),
  ...SIDE_TABLES,
  unmarked: stacked.optional(),
  tables: listedTables.optional(),
  all: sharedKeys.optional(),
});

/** The tables by role, once each other way of naming them has been written out. */
const resolved = checked(checked(layout, findListedFault).transform(placeListedTables), findUnmarkedFault)
  .transform(withUnmarkedExamined)
  .transform(withSharedKeys);

const schema = checked(resolved, ({ lengthAtAge, ...fish }) => {
  const { marks, examined, recaptures, captures, matrix, samples, passage } = fish;
  const layouts = Object.entries({
    "tables for each event": marks ?? examined ?? recaptures,
    captures,
    "a matrix": matrix,
  }).flatMap(([name, isPresent]) => (isPresent ? [name] : []));
  if (layouts.length > 1)
    return `there are both ${layouts[0]} and ${layouts[1]} for the same fish. Keep one or the other.`;
  if ((marks ?? examined ?? recaptures) && !(marks && examined)) {
    return `${marks ? "examined" : "marks"} is missing. A study needs both marks and examined: name a table for each.`;
  }
  if ([marks, examined, recaptures, samples, passage].flat(2).some((table) => table?.secondEvent)) {
    return "secondEvent divides a table of both events. Put that table under captures.";
  }
  if (passage && (layouts.length > 0 || !samples))
    return "passage weights samples that stand alone. Name it with samples and no events.";
  const hasFish = layouts.length > 0 || samples;
  if (lengthAtAge && !hasFish) return "lengthAtAge adds to a study's fish, and there are none. Name their tables too.";
  if (fish.harvestLengths && !fish.harvest)
    return "harvestLengths adds to the fish under harvest, and there are none. Name their table too.";
  return Object.keys(fish).length > 0
    ? undefined
    : "no table is named. Give marks and examined; or captures, a matrix, samples or surveys.";
});

export const sources = defineAssumption("data", {
  label: "Data",
  help: "The study's tables, by paths relative to the notebook.",
  // The key is optional here, because the catalogue decides which notebooks may have no data.
  schema: schema.default({}),
  example: "{marks: marks.csv, examined: carcasses.csv}",
});

export type Sources = NonNullable<typeof sources.valueType>;

export function filesNamed(dataSources: Sources): string[] {
  return unique(
    Object.values(dataSources)
      .flat(2)
      .flatMap((table) => (table && "file" in table ? [...table.file, ...(table.length?.pairs?.file ?? [])] : [])),
  );
}
