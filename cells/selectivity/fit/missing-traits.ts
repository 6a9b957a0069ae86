import { formatPercent } from "../../../src/common/numbers.js";
import { joinWords } from "../../../src/common/words.js";
import { testMissingTraits } from "../../../src/methods/selectivity/missing-traits.js";
import type { FishCount, Trait } from "../../../src/methods/selectivity/selection.js";

// A series makes this test in every year, so its level is strict.
const ALPHA = 0.001;

/** Says how the fish that lack a trait differ in sex from the rest, if by more than chance. */
export function describeUnevenLoss(fish: readonly FishCount[], traits: readonly Trait[]): string | undefined {
  const females = testMissingTraits(fish, traits);
  if (!females || females.p >= ALPHA) return undefined;
  const known = joinWords(traits.filter((trait) => trait !== "sex"));
  return `females are ${formatPercent(females.complete)} of the fish of known ${known} but ${formatPercent(females.incomplete)} of the rest`;
}
