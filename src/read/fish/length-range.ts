import { pairs } from "d3";

export const LONGEST_SALMON = 1600;
const GREATEST_RATIO_TO_MEDIAN = 3;
// Jacks are seldom under half the length of the smallest adult, and the longest fish of a kind lie close together.
const GREATEST_STEP = { down: 2.2, up: 1.3, amongLargeFish: 1.6 };

/**
 * The shortest and longest lengths that could be right. A slip of a digit or a unit lies far from the median and beyond
 * a gap, whereas other fish lead step by step to a jack or a great sturgeon.
 */
export function plausibleLengths(distinct: readonly number[], median: number): [least: number, greatest: number] {
  const steps = pairs(distinct.toSorted((a, b) => a - b));
  const least =
    steps.findLast(
      ([shorter, longer]) => shorter < median / GREATEST_RATIO_TO_MEDIAN && longer > GREATEST_STEP.down * shorter,
    )?.[1] ?? 0;
  const isGap = ([shorter, longer]: [number, number]): boolean =>
    longer > median &&
    longer > Math.min(LONGEST_SALMON, GREATEST_RATIO_TO_MEDIAN * median) &&
    longer > shorter * (shorter > LONGEST_SALMON ? GREATEST_STEP.amongLargeFish : GREATEST_STEP.up);
  return [Math.min(least, median / GREATEST_RATIO_TO_MEDIAN), steps.find(isGap)?.[0] ?? Infinity];
}
