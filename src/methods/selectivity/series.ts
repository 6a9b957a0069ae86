import { at, sumOf, unique } from "../../common/lists.js";
import { compareNaturally } from "../../common/words.js";
import { hasTotalAge } from "../composition/ages.js";
import type { Traits } from "./selection.js";

/**
 * The measures of composition that are followed from year to year. Each is null or empty where the classes lack that
 * trait.
 */
export interface Measures<Value = number> {
  readonly classes: readonly Value[];
  readonly byAge: readonly Value[];
  readonly females: Value | null;
  readonly meanAge: Value | null;
}

export function agesIn(classes: readonly Traits[]): string[] {
  return unique(classes.flatMap(({ age }) => age ?? [])).sort(compareNaturally);
}

/** Makes a function from the share of each class to the measures. The ages of the classes must be total ages. */
export function createMeasurer(classes: readonly Traits[]): (shares: readonly number[]) => Measures {
  const ages = agesIn(classes);
  return (shares) => {
    const total = (term: (fish: Traits) => number | boolean): number =>
      sumOf(classes, (fish, k) => Number(term(fish)) * at(shares, k));
    return {
      classes: shares,
      byAge: ages.map((age) => total((fish) => fish.age === age)),
      females: classes.some(({ sex }) => sex) ? total(({ sex }) => sex === "F") : null,
      meanAge: ages.length > 0 && ages.every(hasTotalAge) ? total(({ age }) => Number(age)) : null,
    };
  };
}

/**
 * Transforms each measure. `transform` is given the measure's value, and a function that picks the same measure from
 * another set.
 */
export function mapMeasures<Value>(
  { classes, byAge, females, meanAge }: Measures,
  transform: (value: number, pick: (other: Measures) => number) => Value,
): Measures<Value> {
  return {
    classes: classes.map((value, k) => transform(value, (other) => at(other.classes, k))),
    byAge: byAge.map((value, k) => transform(value, (other) => at(other.byAge, k))),
    females: females === null ? null : transform(females, (other) => other.females ?? Number.NaN),
    meanAge: meanAge === null ? null : transform(meanAge, (other) => other.meanAge ?? Number.NaN),
  };
}
