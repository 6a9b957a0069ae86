import { at, sumOf, totalCount, unique } from "../../common/lists.js";
import { type ContingencyTest, contingencyTest } from "../../stats/contingency.js";
import type { Frequency } from "../../stats/kolmogorov-smirnov.js";
import { ROUNDING } from "./counts.js";
import { type LengthSamples, recapturedAt } from "./length-bias.js";

/** The number of fish in each length class. */
export interface LengthClassCounts {
  readonly marked: readonly number[];
  readonly examined: readonly number[];
  /** The recaptures, by their length at release. */
  readonly recovered: readonly number[];
  /** The recaptures, by their length at recovery. */
  readonly recaptured: readonly number[];
}

/** A test is null if some class has more recaptures than fish, or if too few classes have any fish. */
interface LengthClassTests {
  readonly counts: LengthClassCounts;
  readonly markedVsRecaptured: ContingencyTest | null;
  readonly examinedVsRecaptured: ContingencyTest | null;
}

/**
 * The breaks, to the nearest 10 mm, that put about a third of the fish in each class. The lengths must be in
 * rising order.
 */
export function tercileBreaks(lengths: readonly Frequency[]): number[] {
  const size = totalCount(lengths);
  let below = 0;
  const cumulative = lengths.map(({ count }) => {
    below += count;
    return below / size;
  });
  const quantile = (share: number): number => lengths[cumulative.findIndex((passed) => passed > share)]?.value ?? 0;
  const breaks = [1 / 3, 2 / 3].map((share) => 10 * Math.round(quantile(share) / 10));
  const shortest = lengths[0]?.value ?? Infinity;
  return unique(breaks).filter((length) => length > shortest);
}

/**
 * Seber's (1982) two chi-square tests of selectivity for length, as Conrad (1988) makes them: the recaptures against
 * the rest of each event. Each break is the least length of the next class.
 */
export function testLengthClasses(samples: LengthSamples, breaks: readonly number[]): LengthClassTests {
  const countByClass = (lengths: readonly Frequency[]): number[] =>
    [0, ...breaks].map((least, index) =>
      sumOf(lengths, ({ value, count }) => (value >= least && value < (breaks[index] ?? Infinity) ? count : 0)),
    );
  const counts = {
    marked: countByClass(samples.marked),
    examined: countByClass(samples.examined),
    recovered: countByClass(recapturedAt(samples.recaptured, "release")),
    recaptured: countByClass(recapturedAt(samples.recaptured, "recovery")),
  };
  return {
    counts,
    markedVsRecaptured: testAgainstRest(counts.recovered, counts.marked),
    examinedVsRecaptured: testAgainstRest(counts.recaptured, counts.examined),
  };
}

function testAgainstRest(recaptures: readonly number[], caught: readonly number[]): ContingencyTest | null {
  const rest = caught.map((count, index) => count - at(recaptures, index));
  return rest.some((count) => count < -ROUNDING) ? null : contingencyTest([recaptures, rest]);
}
