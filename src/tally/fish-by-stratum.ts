import { createBranch, descend } from "../common/branches.js";
import { at, sumOf, totalCount, unique } from "../common/lists.js";
import { cacheByOwner, cacheLast, cacheWeakly } from "../common/memoise.js";
import { type FishCount, TRAITS, type Trait } from "../methods/selectivity/selection.js";
import { ROUNDING } from "../methods/two-events/counts.js";
import { shareAmongStrata } from "./assign.js";
import { type FishSet, listColumns, marginWith, recaptureColumn, type Side, withMargins } from "./fish-set.js";
import { groupBy, keepShares, type Margin } from "./margin.js";
import type { Strata } from "./strata.js";
import { tallyTraits } from "./trait-counts.js";

/** A set's fish for which the traits are known, in a list for each stratum. */
export type FishByStratum = readonly (readonly FishCount[])[];

export const ONE_STRATUM: Strata = { kind: "single", labels: ["All"] };

export function countFish(byStratum: FishByStratum): number {
  return sumOf(byStratum, countListed);
}

// Each list is counted several times, for each sample that it is in.
export const countListed = cacheWeakly<readonly FishCount[], number>(totalCount);

/**
 * Lists by stratum the set's fish whose traits are known. A fish of unknown stratum is passed over. The result is
 * undefined if no table gives the traits with the strata's column.
 */
export function fishByStratum(
  fishSet: FishSet,
  traits: readonly Trait[],
  strata: Strata = ONE_STRATUM,
): FishByStratum | undefined {
  const by = strata.kind === "single" ? undefined : strata.by;
  const margin = marginWith(fishSet, by ? [...traits, by] : traits);
  if (!margin) return undefined;
  if (by !== undefined) return placeFish(listKnownFish(margin, traits, by), strata);
  return pooledFish(margin, traitsLacking(margin, traits).join(), () =>
    placeFish(listKnownFish(margin, traits, by), strata),
  );
}

// Nothing in these changes when a boundary moves, and a composition asks for them for each of its sets of traits.
const pooledFish = cacheByOwner<FishByStratum>();
const gaps = cacheByOwner<boolean>();
const talliesOfMargin = cacheByOwner<Tallies>();
const derivedSets = cacheByOwner<FishSet>();
const remainders = cacheLast<FishByStratum | undefined>();

type Tallies = ReturnType<typeof tallyTraits>;

/** Lists those of the columns that some fish lacks. Traits that differ in no such column are known of the same fish. */
export function traitsLacking<Column extends string>(margin: Margin, columns: readonly Column[]): Column[] {
  return columns.filter((column) =>
    gaps(margin, column, () => groupBy(margin, [column]).some(({ values }) => values[0] === null)),
  );
}

export function listKnownFish(margin: Margin, traits: readonly Trait[], by: string | undefined): Tallies {
  const tallies = talliesOfMargin(margin, by, () => tallyTraits(margin, by ? [by] : []));
  return tallies.filter((fish) => traits.every((trait) => fish[trait] !== null) && fish.further[0] !== null);
}

function placeFish(tallies: Tallies, strata: Strata): FishByStratum {
  const byStratum = strata.labels.map((): FishCount[] => []);
  for (const { sex, age, length, count, further, place } of tallies) {
    const shares = shareAmongStrata(strata, further[0] ?? null, place);
    for (let index = 0; index < shares.length; index++) {
      const share = shares[index] ?? 0;
      if (share > 0) byStratum[index]?.push({ sex, age, length, count: count * share });
    }
  }
  return byStratum;
}

/**
 * The recaptures whose traits were recorded at release. A fish that was aged only at recovery must still be counted
 * there.
 */
export function describedAtRelease(recaptures: FishSet, traits: readonly Trait[]): FishSet {
  const lacking = (margin: Margin): string[] =>
    traitsLacking(
      margin,
      traits.map((trait) => `release_${trait}`).filter((column) => margin.columns.includes(column)),
    );
  const keepDescribed = (original: Margin): Margin =>
    lacking(original).reduce(
      (margin, column) => keepShares(margin, column, (value) => (value === null ? 0 : 1)),
      original,
    );
  const name = `known ${unique(recaptures.margins.flatMap(lacking))}`;
  return derivedSets(recaptures, name, () => withMargins(recaptures, keepDescribed));
}

/** The recaptures as one event saw them: with that event's columns under their plain names. */
export function recapturesSeenAt(recaptures: FishSet, side: Side): FishSet {
  const plainNames = listColumns(recaptures).map((column) => column.replace(/^release_/, ""));
  const rename = (margin: Margin): Margin => ({
    ...margin,
    columns: margin.columns.map(
      (column) => plainNames.find((name) => recaptureColumn(recaptures, side, name) === column) ?? "",
    ),
  });
  return derivedSets(recaptures, side, () => ({ ...recaptures, margins: recaptures.margins.map(rename) }));
}

/**
 * Takes the recaptures out of a sample, class by class. Returns undefined if some class has more recaptures than fish.
 */
export function subtractRecaptures(
  fish: FishByStratum,
  recaptures: FishByStratum,
  traits: readonly Trait[],
): FishByStratum | undefined {
  // The finest classes are tried first, so that the remaining fish keep the other traits on which weights may depend.
  const subtractBy = (classes: readonly Trait[]) =>
    remainders(fish, classes.join(), recaptures, () => subtractByClass(fish, recaptures, classes));
  return subtractBy(TRAITS) ?? subtractBy(traits);
}

export function subtractByClass(
  fish: FishByStratum,
  recaptures: FishByStratum,
  traits: readonly Trait[] = TRAITS,
): FishByStratum | undefined {
  const [hasSex, hasAge, hasLength] = [traits.includes("sex"), traits.includes("age"), traits.includes("length")];
  const remaining = fish.map((stratum, index) => {
    const classes = createBranch<{ all: number; repeated: number }>();
    const countsForClass = ({ sex, age, length }: FishCount) => {
      const branch = descend(descend(descend(classes, hasSex && sex), hasAge && age), hasLength && length);
      branch.leaf ??= { all: 0, repeated: 0 };
      return branch.leaf;
    };
    const classCounts = stratum.map((tally) => {
      const counts = countsForClass(tally);
      counts.all += tally.count;
      return counts;
    });
    for (const recapture of at(recaptures, index)) {
      const counts = countsForClass(recapture);
      counts.repeated += recapture.count;
      if (counts.repeated > counts.all + ROUNDING) return undefined;
    }
    return stratum
      .map(({ sex, age, length, count }, position) => {
        const { all, repeated } = at(classCounts, position);
        return { sex, age, length, count: (count * (all - repeated)) / all };
      })
      .filter(({ count }) => count > ROUNDING);
  });
  return remaining.every((stratum) => stratum !== undefined) ? remaining : undefined;
}
