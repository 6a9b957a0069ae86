import { unique } from "../../../src/common/lists.js";
import { cacheByOwner } from "../../../src/common/memoise.js";
import { type Compositions, compareCompositions } from "../../../src/methods/selectivity/compositions.js";
import type { Selection } from "../../../src/methods/selectivity/selection.js";
import {
  type Classification,
  type Trait,
  traitsIn,
  traitsSelected,
} from "../../../src/methods/selectivity/selection.js";
import { fishInYear, type GearCatch } from "./catches.js";

/** The two gears' catches, and the years in which to compare them. The reference may have none. */
export interface GearsToCompare {
  readonly gear: readonly GearCatch[];
  readonly reference: readonly GearCatch[];
  readonly years: readonly { readonly year: number | null }[];
}

/**
 * The shares of each class, in the years whose tables give both those classes and the traits that the selection
 * needs.
 */
export function gearCompositions(gears: GearsToCompare, classing: Classification, selection?: Selection): Compositions {
  const needed = unique([...traitsIn(classing), ...(selection ? traitsSelected(selection) : [])]);
  return compositions(gears, JSON.stringify([classing, needed]), () => compareGears(gears, classing, needed));
}

// A slider asks for the same compositions on every frame.
const compositions = cacheByOwner<Compositions>();

function compareGears(gears: GearsToCompare, classing: Classification, needed: readonly Trait[]): Compositions {
  const traits = traitsIn(classing);
  const years = gears.years.flatMap(({ year }) => {
    const caught = fishInYear(gears.gear, year, needed)?.fish;
    const reference = fishInYear(gears.reference, year, traits)?.fish;
    return caught && (reference || gears.reference.length === 0) ? [{ year, caught, reference }] : [];
  });
  return compareCompositions(years, classing);
}
