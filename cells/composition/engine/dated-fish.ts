import { cacheByOwner } from "../../../src/common/memoise.js";
import type { Days } from "../../../src/methods/run/season.js";
import { type FishCount, type Trait, withKnownTraits } from "../../../src/methods/selectivity/selection.js";
import type { FishSet } from "../../../src/tally/fish-set.js";
import { hasColumns } from "../../../src/tally/margin.js";
import { parseSpan } from "../../../src/tally/spans.js";
import { tallyTraits } from "../../../src/tally/trait-counts.js";

export interface DatedFish extends FishCount {
  readonly days: Days | undefined;
  readonly gear: string | null;
  readonly place: string;
}

/**
 * Lists the fish of known traits, from the first table that has them with their dates or, failing that, without.
 * If `needed` names fewer traits, every fish of that table for which those are known is listed.
 */
export function datedFish(set: FishSet | undefined, traits: readonly Trait[], needed = traits): readonly DatedFish[] {
  return set ? datedLists(set, `${traits} ${needed}`, () => listDatedFish(set, traits, needed)) : [];
}

// A drag asks for the same lists on every frame.
const datedLists = cacheByOwner<readonly DatedFish[]>();

function listDatedFish(set: FishSet, traits: readonly Trait[], needed: readonly Trait[]): DatedFish[] {
  const margins = [[...traits, "date"], traits].flatMap((columns) =>
    set.margins.filter((margin) => hasColumns(margin, columns)),
  );
  for (const margin of margins) {
    const fish = tallyTraits(margin, ["date", "gear"]);
    if (withKnownTraits(traits, fish).length > 0)
      return withKnownTraits(needed, fish).map(({ further: [date, gear], ...tally }) => ({
        ...tally,
        days: parseSpan(date ?? "", "date"),
        gear: gear ? String(gear) : null,
      }));
  }
  return [];
}

/** A fish that could not be aged still counts in a test of the sex ratio. */
export function fishToTest(set: FishSet | undefined, traits: readonly Trait[]): readonly DatedFish[] {
  return datedFish(set, traits, traits.includes("sex") ? ["sex"] : traits);
}

/** Gives the first of sex with age, age alone and sex alone that is available. */
export function finestTraits(isAvailable: (traits: readonly Trait[]) => boolean): readonly Trait[] | undefined {
  const choices: readonly (readonly Trait[])[] = [["sex", "age"], ["age"], ["sex"]];
  return choices.find(isAvailable);
}
