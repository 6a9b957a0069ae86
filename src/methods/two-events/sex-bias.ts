import { contingencyTest } from "../../stats/contingency.js";
import type { Moments, Test } from "../../stats/estimate.js";
import { twoSampleTTest } from "../../stats/t-test.js";
import { weightedMean } from "../../stats/weighted-mean.js";
import type { Side } from "./counts.js";

export interface SexCounts {
  readonly F: number;
  readonly M: number;
}

/** The fish of known sex in one event, and the recaptures as that event sexed them. */
export interface SexedEvent {
  readonly caught: SexCounts;
  readonly recaptured: SexCounts;
}

interface SexRatioTest {
  readonly test: Test | null;
  /** Whether the expected counts are too small for a chi-square test to be trusted. */
  readonly sparse: boolean;
}

interface EventSexTest extends SexRatioTest {
  /** A sex with more recaptures than fish caught, which shows that the fish sexed do not include the recaptures. */
  readonly sexInExcess: keyof SexCounts | undefined;
}

interface SexBiasTests {
  readonly recapturesAgainst: Readonly<Record<Side, EventSexTest>>;
  readonly betweenEvents: SexRatioTest;
}

export function totalSexed({ F, M }: SexCounts): number {
  return F + M;
}

/** The three tests of selectivity for sex of Weller, Reed and Freeman (2007, Appendix A1). */
export function testSexBias({ release, recovery }: Readonly<Record<Side, SexedEvent>>): SexBiasTests {
  return {
    recapturesAgainst: { release: testEvent(release), recovery: testEvent(recovery) },
    betweenEvents: chiSquareTest(release.caught, recovery.caught),
  };
}

/**
 * The recaptures are set against the rest of the event, so that no fish stands twice in the table. If they cannot be
 * part of the fish sexed, the two are compared as separate samples.
 */
function testEvent({ caught, recaptured }: SexedEvent): EventSexTest {
  const rest = { F: caught.F - recaptured.F, M: caught.M - recaptured.M };
  const sexInExcess = (["F", "M"] as const).find((sex) => rest[sex] < 0);
  return { ...(sexInExcess ? welchTest(recaptured, caught) : chiSquareTest(recaptured, rest)), sexInExcess };
}

function chiSquareTest(a: SexCounts, b: SexCounts): SexRatioTest {
  return contingencyTest([a, b].map(({ F, M }) => [F, M])) ?? { test: null, sparse: false };
}

function welchTest(a: SexCounts, b: SexCounts): SexRatioTest {
  return { test: twoSampleTTest(femaleShare(a), totalSexed(a), femaleShare(b), totalSexed(b)), sparse: false };
}

function femaleShare({ F, M }: SexCounts): Moments {
  const fish = [
    { count: F, weight: 1, isFemale: 1 },
    { count: M, weight: 1, isFemale: 0 },
  ];
  return weightedMean(fish, ({ isFemale }) => isFemale);
}
