import { type ContingencyTest, contingencyTest } from "../../stats/contingency.js";

/**
 * The chi-square test that several groups of fish have one rate, such as of being marked or of being recovered.
 * There is no test without two groups and both outcomes.
 */
export function testEqualRates(
  groups: readonly { readonly size: number; readonly successes: number }[],
): ContingencyTest | null {
  return contingencyTest(groups.map(({ size, successes }) => [successes, size - successes]));
}
