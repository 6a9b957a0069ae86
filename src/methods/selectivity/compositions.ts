import { groups, mean } from "d3";
import { at } from "../../common/lists.js";
import { memoise } from "../../common/memoise.js";
import { compareNaturally } from "../../common/words.js";
import { nameTotalAge } from "../composition/ages.js";
import { asShares, correctedShares, meanFishLength, sortIntoClasses } from "./classes.js";
import type { Selection } from "./selection.js";
import {
  type Classification,
  type FishCount,
  selectivityOf,
  type Traits,
  traitsIn,
  withKnownTraits,
} from "./selection.js";

/** One year's fish from the gear, and from the reference if there is one. */
interface YearCatch {
  readonly year: number | null;
  readonly caught: readonly FishCount[];
  readonly reference: readonly FishCount[] | undefined;
}

/** The share of each class in one year. */
export interface YearComposition {
  readonly year: number | null;
  readonly caught: readonly number[];
  readonly reference: readonly number[] | null;
  /** The gear's shares once corrected, or null if the selection lacks a class of that year's fish. */
  correctedBy(selection: Selection): number[] | null;
}

export interface Compositions {
  readonly classes: readonly Traits[];
  readonly years: readonly YearComposition[];
}

/** One measure of the gear's fish as caught and as corrected, beside the reference's. */
export interface BeforeAndAfter {
  readonly caught: number;
  readonly corrected: number | null;
  readonly reference: number | null;
}

/** Sorts both gears' fish into the same classes, year by year. Fish of unknown class are left out. */
export function compareCompositions(years: readonly YearCatch[], classing: Classification): Compositions {
  const classes = sortIntoClasses(
    classing,
    years.flatMap(({ caught, reference = [] }) => [...caught, ...reference]),
  );
  return {
    classes: classes.list,
    years: years.map(({ year, caught, reference }) => {
      const classified = withKnownTraits(traitsIn(classing), caught);
      const positions = classified.map(classes.positionOf);
      return {
        year,
        caught: asShares(classes.count(classified)),
        reference: reference ? asShares(classes.count(reference)) : null,
        correctedBy(selection) {
          const selected = classified.map((fish, index) => ({
            position: at(positions, index),
            count: fish.count,
            selectivity: selectivityOf(selection, fish),
          }));
          const shares = correctedShares(selected, classes.list.length);
          return shares.every(Number.isFinite) ? shares : null;
        },
      };
    }),
  };
}

/**
 * Each class's mean share over the years, with every year counted equally. A mean is null if any year lacks its
 * share.
 */
export function meanShares({ classes, years }: Compositions, selection: Selection): (Traits & BeforeAndAfter)[] {
  const caught = years.map((year) => year.caught);
  const corrected = years.map((year) => year.correctedBy(selection));
  const reference = years.map((year) => year.reference);
  const meanShare = (byYear: readonly (readonly number[] | null)[], k: number): number | null =>
    byYear.includes(null) ? null : (mean(byYear, (shares) => at(shares ?? [], k)) ?? null);
  return classes.map((fish, k) => ({
    ...fish,
    caught: meanShare(caught, k) ?? 0,
    corrected: meanShare(corrected, k),
    reference: meanShare(reference, k),
  }));
}

/**
 * The mean length at each total age, as caught and with each fish weighted by one over its selectivity (Hamazaki
 * 2018).
 */
export function meanLengthAtAge(
  caught: readonly FishCount[],
  reference: readonly FishCount[],
  selection: Selection,
): (Pick<Traits, "age"> & BeforeAndAfter)[] {
  const totalAgeOf = memoise(nameTotalAge);
  const byAge = (fish: readonly FishCount[]): [string, FishCount[]][] =>
    groups(withKnownTraits(["age", "length"], fish), ({ age }) => totalAgeOf(age ?? ""));
  const weigh = (fish: FishCount): FishCount => {
    const { sex, age, length, count } = fish;
    return { sex, age, length, count: count / (selectivityOf(selection, fish) ?? 1) };
  };
  const referenceMeans = new Map(byAge(reference).map(([age, fish]) => [age, meanFishLength(fish)]));
  return byAge(caught)
    .sort(([a], [b]) => compareNaturally(a, b))
    .map(([age, fish]) => ({
      age,
      caught: meanFishLength(fish),
      corrected: meanFishLength(fish.map(weigh)),
      reference: referenceMeans.get(age) ?? null,
    }));
}
