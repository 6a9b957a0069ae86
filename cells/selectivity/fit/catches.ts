import { groups } from "d3";
import { AnalysisError } from "../../../src/common/errors.js";
import { totalCount, unique } from "../../../src/common/lists.js";
import { collectNotes, type Notes } from "../../../src/common/notes.js";
import { formatCount } from "../../../src/common/numbers.js";
import { normaliseName, suggest } from "../../../src/common/words.js";
import { defineNode, optional } from "../../../src/graph/node.js";
import { type FishCount, knowing, TRAITS, type Trait } from "../../../src/methods/selectivity/selection.js";
import { files } from "../../../src/notebook/report.js";
import { readProportions } from "../../../src/read/proportions.js";
import { type Condition, judge } from "../../../src/tally/condition.js";
import { includeFish, withoutColumns } from "../../../src/tally/include.js";
import { hasColumns } from "../../../src/tally/margin.js";
import { FISH_NOUNS, type FishSet, isRecorded, SAMPLE_NAMES, type SampleName } from "../../../src/tally/role.js";
import { samplesOf, tallyTraits } from "../../../src/tally/trait-counts.js";
import { yearOf } from "../../../src/tally/years.js";
import { include } from "../../data/tables/include.js";
import { measured } from "../../data/tables/measured.js";
import { sources } from "../../data/tables/sources.js";
import { hasEvents } from "../../data/tables/tables.js";
import { otherFitKeys as otherFits } from "../other-fits/assumption.js";
import { selectivitySettings } from "./assumption.js";

/** What one gear took in one year. Its tables count the same fish. */
export interface Catch {
  readonly role: SampleName | "proportions";
  readonly gear: string | null;
  readonly year: number | null;
  readonly tables: readonly (readonly FishCount[])[];
}

export interface Catches {
  readonly all: readonly Catch[];
  /** The years that `include` asks for. */
  readonly included: Condition | undefined;
  /** `include` has other conditions, which printed shares cannot meet. */
  readonly isCut: boolean;
}

/** Absent where nothing needs the fish by gear and year, so that they are not sorted in vain. */
const isWanted = defineNode({
  name: "use for catches",
  inputs: { settings: selectivitySettings, otherFits, hasEvents },
  applies: ({ settings, otherFits, hasEvents }) =>
    Boolean(settings?.gear ?? otherFits) || (!hasEvents && Boolean(settings?.pearson ?? settings?.relative[0])),
  compute: () => true,
});

/** Every gear's fish, year by year. `include` holds but for its years and gears, since one year may be described by a fit to others. */
export const catches = defineNode({
  name: "catches",
  inputs: { isWanted, measured: optional(measured), include, sources, files },
  compute: ({ measured, include, sources, files }, notes): Catches => {
    const inclusion = withoutColumns(include, ["year", "gear"]);
    // The Data section has said what these conditions leave out.
    const roles = measured ? samplesOf(includeFish(measured, inclusion, collectNotes())) : {};
    const fish = SAMPLE_NAMES.flatMap((role) => (roles[role] ? catchesIn(role, roles[role], notes) : []));
    const reported = readProportions(sources.proportions ?? [], files, notes).map(
      ({ gear, year, classes }): Catch => ({ role: "proportions", gear, year, tables: [classes] }),
    );
    return { all: [...fish, ...reported], included: include.both.year, isCut: Object.keys(inclusion.both).length > 0 };
  },
});

function catchesIn(name: SampleName, role: FishSet, notes: Notes): Catch[] {
  const [gear, when] = [["gear"], ["year", "date"]].map((columns) => columns.find((one) => isRecorded(role, one)));
  const needed = [gear, when].filter((column) => column !== undefined);
  const rows = role.margins
    .filter((margin) => hasColumns(margin, needed))
    .flatMap((margin, table) =>
      tallyTraits(margin, [gear ?? "", when ?? ""]).map(
        ({ further: [own = null, time = null], place: _place, ...tally }) => ({
          gear: own === null ? null : String(own),
          year: yearOf(time),
          table,
          tally,
        }),
      ),
    )
    .filter(({ tally }) => TRAITS.some((trait) => tally[trait] !== null));
  const isPlaced = (row: (typeof rows)[number]): boolean =>
    (!gear || row.gear !== null) && (!when || row.year !== null);
  const unplaced = groups(
    rows.filter((row) => !isPlaced(row)),
    ({ table }) => table,
  ).map(([, some]) => totalCount(some.map(({ tally }) => tally)));
  if (unplaced.length > 0) {
    notes.warn(
      `The ${needed.join(" or ")} of ${formatCount(Math.max(...unplaced))} of the ${FISH_NOUNS[name]} is unknown, so they are in no fit and no series. Fill it in.`,
    );
  }
  return groups(rows.filter(isPlaced), (row) => `${row.year} ${normaliseName(row.gear ?? "")}`).map(([, own]) => ({
    role: name,
    gear: own[0]?.gear ?? null,
    year: own[0]?.year ?? null,
    tables: groups(own, ({ table }) => table).map(([, some]) => mergeAlike(some.map(({ tally }) => tally))),
  }));
}

/** Fish that differ only in their dates become one tally. */
function mergeAlike(fish: readonly FishCount[]): FishCount[] {
  return groups(fish, ({ sex, age, length }) => `${sex} ${age} ${length}`).flatMap(([, alike]) =>
    alike[0] ? [{ ...alike[0], count: totalCount(alike) }] : [],
  );
}

/** The catches of a gear or, if no gear has that name, of a role. `key` is the assumption that names it. */
export function catchesNamed({ all, isCut }: Catches, name: string, key: string): Catch[] {
  const found = (["gear", "role"] as const)
    .map((field) => all.filter((one) => normaliseName(one[field] ?? "") === normaliseName(name)))
    .find(({ length }) => length > 0);
  if (isCut && found?.some(({ role }) => role === "proportions"))
    throw new AnalysisError(
      `${key}: include leaves out some fish, and cannot leave them out of the printed shares of "${name}". Remove one or the other.`,
    );
  if (found) return found;
  const gears = unique(all.flatMap(({ gear }) => gear ?? []));
  const mend =
    gears.length > 0
      ? suggest(name, gears)
      : `No table has a gear column: add one, or set: {gear: ${name}} in the source of that gear's file.`;
  throw new AnalysisError(`${key}: no fish of known sex, age or length has the gear "${name}". ${mend}`);
}

export interface Taken {
  readonly fish: readonly FishCount[];
  /** They are printed shares, and not counts of fish. */
  readonly isReported: boolean;
}

/** A year's fish from the first tables that give the traits, with those in them that lack one. Fish come before printed shares. */
export function takenIn(own: readonly Catch[], year: number | null, traits: readonly Trait[]): Taken | undefined {
  return [false, true]
    .map((isReported) => ({
      isReported,
      fish: own
        .filter((one) => one.year === year && (one.role === "proportions") === isReported)
        .flatMap(({ tables }) => tables.find((table) => table.some((one) => knowing(traits, [one]).length > 0)) ?? []),
    }))
    .find(({ fish }) => fish.length > 0);
}

export function yearsOf(own: readonly Catch[], condition?: Condition): (number | null)[] {
  return unique(own.map(({ year }) => year))
    .filter((year) => !condition || judge(condition, "year", year, "the years") === "pass")
    .sort((a, b) => (a ?? 0) - (b ?? 0));
}
