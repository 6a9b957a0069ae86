import { randomBinomial } from "d3";
import { sum } from "../common/lists.js";

/**
 * Draws as many observations as the cells hold, each falling in a cell in proportion to its count. Counts need not be
 * whole: the total is rounded for the draw and then restored.
 */
export function multinomialSampler(counts: readonly number[], random: () => number): () => number[] {
  const binomial = randomBinomial.source(random);
  const total = sum(counts);
  const size = Math.max(1, Math.round(total));
  const scale = Math.abs(total - size) < 1e-6 ? 1 : total / size;
  const last = counts.findLastIndex((count) => count > 0);
  // Each cell is a binomial draw from the observations that the earlier cells have left.
  let remaining = total;
  const conditionalChances = counts.map((count, cell) => {
    const chance = cell === last ? 1 : count > 0 ? count / remaining : 0;
    remaining -= count;
    return chance;
  });
  return () => {
    let undrawn = size;
    return conditionalChances.map((chance) => {
      const drawn = chance === 0 ? 0 : binomial(undrawn, chance)();
      undrawn -= drawn;
      return drawn * scale;
    });
  };
}
