import type { Test } from "../../stats/estimate.js";
import { type Frequency, kolmogorovSmirnov } from "../../stats/kolmogorov-smirnov.js";

export interface LengthTest {
  readonly between: readonly [string, string];
  /** The test is null if either stratum has no measured fish. */
  readonly test: Test | null;
}

const MOST_STRATA_FOR_EVERY_PAIR = 6;

/** Makes Kolmogorov–Smirnov tests between each two strata or, where they are many, between each two neighbours. */
export function compareStratumLengths(
  strata: readonly { readonly name: string; readonly lengths: readonly Frequency[] }[],
): LengthTest[] {
  const greatestGap = strata.length > MOST_STRATA_FOR_EVERY_PAIR ? 1 : strata.length;
  return strata.flatMap((first, position) =>
    strata.slice(position + 1, position + 1 + greatestGap).map(
      (second): LengthTest => ({
        between: [first.name, second.name],
        test: kolmogorovSmirnov(first.lengths, second.lengths)?.test ?? null,
      }),
    ),
  );
}
