import { at, sumOf, totalCount } from "../common/lists.js";
import { type FishCount, TRAITS, type Trait } from "../methods/selectivity/selection.js";
import { ROUNDING } from "../methods/two-events/counts.js";
import { sharesOf } from "./assign.js";
import { keepShares, type Margin, type Value } from "./margin.js";
import { columnsOf, type FishSet, marginWith, recaptureColumn, type Side, withMargins } from "./role.js";
import type { Strata } from "./strata.js";
import { tallyTraits } from "./trait-counts.js";

/** A role's fish for which the traits are known, in a list for each stratum. */
export type FishByStratum = readonly (readonly FishCount[])[];

export const ONE_STRATUM: Strata = { kind: "single", labels: ["All"] };

export function countFish(drawn: FishByStratum): number {
  return sumOf(drawn, totalCount);
}

/** Undefined if no table of the role places every such fish in a stratum. */
export function fishByStratum(
  role: FishSet,
  traits: readonly Trait[],
  strata: Strata = ONE_STRATUM,
): FishByStratum | undefined {
  const by = strata.kind === "single" ? undefined : strata.by;
  const margin = marginWith(role, by ? [...traits, by] : traits);
  if (!margin) return undefined;
  const known = tallyTraits(margin, by ? [by] : []).filter((fish) => traits.every((trait) => fish[trait] !== null));
  if (by && known.some(({ further }) => further[0] === null)) return undefined;
  const drawn = strata.labels.map((): FishCount[] => []);
  const sharesByValue = new Map<Value, number[]>();
  for (const { sex, age, length, count, further, place } of known) {
    const value = further[0] ?? null;
    const shares = sharesByValue.get(value) ?? sharesOf(strata, value, place);
    sharesByValue.set(value, shares);
    shares.forEach((share, index) => {
      if (share > 0) at(drawn, index).push({ sex, age, length, count: count * share });
    });
  }
  return drawn;
}

/** The recaptures that the marks already describe. One that was aged only at its recovery still has to be counted there. */
export function describedAtRelease(recaptures: FishSet, traits: readonly Trait[]): FishSet {
  return withMargins(recaptures, (given) =>
    traits
      .map((trait) => `release_${trait}`)
      .filter((column) => given.columns.includes(column))
      .reduce((margin, column) => keepShares(margin, column, (value) => (value === null ? 0 : 1)), given),
  );
}

/** The recaptures as one event saw them: with that event's columns under their plain names. */
export function seenAt(recaptures: FishSet, side: Side): FishSet {
  const plainNames = columnsOf(recaptures).map((column) => column.replace(/^release_/, ""));
  const rename = (margin: Margin): Margin => ({
    ...margin,
    columns: margin.columns.map(
      (column) => plainNames.find((name) => recaptureColumn(recaptures, side, name) === column) ?? "",
    ),
  });
  return { ...recaptures, margins: recaptures.margins.map(rename) };
}

/** The fish less those of `repeats`, class by class. Undefined if some class has more repeats than fish. */
export function subtractRecaptures(
  fish: FishByStratum,
  repeats: FishByStratum,
  traits: readonly Trait[],
): FishByStratum | undefined {
  // The finer the classes, the better the fish that remain keep their other traits, on which weights may turn.
  return subtract(fish, repeats, TRAITS) ?? subtract(fish, repeats, traits);
}

function subtract(fish: FishByStratum, repeats: FishByStratum, traits: readonly Trait[]): FishByStratum | undefined {
  const [hasSex, hasAge, hasLength] = [traits.includes("sex"), traits.includes("age"), traits.includes("length")];
  const remaining = fish.map((stratum, index) => {
    const classes = new Map<string, { all: number; repeated: number }>();
    const countsOf = ({ sex, age, length }: FishCount) => {
      const name = `${hasSex && sex},${hasAge && age},${hasLength && length}`;
      const counts = classes.get(name) ?? { all: 0, repeated: 0 };
      classes.set(name, counts);
      return counts;
    };
    const ofEach = stratum.map(countsOf);
    for (const [position, { count }] of stratum.entries()) at(ofEach, position).all += count;
    for (const one of at(repeats, index)) countsOf(one).repeated += one.count;
    if ([...classes.values()].some(({ all, repeated }) => repeated > all + ROUNDING)) return undefined;
    return stratum
      .map(({ sex, age, length, count }, position) => {
        const { all, repeated } = at(ofEach, position);
        return { sex, age, length, count: (count * (all - repeated)) / all };
      })
      .filter(({ count }) => count > ROUNDING);
  });
  return remaining.every((stratum) => stratum !== undefined) ? remaining : undefined;
}
