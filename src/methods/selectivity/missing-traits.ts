import { at, sum, totalCount } from "../../common/lists.js";
import { contingencyTest } from "../../stats/contingency.js";
import type { FishCount, Trait } from "./selection.js";

/** The share of females among the fish that have every trait, and among the rest. */
interface MissingTraitsTest {
  readonly complete: number;
  readonly incomplete: number;
  readonly p: number;
}

/**
 * A chi-square test of whether fish that lack one of the traits have another sex ratio than the rest. If they do,
 * leaving them out biases a composition. There is no test unless both sexes and both kinds of fish are present.
 */
export function testMissingTraits(fish: readonly FishCount[], traits: readonly Trait[]): MissingTraitsTest | null {
  const hasEveryTrait = (tally: FishCount): boolean => traits.every((trait) => tally[trait] !== null);
  const countBySex = (isComplete: boolean): number[] =>
    ["F", "M"].map((sex) =>
      totalCount(fish.filter((tally) => tally.sex === sex && hasEveryTrait(tally) === isComplete)),
    );
  const [complete, incomplete] = [countBySex(true), countBySex(false)];
  const femaleShare = (counts: readonly number[]): number => at(counts, 0) / sum(counts);
  const result = contingencyTest([complete, incomplete]);
  return result && { complete: femaleShare(complete), incomplete: femaleShare(incomplete), p: result.test.p };
}
