import { extent, groups, sort } from "d3";
import { parseIsoDay } from "../common/days.js";
import { at, sum, totalCount, unique } from "../common/lists.js";
import { compareNaturally, joinFirstFew, normaliseName } from "../common/words.js";
import { LONGEST_SEASON } from "./chronology.js";
import type { Events, FishSet, StudyData } from "./fish-set.js";
import { columnWords, isRecorded, listColumns, listFishSets, marginWith } from "./fish-set.js";
import type { Row, Value } from "./margin.js";
import { groupBy } from "./margin.js";
import { calendarYear } from "./years.js";

/** Several species, waters or years among fish that the report would take for one population. */
export interface Mixture {
  readonly kind: "species" | "water" | "year";
  readonly column: string;
  /** The values, with the commonest first, or for years the latest. */
  readonly values: readonly string[];
  /** The number of fish that have no value. */
  readonly unknown: number;
  /** Whether there are two events, and no marked fish went from one value to another. */
  readonly isSeparate: boolean;
  /** Whether each value has recaptures, so that each can be estimated as a group. A site cannot be one. */
  readonly mayBeSummed: boolean;
  /** The one value that the samples have, if only the counts of the run have several. */
  readonly sampled: string | undefined;
}

const SPECIES = /^(?!.*(comment|count|number|target))(\w*species\w*|\w*common_?name|spp?|taxon|esp[eè]ce|especie)$/;
const WATER =
  /^((sample|survey|study)_?)?(lake|pond|river|stream|creek|water_?body|watershed|project|table|lac|rivi[eè]re)(_?(official_?)?name|_?id|_?code)?$/;
const NAMED_WATER = /\b(lake|river|pond|reservoir)\b/i;
const PART_OF_A_WATER = /\b(upper|lower|middle|mainstem|weir|at .*|above .*|below .*|mile .*)\b|\(.*\)|[\d\W]/gi;

export function isSpeciesColumn(column: string): boolean {
  return SPECIES.test(column);
}

/** `reusesTags` says that a recapture may have been traced to another water's release of the same number. */
export function findMixtures(fish: StudyData, reusesTags = false): Mixture[] {
  const columns = unique(listFishSets(fish).flatMap(listColumns));
  const mixtureOf = (kind: Mixture["kind"]) => (column: string) => describeColumn(fish, kind, column) ?? [];
  const waters = columns
    .filter((column) => WATER.test(column) || (column === "site" && namesWaters(fish)))
    .flatMap(mixtureOf("water"))
    .filter((water) => !fish.events || water.isSeparate || reusesTags || isUntracedInBoth(fish.events, water.column));
  const species = columns.filter(isSpeciesColumn).flatMap(mixtureOf("species"));
  return [...species.slice(0, 1), ...waters.slice(0, 1), ...findYears(fish)];
}

/** Whether both events were in several of the same waters, and no recapture shows that fish move between them. */
function isUntracedInBoth({ marks, examined, recaptures }: Events, column: string): boolean {
  const [first = [], second = []] = [marks, examined].map((event) =>
    [...countBy([event], column).keys()].map(normaliseName),
  );
  return (
    !isRecorded(recaptures, `release_${column}`) && first.filter((water) => water && second.includes(water)).length > 1
  );
}

function caughtSets({ events, samples, passage }: StudyData): FishSet[] {
  return [events?.marks, events?.examined, samples, passage].filter((fishSet) => fishSet !== undefined);
}

/** Counts the fish by a column, under the first spelling of each value. Those without a value are under "". */
function countBy(
  fishSets: readonly (FishSet | undefined)[],
  column: string,
  label = (value: Value) => String(value ?? ""),
): Map<string, number> {
  const rows = fishSets.flatMap((fishSet) => {
    const margin = fishSet && marginWith(fishSet, [column]);
    return margin ? groupBy(margin, [column]).filter(({ count }) => count > 0) : [];
  });
  const labelOf = ({ values: [value = null] }: Row): string => label(value);
  return new Map(
    groups(rows, (row) => normaliseName(labelOf(row))).map(([, alike]) => [labelOf(at(alike, 0)), totalCount(alike)]),
  );
}

function namesWaters(fish: StudyData): boolean {
  const sites = [...countBy(caughtSets(fish), "site").keys()].filter(Boolean);
  const waters = unique(sites.map((site) => site.toLowerCase().replace(PART_OF_A_WATER, "")));
  return waters.length > 1 && sites.every((site) => NAMED_WATER.test(site));
}

const MOST_GROUPS = 24;
// A few fish stray, or have the wrong water written down.
const MOST_STRAYING = 0.02;

function describeColumn(fish: StudyData, kind: Mixture["kind"], column: string): Mixture | undefined {
  const counts = countBy(caughtSets(fish), column);
  const values = sort([...counts.keys()].filter(Boolean), (value) => -(counts.get(value) ?? 0));
  if (values.length < 2) return undefined;
  const recaptures = fish.events?.recaptures;
  const moves = recaptures && marginWith(recaptures, [`release_${column}`, column]);
  const traced = (moves ? groupBy(moves, [`release_${column}`, column]) : []).filter(
    (row) => !row.values.includes(null),
  );
  const strayed = traced.filter((row) => unique(row.values.map((value) => normaliseName(String(value)))).length > 1);
  const isSeparate = traced.length > 0 && totalCount(strayed) <= MOST_STRAYING * totalCount(traced);
  const recapturedIn = [...countBy([recaptures], column).keys()].filter(Boolean);
  return {
    kind,
    column,
    values,
    unknown: counts.get("") ?? 0,
    isSeparate,
    mayBeSummed:
      column !== "site" &&
      isSeparate &&
      strayed.length === 0 &&
      recapturedIn.length === values.length &&
      values.length <= MOST_GROUPS,
    sampled: onlySampled(fish, [...countBy([fish.samples], column).keys()]),
  };
}

function onlySampled({ passage }: StudyData, sampled: readonly string[]): string | undefined {
  return passage && sampled.length === 1 && sampled[0] ? sampled[0] : undefined;
}

// Fewer fish than this in a year are taken for mistyped dates.
const LEAST_SHARE_OF_A_YEAR = 0.02;
const FEWEST_IN_A_YEAR = 3;

/** Finds several years within one event, or among the samples and the counts. A winter's run is of one year. */
function findYears(fish: StudyData): Mixture[] {
  const yearsOf = (fishSet: FishSet | undefined): string[] => {
    if (!fishSet) return [];
    const column = isRecorded(fishSet, "year") ? "year" : "date";
    const counts = countBy([fishSet], column, (value) => String(calendarYear(value) ?? ""));
    const least = Math.max(FEWEST_IN_A_YEAR, LEAST_SHARE_OF_A_YEAR * sum([...counts.values()]));
    const years = [...counts.keys()].filter(Boolean);
    const isLong = years.length > 3;
    const kept = years.filter((year) => isLong || (counts.get(year) ?? 0) >= least).sort();
    return kept.length === 2 && isOneWinter(fishSet, kept) ? kept.slice(0, 1) : kept;
  };
  const bySet = caughtSets(fish).map(yearsOf);
  const years = unique(bySet.flat()).sort().reverse();
  const isMixed = fish.events ? bySet.some(({ length }) => length > 1) : years.length > 1;
  const sampled = onlySampled(fish, yearsOf(fish.samples));
  return isMixed
    ? [{ kind: "year", column: "year", values: years, unknown: 0, isSeparate: false, mayBeSummed: false, sampled }]
    : [];
}

function isOneWinter(fishSet: FishSet, years: readonly string[]): boolean {
  const dates = [...countBy([fishSet], "date").keys()].filter((date) => years.includes(date.slice(0, 4)));
  const [first, last] = extent(dates.flatMap((date) => parseIsoDay(date.slice(0, 10)) ?? []));
  return first !== undefined && last - first < LONGEST_SEASON;
}

/** Says what a mixture is, as a sentence. */
export function describeMixture({ kind, column, values, isSeparate }: Mixture): string {
  const listed = `(${joinFirstFew(values.toSorted(compareNaturally))})`;
  if (kind === "species") return `The tables hold several species ${listed}.`;
  if (kind === "year") return `The tables hold the fish of ${values.length} years ${listed}.`;
  const subject =
    column === "table"
      ? `Each of ${values.length} tables has both events`
      : column === "waterbody"
        ? `The tables are of ${values.length} waters`
        : `The column "${columnWords(column)}" has ${values.length} values`;
  return `${subject} ${listed}${isSeparate ? ", with no recapture between them" : ""}, so the fish may not be of one population.`;
}
