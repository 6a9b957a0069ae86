import type { consistencyTests } from "../../../../src/methods/two-events/consistency.js";
import type { Test } from "../../../../src/stats/estimate.js";
import type { Consistency } from "./result.js";

export const HYPOTHESES = [
  { name: "mixing", words: "complete mixing", hypothesis: "Marked fish mix completely" },
  {
    name: "markedFraction",
    words: "equal marked fractions",
    hypothesis: "Every recovery stratum has the same marked fraction",
  },
  {
    name: "recoveryRate",
    words: "equal recovery rates",
    hypothesis: "Every release stratum has the same recovery rate",
  },
] as const;

export interface Verdicts {
  readonly rejected: readonly string[];
  readonly standing: readonly string[];
  readonly untested: readonly string[];
}

/** Sorts the hypotheses, in words, by what their tests found. */
export function sortHypotheses(tests: Consistency, alpha: number): Verdicts {
  const hypothesesWhere = (holds: (test: Test | null) => boolean) =>
    HYPOTHESES.filter(({ name }) => holds(tests[name])).map(({ words }) => words);
  return {
    rejected: hypothesesWhere((test) => test !== null && test.p < alpha),
    standing: hypothesesWhere((test) => test !== null && test.p >= alpha),
    untested: hypothesesWhere((test) => test === null),
  };
}

/** The three tests, without what is known of their expected counts. */
export function testsOnly({ mixing, markedFraction, recoveryRate }: ReturnType<typeof consistencyTests>): Consistency {
  return {
    mixing: mixing?.test ?? null,
    markedFraction: markedFraction?.test ?? null,
    recoveryRate: recoveryRate?.test ?? null,
  };
}
