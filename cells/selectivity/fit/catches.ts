import { groups } from "d3";
import { AnalysisError } from "../../../src/common/errors.js";
import { at, concat, totalCount, unique } from "../../../src/common/lists.js";
import { collectNotes, type Notes } from "../../../src/common/notes.js";
import { formatCount } from "../../../src/common/numbers.js";
import { normaliseName, suggest } from "../../../src/common/words.js";
import { defineNode, optional } from "../../../src/graph/node.js";
import { type FishCount, TRAITS, type Trait } from "../../../src/methods/selectivity/selection.js";
import { files } from "../../../src/notebook/report.js";
import { readProportions } from "../../../src/read/proportions.js";
import { type Condition, testCondition } from "../../../src/tally/condition.js";
import { FISH_NOUNS, type FishSet, isRecorded, SAMPLE_NAMES, type SampleName } from "../../../src/tally/fish-set.js";
import { includeFish, withoutColumns } from "../../../src/tally/include.js";
import { hasColumns, type Margin } from "../../../src/tally/margin.js";
import { samplesByName, tallyTraits } from "../../../src/tally/trait-counts.js";
import { calendarYear } from "../../../src/tally/years.js";
import { include } from "../../data/tables/include.js";
import { measured } from "../../data/tables/measured.js";
import { sources } from "../../data/tables/sources.js";
import { hasEvents } from "../../data/tables/tables.js";
import { selectivitySettings } from "./assumption.js";
import { otherFitKeys } from "./other-fit-keys.js";

/** What one gear took in one year. All of the tables count the same fish. */
export interface GearCatch {
  readonly role: SampleName | "proportions";
  readonly gear: string | null;
  readonly year: number | null;
  readonly tables: readonly (readonly FishCount[])[];
}

export interface Catches {
  readonly all: readonly GearCatch[];
  /** The years that `include` asks for. */
  readonly included: Condition | undefined;
  /** Whether `include` has conditions other than year and gear, which printed shares cannot meet. */
  readonly isFiltered: boolean;
}

/** This node is absent if nothing needs the fish by gear and year, so that they are not sorted in vain. */
const isWanted = defineNode({
  name: "use for catches",
  inputs: { settings: selectivitySettings, otherFits: otherFitKeys, hasEvents },
  applies: ({ settings, otherFits, hasEvents }) =>
    Boolean(settings?.gear ?? otherFits) || (!hasEvents && Boolean(settings?.pearson ?? settings?.relative[0])),
  compute: () => true,
});

/**
 * Every gear's fish, year by year. The years and gears under `include` are ignored, since one year may be
 * corrected by a fit to others.
 */
export const catches = defineNode({
  name: "catches",
  inputs: { isWanted, measured: optional(measured), include, sources, files },
  compute: ({ measured, include, sources, files }, notes): Catches => {
    const inclusion = withoutColumns(include, ["year", "gear"]);
    // The Data section has said what these conditions leave out.
    const roles = measured ? samplesByName(includeFish(measured, inclusion, collectNotes())) : {};
    const fish = SAMPLE_NAMES.flatMap((role) => (roles[role] ? splitByGearAndYear(role, roles[role], notes) : []));
    const reported = readProportions(sources.proportions ?? [], files, notes).map(
      ({ gear, year, classes }): GearCatch => ({ role: "proportions", gear, year, tables: [classes] }),
    );
    return {
      all: [...fish, ...reported],
      included: include.both.year,
      isFiltered: Object.keys(inclusion.both).length > 0,
    };
  },
});

/** A tally, with its gear, its year and the position of the table that it came from. */
interface CatchRow {
  readonly gear: string | null;
  readonly year: number | null;
  readonly table: number;
  readonly tally: FishCount;
}

function splitByGearAndYear(name: SampleName, fish: FishSet, notes: Notes): GearCatch[] {
  const gearColumn = isRecorded(fish, "gear") ? "gear" : undefined;
  const timeColumn = ["year", "date"].find((column) => isRecorded(fish, column));
  const needed = [gearColumn, timeColumn].filter((column) => column !== undefined);
  const readRows = (margin: Margin, table: number): CatchRow[] =>
    tallyTraits(margin, [gearColumn ?? "", timeColumn ?? ""]).map(({ further, place: _place, ...tally }) => {
      const [gear = null, time = null] = further;
      return { gear: gear === null ? null : String(gear), year: calendarYear(time), table, tally };
    });
  const rows = fish.margins
    .filter((margin) => hasColumns(margin, needed))
    .flatMap(readRows)
    .filter(({ tally }) => TRAITS.some((trait) => tally[trait] !== null));
  const hasGearAndYear = (row: CatchRow): boolean =>
    (!gearColumn || row.gear !== null) && (!timeColumn || row.year !== null);
  const unplaced = talliesByTable(rows.filter((row) => !hasGearAndYear(row))).map(totalCount);
  if (unplaced.length > 0) {
    notes.warn(
      "unclassed-catch",
      `The ${needed.join(" or ")} of ${formatCount(Math.max(...unplaced))} of the ${FISH_NOUNS[name]} is unknown, so they are in no fit and no series. Fill it in.`,
    );
  }
  const byGearAndYear = groups(rows.filter(hasGearAndYear), (row) => `${row.year} ${normaliseName(row.gear ?? "")}`);
  return byGearAndYear.map(([, catchRows]) => {
    const { gear, year } = at(catchRows, 0);
    return { role: name, gear, year, tables: talliesByTable(catchRows).map(mergeAlike) };
  });
}

function talliesByTable(rows: readonly CatchRow[]): FishCount[][] {
  return groups(rows, ({ table }) => table).map(([, tableRows]) => tableRows.map(({ tally }) => tally));
}

/** Merges tallies that differ only in their dates. */
function mergeAlike(fish: readonly FishCount[]): FishCount[] {
  return groups(fish, ({ sex, age, length }) => `${sex} ${age} ${length}`).flatMap(([, alike]) =>
    alike[0] ? [{ ...alike[0], count: totalCount(alike) }] : [],
  );
}

/** The catches of a gear or, if no gear has that name, of a role. `key` is the assumption that names it. */
export function catchesNamed({ all, isFiltered }: Catches, name: string, key: string): GearCatch[] {
  const matching = (["gear", "role"] as const)
    .map((field) => all.filter((entry) => normaliseName(entry[field] ?? "") === normaliseName(name)))
    .find(({ length }) => length > 0);
  if (isFiltered && matching?.some(({ role }) => role === "proportions"))
    throw new AnalysisError(
      `${key}: include leaves out some fish, and cannot leave them out of the printed shares of "${name}". Remove one or the other.`,
    );
  if (matching) return matching;
  const gears = unique(all.flatMap(({ gear }) => gear ?? []));
  const remedy =
    gears.length > 0
      ? suggest(name, gears)
      : `No table has a gear column: add one, or set: {gear: ${name}} in the source of that gear's file.`;
  throw new AnalysisError(`${key}: no fish of known sex, age or length has the gear "${name}". ${remedy}`);
}

interface YearSample {
  readonly fish: readonly FishCount[];
  /** Whether these are printed shares, and not counts of fish. */
  readonly isReported: boolean;
}

/**
 * A year's fish, from the first table of each catch that gives the traits, including fish that lack one. Counts
 * are preferred to printed shares.
 */
export function fishInYear(
  gearCatches: readonly GearCatch[],
  year: number | null,
  traits: readonly Trait[],
): YearSample | undefined {
  const givesTraits = (table: readonly FishCount[]): boolean =>
    table.some((fish) => traits.every((trait) => fish[trait] !== null));
  const sample = (isReported: boolean): YearSample | undefined => {
    const inYear = gearCatches.filter((entry) => entry.year === year && (entry.role === "proportions") === isReported);
    const fish = concat(inYear.map(({ tables }) => tables.find(givesTraits) ?? []));
    return fish.length > 0 ? { isReported, fish } : undefined;
  };
  return sample(false) ?? sample(true);
}

/** The years of the catches that meet the condition, in order. */
export function catchYears(gearCatches: readonly GearCatch[], condition?: Condition): (number | null)[] {
  return unique(gearCatches.map(({ year }) => year))
    .filter((year) => !condition || testCondition(condition, "year", year, "the years") === "pass")
    .sort((a, b) => (a ?? 0) - (b ?? 0));
}
