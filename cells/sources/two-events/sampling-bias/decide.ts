import { cacheByOwner } from "../../../../src/common/memoise.js";
import {
  doStrataMatter,
  type EventsByStratum,
  findSignsInBothEvents,
  type ThreeTests,
} from "../../../../src/methods/two-events/bias-within-strata.js";
import type { Counts } from "../../../../src/methods/two-events/counts.js";
import { selectivityCase } from "../../../../src/methods/two-events/selectivity-case.js";
import { ONE_STRATUM } from "../../../../src/tally/fish-by-stratum.js";
import type { Events } from "../../../../src/tally/fish-set.js";
import type { BothStrata } from "../../../../src/tally/recapture-matrix.js";
import { type TestedTrait, traitByStratum } from "../../../../src/tally/trait-by-stratum.js";
import { findExplainingStrata } from "./explaining-strata.js";
import type { Doubts, Verdict } from "./result.js";
import { testWithinStrata } from "./within-strata.js";

export interface Study {
  readonly events: Events;
  readonly strata: BothStrata | null;
  readonly alpha: number;
}

interface PooledEvidence {
  readonly trait: TestedTrait;
  readonly tests: ThreeTests;
  readonly sampleSizes: Counts;
  readonly classBreaks?: readonly number[];
  /** Whether the trait was misjudged at marking, so that a difference between the events is no sign of selectivity. */
  readonly isMisjudged?: boolean;
}

interface Decision {
  readonly verdict: Verdict;
  readonly doubts: Doubts;
  /** The fish that were tested within strata, if any were. */
  readonly byStratum: EventsByStratum | undefined;
}

const UNDIVIDED = { release: ONE_STRATUM, recovery: ONE_STRATUM };
// No boundary bears on these.
const undividedTests = cacheByOwner<ThreeTests | undefined>();

/** Decides a trait's case, within strata if it can be tested there, unless they overturn the pooled case by a hair. */
export function decideCase(pooled: PooledEvidence, { events, strata, alpha }: Study): Decision {
  const { trait, sampleSizes, classBreaks, isMisjudged } = pooled;
  const decide = ({ markedVsRecaptured, examinedVsRecaptured, markedVsExamined }: ThreeTests) => {
    const betweenEvents = markedVsExamined ?? pooled.tests.markedVsExamined;
    if (!markedVsRecaptured || !examinedVsRecaptured || !betweenEvents) return { case: null, rule: null };
    const evidence = { markedVsRecaptured: markedVsRecaptured.p, examinedVsRecaptured: examinedVsRecaptured.p };
    const decision = selectivityCase(
      { ...evidence, markedVsExamined: isMisjudged ? 1 : betweenEvents.p, sampleSizes },
      alpha,
    );
    return isMisjudged ? { ...decision, rule: null } : decision;
  };
  const within = strata ? testWithinStrata(events, trait, strata) : undefined;
  const [byPooled, byStrata] = [decide(pooled.tests), within && decide(within.tests)];
  // A small sample's pooled P is exact, so the strata's effect is judged against their own test made on one stratum.
  const undivided = (): ThreeTests => ({
    ...(undividedTests(events, trait, () => testWithinStrata(events, trait, UNDIVIDED)?.tests) ?? pooled.tests),
    markedVsExamined: pooled.tests.markedVsExamined,
  });
  const isByStrata = within && (byStrata?.case === byPooled.case || doStrataMatter(undivided(), within.tests, alpha));
  const decision = (isByStrata && byStrata) || byPooled;
  const fish = within?.fish ?? traitByStratum(events, trait, UNDIVIDED);
  const signs = fish && decision.case !== "IV" ? findSignsInBothEvents(fish, classBreaks) : null;
  const wantsStrata = !strata && (decision.case === "IV" || signs !== null);
  return {
    verdict: {
      ...decision,
      decidedBy: isByStrata ? "strata" : "pooled",
      pooledCase: byPooled.case,
      withinStrata: within?.tests ?? null,
    },
    doubts: { signs, explainingStrata: wantsStrata ? findExplainingStrata(events, trait, alpha) : null },
    byStratum: within?.fish,
  };
}
