import { groups } from "d3";
import { at, sumOf } from "../../common/lists.js";
import { compareNaturally } from "../../common/words.js";
import type { Test } from "../../stats/estimate.js";
import { pooledMean, type SampleSummary } from "../../stats/pooled-mean.js";
import { twoSampleTTest } from "../../stats/t-test.js";

/** The lengths of some fish of one sex and age. Fish of one known length have that as their mean, and an SE of zero. */
export interface ClassLengths extends SampleSummary {
  readonly sex: string | null;
  readonly age: string | null;
}

export interface MeanLengthComparison {
  readonly sex: string | null;
  readonly age: string | null;
  /** The fish measured in each of the two samples. */
  readonly n: readonly number[];
  readonly means: readonly number[];
  readonly test: Test;
}

const FEWEST_MEASURED = 5;

/**
 * Compares two samples' mean lengths by Welch's (1947) test, in each class of sex and age of which both have five fish.
 */
export function compareMeanLengths(
  first: readonly ClassLengths[],
  second: readonly ClassLengths[],
): MeanLengthComparison[] {
  const classKey = ({ sex, age }: ClassLengths): string => `${sex} ${age}`;
  return groups(first, classKey)
    .sort(([a], [b]) => compareNaturally(a, b))
    .flatMap(([key, inFirst]) => {
      const inSecond = second.filter((lengths) => classKey(lengths) === key);
      const [firstSize, secondSize] = [sumOf(inFirst, ({ n }) => n), sumOf(inSecond, ({ n }) => n)];
      if (Math.min(firstSize, secondSize) < FEWEST_MEASURED) return [];
      const [firstMean, secondMean] = [pooledMean(inFirst), pooledMean(inSecond)];
      const test = twoSampleTTest(firstMean, firstSize, secondMean, secondSize);
      const { sex, age } = at(inFirst, 0);
      return test ? [{ sex, age, n: [firstSize, secondSize], means: [firstMean.value, secondMean.value], test }] : [];
    });
}
