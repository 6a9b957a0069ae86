import { at, sumOf, totalCount } from "../common/lists.js";
import { memoise } from "../common/memoise.js";
import { type FishCount, TRAITS, type Trait } from "../methods/selectivity/selection.js";
import { ROUNDING } from "../methods/two-events/counts.js";
import { shareAmongStrata } from "./assign.js";
import { type FishSet, listColumns, marginWith, recaptureColumn, type Side, withMargins } from "./fish-set.js";
import { keepShares, type Margin, type Value } from "./margin.js";
import type { Strata } from "./strata.js";
import { tallyTraits } from "./trait-counts.js";

/** A set's fish for which the traits are known, in a list for each stratum. */
export type FishByStratum = readonly (readonly FishCount[])[];

export const ONE_STRATUM: Strata = { kind: "single", labels: ["All"] };

export function countFish(byStratum: FishByStratum): number {
  return sumOf(byStratum, totalCount);
}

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
  const known = tallyOnce(margin, by).filter(
    (fish) => traits.every((trait) => fish[trait] !== null) && fish.further[0] !== null,
  );
  const byStratum = strata.labels.map((): FishCount[] => []);
  const sharesByValue = new Map<Value, number[]>();
  for (const { sex, age, length, count, further, place } of known) {
    const value = further[0] ?? null;
    const shares = sharesByValue.get(value) ?? shareAmongStrata(strata, value, place);
    sharesByValue.set(value, shares);
    shares.forEach((share, index) => {
      if (share > 0) at(byStratum, index).push({ sex, age, length, count: count * share });
    });
  }
  return byStratum;
}

/**
 * The recaptures whose traits were recorded at release. A fish that was aged only at recovery must still be counted
 * there.
 */
export function describedAtRelease(recaptures: FishSet, traits: readonly Trait[]): FishSet {
  return withMargins(recaptures, (original) =>
    traits
      .map((trait) => `release_${trait}`)
      .filter((column) => original.columns.includes(column))
      .reduce((margin, column) => keepShares(margin, column, (value) => (value === null ? 0 : 1)), original),
  );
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
  return { ...recaptures, margins: recaptures.margins.map(rename) };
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
  return subtractByClass(fish, recaptures, TRAITS) ?? subtractByClass(fish, recaptures, traits);
}

function subtractByClass(
  fish: FishByStratum,
  recaptures: FishByStratum,
  traits: readonly Trait[],
): FishByStratum | undefined {
  const [hasSex, hasAge, hasLength] = [traits.includes("sex"), traits.includes("age"), traits.includes("length")];
  const remaining = fish.map((stratum, index) => {
    const classes = new Map<string, { all: number; repeated: number }>();
    const countsForClass = ({ sex, age, length }: FishCount) => {
      const name = `${hasSex && sex},${hasAge && age},${hasLength && length}`;
      const counts = classes.get(name) ?? { all: 0, repeated: 0 };
      classes.set(name, counts);
      return counts;
    };
    const classCounts = stratum.map(countsForClass);
    for (const [position, { count }] of stratum.entries()) at(classCounts, position).all += count;
    for (const recapture of at(recaptures, index)) countsForClass(recapture).repeated += recapture.count;
    if ([...classes.values()].some(({ all, repeated }) => repeated > all + ROUNDING)) return undefined;
    return stratum
      .map(({ sex, age, length, count }, position) => {
        const { all, repeated } = at(classCounts, position);
        return { sex, age, length, count: (count * (all - repeated)) / all };
      })
      .filter(({ count }) => count > ROUNDING);
  });
  return remaining.every((stratum) => stratum !== undefined) ? remaining : undefined;
}

const tallied = new WeakMap<Margin, (by: string | undefined) => ReturnType<typeof tallyTraits>>();

/** A composition asks for the same margin's tallies for each of its sets of traits. */
function tallyOnce(margin: Margin, by: string | undefined): ReturnType<typeof tallyTraits> {
  const tally =
    tallied.get(margin) ?? memoise((column: string | undefined) => tallyTraits(margin, column ? [column] : []));
  tallied.set(margin, tally);
  return tally(by);
}
