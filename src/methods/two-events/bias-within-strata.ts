import { at, concat, sumOf, totalCount } from "../../common/lists.js";
import type { Test } from "../../stats/estimate.js";
import { type Frequency, stratifiedKolmogorovSmirnov } from "../../stats/kolmogorov-smirnov.js";
import { mantelHaenszelTest, mantelTrendTest, type TwoRows } from "../../stats/mantel-haenszel.js";
import { ROUNDING, type Side } from "./counts.js";
import { COMPARISONS, type LengthComparison } from "./length-bias.js";
import { countByClass, naturalBreaks } from "./length-classes.js";
import { GREATEST_DOUBTFUL_P } from "./selectivity-case.js";

/** One trait of an event's fish, and of the recaptures, in each of that event's strata. */
export interface EventByStratum {
  readonly caught: readonly (readonly Frequency[])[];
  readonly recaptured: readonly (readonly Frequency[])[];
  /** Whether the trait is known for so much of the event that `caught` must include the recaptures. */
  readonly includesRecaptures: boolean;
}

export type EventsByStratum = Readonly<Record<Side, EventByStratum>>;

export type ThreeTests = Readonly<Record<LengthComparison, Test | null>>;

/** Sex is held as a number, so that it is counted and tested as two classes of length are. */
export const SEX_CODES = { F: 0, M: 1 } as const;
const SEX_BREAKS = [SEX_CODES.M];

function pairUp<Sample>(first: readonly Sample[], second: readonly Sample[]): [Sample, Sample][] {
  return first.map((sample, stratum) => [sample, at(second, stratum)]);
}

/**
 * The three tests of length, within strata. A run that changes with the date, and effort that does too, make an even
 * gear look selective to the pooled tests. The two events are compared only if their strata are `paired`.
 */
export function testLengthWithinStrata({ release, recovery }: EventsByStratum, arePaired: boolean): ThreeTests {
  return {
    markedVsRecaptured: stratifiedKolmogorovSmirnov(pairUp(release.caught, release.recaptured)),
    examinedVsRecaptured: stratifiedKolmogorovSmirnov(pairUp(recovery.caught, recovery.recaptured)),
    markedVsExamined: arePaired ? stratifiedKolmogorovSmirnov(pairUp(release.caught, recovery.caught)) : null,
  };
}

/** The three tests of sex within strata, as `testLengthWithinStrata` makes those of length. */
export function testSexWithinStrata({ release, recovery }: EventsByStratum, arePaired: boolean): ThreeTests {
  const bySex = ({ caught }: EventByStratum) => caught.map((fish) => countByClass(fish, SEX_BREAKS));
  return {
    markedVsRecaptured: testClassesWithinStrata(release, SEX_BREAKS),
    examinedVsRecaptured: testClassesWithinStrata(recovery, SEX_BREAKS),
    markedVsExamined: arePaired ? mantelHaenszelTest(pairUp(bySex(release), bySex(recovery))) : null,
  };
}

/**
 * Whether the strata make a difference to any test. A P-value that changes less than twofold may cross α, but only by
 * chance, and one that stays well to one side of it changes no case.
 */
export function doStrataMatter(pooled: ThreeTests, within: ThreeTests, alpha: number): boolean {
  return COMPARISONS.some((name) => {
    const both = [pooled[name], within[name]].flatMap((test) => test?.p ?? []);
    const [low, high] = [Math.min(...both), Math.max(...both)];
    return high > 2 * low && high >= alpha && low <= Math.max(alpha, GREATEST_DOUBTFUL_P);
  });
}

/**
 * Sets the recaptures against the rest of their event, class by class. Where they cannot be part of the fish described,
 * the two are compared as separate samples.
 */
export function testClassesWithinStrata(event: EventByStratum, breaks: readonly number[]): Test | null {
  const tables = pairUp(event.recaptured, event.caught).map(([recaptures, fish]): TwoRows => {
    const [recaptured, caught] = [countByClass(recaptures, breaks), countByClass(fish, breaks)];
    const rest = caught.map((count, index) => count - at(recaptured, index));
    return [recaptured, event.includesRecaptures && rest.every((count) => count > -ROUNDING) ? rest : caught];
  });
  return mantelHaenszelTest(tables);
}

const FEWEST_EXPECTED = 3;

/**
 * The least P-value of three tests that an event's recaptures are like its other fish: by the given classes, by two
 * natural ones, and for trend. Each has more power than a Kolmogorov–Smirnov test. A test is passed over if a class
 * expects very few recaptures. So is that for trend if a natural class does, since a few outliers would then decide it.
 */
function strongestEvidence(event: EventByStratum, breaks: readonly number[]): number {
  const caught = concat(event.caught);
  const rate = sumOf(event.recaptured, totalCount) / totalCount(caught);
  const isFirm = (cuts: readonly number[]): boolean =>
    countByClass(caught, cuts).every((fish) => fish === 0 || fish * rate >= FEWEST_EXPECTED);
  const natural = naturalBreaks(caught);
  const tests = [
    ...[breaks, natural].filter(isFirm).map((cuts) => testClassesWithinStrata(event, cuts)),
    isFirm(natural) ? mantelTrendTest(pairUp(event.caught, event.recaptured), event.includesRecaptures) : null,
  ];
  return Math.min(...tests.map((test) => test?.p ?? 1));
}

// The events share their recaptures, so chance moves both tests together. One must therefore be beyond doubt.
const CLEAR = 0.01;
const SUGGESTIVE = 0.05;

/**
 * Looks for signs that both events were selective, which the agencies' rule misses whenever one of its tests lacks
 * power. Gives the P-value for each event if there are such signs. Sex needs no `breaks`.
 */
export function findSignsInBothEvents(
  { release, recovery }: EventsByStratum,
  breaks: readonly number[] = SEX_BREAKS,
): { readonly first: number; readonly second: number } | null {
  const [first, second] = [strongestEvidence(recovery, breaks), strongestEvidence(release, breaks)];
  return Math.min(first, second) < CLEAR && Math.max(first, second) < SUGGESTIVE ? { first, second } : null;
}
