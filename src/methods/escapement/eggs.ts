import { groups } from "d3";
import { sum, sumOf } from "../../common/lists.js";
import type { Moments } from "../../stats/estimate.js";
import { product } from "../../stats/product.js";
import type { Weighted } from "../../stats/weighted-mean.js";
import { weightedMean } from "../../stats/weighted-mean.js";
import { lengthClass } from "../selectivity/selection.js";
import type { FecundityLine } from "./fecundity.js";
import { fecundityAt, meanFecundity } from "./fecundity.js";

/** Gives the eggs that some females could lay. Fecundity is linear in length, so their mean length is enough. */
export function potentialEggs(females: number, meanLength: number, line: FecundityLine): number {
  return females * fecundityAt(line, meanLength);
}

/** Gives the variance of the eggs, which is that of a product of independent estimates (Goodman 1960). */
export function eggVariance(females: Moments, meanLength: Moments, line: FecundityLine): number | null {
  return product(females, meanFecundity(line, meanLength)).variance;
}

/**
 * Gives the variance of the eggs of several groups. More small females would lower the mean fecundity, so number and
 * length are independent only within a group. The line's own error is common to all the groups.
 */
export function eggVarianceOverGroups(
  groups: readonly { readonly females: Moments; readonly meanLength: Moments }[],
  overallLength: number,
  line: FecundityLine,
): number | null {
  const exactLine = { ...line, regression: undefined };
  // One female gives no spread of lengths, and her group's few eggs hardly matter.
  const variances = groups.map(({ females, meanLength }) =>
    eggVariance(females, { ...meanLength, variance: meanLength.variance ?? 0 }, exactLine),
  );
  if (!variances.every((variance) => variance !== null)) return null;
  const lineVariance = meanFecundity(line, { value: overallLength, variance: 0 }).variance ?? 0;
  return sum(variances) + lineVariance * sumOf(groups, ({ females }) => females.value) ** 2;
}

interface EggsOfLengthClass {
  readonly length: number;
  readonly eggs: Moments;
}

/** Gives the eggs of each length class of width `bin`, from its females and the mean length of those measured. */
export function eggsByLength(
  measured: readonly (Weighted & { readonly length: number | null })[],
  femalesOfClass: (length: number) => Moments,
  line: FecundityLine,
  bin: number,
): EggsOfLengthClass[] {
  return groups(measured, (fish) => lengthClass(fish.length, bin))
    .sort(([a], [b]) => a - b)
    .map(([length, members]) => {
      const inClass = femalesOfClass(length);
      const { value, variance } = weightedMean(members, (fish) => fish.length ?? Number.NaN);
      // One female gives no spread of lengths, and within a class that spread hardly matters.
      const eggs = {
        value: potentialEggs(inClass.value, value, line),
        variance: eggVariance(inClass, { value, variance: variance ?? 0 }, line),
      };
      return { length, eggs };
    });
}
