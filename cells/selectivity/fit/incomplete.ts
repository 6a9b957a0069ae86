import { rowSums, totalCount } from "../../../src/common/lists.js";
import { formatPercent } from "../../../src/common/numbers.js";
import { joinWords } from "../../../src/common/words.js";
import type { FishCount, Trait } from "../../../src/methods/selectivity/selection.js";
import { contingencyTest } from "../../../src/stats/contingency.js";

// A series makes this test in every year, so it is strict.
const SIGNIFICANT = 0.001;

/** Says how the fish that lack a trait differ in sex from the rest, if by more than chance. */
export function describeUnevenLoss(fish: readonly FishCount[], traits: readonly Trait[]): string | undefined {
  const counts = [true, false].map((isComplete) =>
    ["F", "M"].map((sex) =>
      totalCount(fish.filter((one) => one.sex === sex && traits.every((trait) => one[trait] !== null) === isComplete)),
    ),
  );
  if ((contingencyTest(counts)?.test.p ?? 1) >= SIGNIFICANT) return undefined;
  const [kept, lost] = rowSums(counts).map((size, row) => formatPercent((counts[row]?.[0] ?? 0) / size));
  const known = joinWords(traits.filter((trait) => trait !== "sex"));
  return `females are ${kept} of the fish of known ${known} but ${lost} of the rest`;
}
