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
 * The break that leaves the least variance within two classes (Otsu 1979). It parts jacks from adults where the lengths
 * have two modes. The list is empty if all the lengths are alike.
 */
export function naturalBreaks(lengths: readonly Frequency[]): number[] {
  const size = totalCount(lengths);
  const mean = sumOf(lengths, ({ value, count }) => value * count) / size;
  let best: { between: number; breaks: number[] } = { between: 0, breaks: [] };
  let [below, deviation, last] = [0, 0, Number.NaN];
  for (const { value, count } of lengths.toSorted((a, b) => a.value - b.value)) {
    const between = value > last ? deviation ** 2 / (below * (size - below)) : 0;
    if (between > best.between) best = { between, breaks: [value] };
    below += count;
    deviation += count * (value - mean);
    last = value;
  }
  return best.breaks;
}

/**
 * Seber's (1982) two chi-square tests of selectivity for length, as Conrad (1988) makes them: the recaptures against
 * the rest of each event. Each break is the least length of the next class.
 */
export function testLengthClasses(samples: LengthSamples, breaks: readonly number[]): LengthClassTests {
  const counts = {
    marked: countByClass(samples.marked, breaks),
    examined: countByClass(samples.examined, breaks),
    recovered: countByClass(recapturedAt(samples.recaptured, "release"), breaks),
    recaptured: countByClass(recapturedAt(samples.recaptured, "recovery"), breaks),
  };
  return {
    counts,
    markedVsRecaptured: testAgainstRest(counts.recovered, counts.marked),
    examinedVsRecaptured: testAgainstRest(counts.recaptured, counts.examined),
  };
}

export function countByClass(lengths: readonly Frequency[], breaks: readonly number[]): number[] {
  return [0, ...breaks].map((least, index) => {
    const below = breaks[index] ?? Infinity;
    let total = 0;
    for (const { value, count } of lengths) if (value >= least && value < below) total += count;
    return total;
  });
}

function testAgainstRest(recaptures: readonly number[], caught: readonly number[]): ContingencyTest | null {
  const rest = caught.map((count, index) => count - at(recaptures, index));
  return rest.some((count) => count < -ROUNDING) ? null : contingencyTest([recaptures, rest]);
}
