import { chapmanEstimate } from "./methods/two-events/chapman.js";
import { type Counts, checkStratifiedCounts, type StratifiedCounts } from "./methods/two-events/counts.js";
import { type DarrochEstimate, darrochEstimate } from "./methods/two-events/darroch/estimate.js";
import { fitDarroch } from "./methods/two-events/darroch/fit.js";
import { type DarrochOptions, parseDarrochOptions } from "./methods/two-events/darroch/options.js";
import type { Estimate, Test } from "./stats/estimate.js";
import { DEFAULT_INTERVAL } from "./stats/intervals.js";
import { kolmogorovSmirnov } from "./stats/kolmogorov-smirnov.js";

export type { Counts, DarrochEstimate, DarrochOptions, Estimate, StratifiedCounts, Test };

/**
 * Chapman's estimate of abundance, with a 95% transformed-logit interval.
 * With no recaptures, `value` and `se` are null and only the lower limit is given.
 *
 * @example chapman({ marked: 612, examined: 389, recaptured: 78 }).value // 3025.2
 * @throws {RangeError} if the counts are impossible.
 */
export function chapman(counts: Counts): Estimate {
  return chapmanEstimate(counts, DEFAULT_INTERVAL);
}

/**
 * Darroch's stratified estimate of abundance, with 95% log-normal intervals.
 * A table that has no possible solution gives `admissible: false` and the reason; one in doubt gives `warnings`.
 *
 * @example darroch({ recaptures: [[20, 5], [0, 30]], released: [200, 300], unmarked: [180, 400] }).total
 * @throws {RangeError} if the counts are impossible or an option is not known.
 */
export function darroch(counts: StratifiedCounts, options: DarrochOptions = {}): DarrochEstimate {
  checkStratifiedCounts(counts);
  const numbered = (strata: readonly number[]): string[] => strata.map((_, index) => `${index + 1}`);
  const names = { release: numbered(counts.released), recovery: numbered(counts.unmarked) };
  const model = parseDarrochOptions(
    options,
    names.release.map((name) => [name]),
  );
  return darrochEstimate(counts, fitDarroch(counts, model), { model, names, rule: DEFAULT_INTERVAL, alpha: 0.05 });
}

/**
 * The two-sample, two-sided Kolmogorov–Smirnov test. Its P is exact, given the ties, when the product of the
 * sample sizes is below 10,000, and otherwise asymptotic. `df` is null.
 *
 * @example ksTest([610, 655, 720, 780], [720, 800, 860]).statistic // 0.667
 * @throws {RangeError} if a sample is empty, or holds anything but finite numbers.
 */
export function ksTest(lengthsA: ArrayLike<number>, lengthsB: ArrayLike<number>): Test {
  const frequencies = (lengths: ArrayLike<number>, name: string) =>
    Array.from(lengths ?? [], (value, index) => {
      if (Number.isFinite(value)) return { value, count: 1 };
      throw new RangeError(`${name}[${index}] must be a number, but is ${String(value)}. Leave out unmeasured fish.`);
    });
  const result = kolmogorovSmirnov(frequencies(lengthsA, "lengthsA"), frequencies(lengthsB, "lengthsB"));
  if (!result) throw new RangeError("Each sample must be a list of at least one length.");
  return result.test;
}
