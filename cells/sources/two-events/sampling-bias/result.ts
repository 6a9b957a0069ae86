import type { ThreeTests } from "../../../../src/methods/two-events/bias-within-strata.js";
import type { LengthSamples } from "../../../../src/methods/two-events/length-bias.js";
import type { LengthClassCounts } from "../../../../src/methods/two-events/length-classes.js";
import type { SexChanges } from "../../../../src/methods/two-events/misjudged-sex.js";
import type { CaseDecision } from "../../../../src/methods/two-events/selectivity-case.js";
import type { SexCounts } from "../../../../src/methods/two-events/sex-bias.js";
import type { Test } from "../../../../src/stats/estimate.js";

/** What the tests of one trait say about which event was selective. */
export interface Verdict {
  /** The case is null unless all three tests could be made. */
  readonly case: CaseDecision["case"] | null;
  readonly rule: CaseDecision["rule"];
  readonly decidedBy: "strata" | "pooled";
  /** The case that the pooled tests give. */
  readonly pooledCase: CaseDecision["case"] | null;
  /** Here the two events are compared with each other only if their strata are paired. */
  readonly withinStrata: ThreeTests | null;
}

/** The three pooled tests of one trait, and the verdict. */
export interface BiasTests extends ThreeTests, Verdict {}

/** What an estimate of all the fish together must be warned of, beyond the case. */
export interface Doubts {
  /** The P-value for each event, if more powerful tests than the rule's suggest that both were selective. */
  readonly signs: { readonly first: number; readonly second: number } | null;
  /** For a notebook without strata, some within which the events no longer both look selective. */
  readonly explainingStrata: string | null;
}

export interface LengthClasses extends LengthClassCounts {
  /** Each break is the least length of the next class. */
  readonly breaks: readonly number[];
  readonly markedVsRecaptured: Test | null;
  readonly examinedVsRecaptured: Test | null;
  readonly withinStrata: Omit<ThreeTests, "markedVsExamined"> | null;
}

export interface LengthBias extends BiasTests {
  /** The numbers of fish that were measured. */
  readonly counts: { readonly marked: number; readonly examined: number; readonly recaptured: number };
  readonly byClass: LengthClasses;
}

export interface SexBias extends BiasTests {
  /** Whether a test of one event is a two-sample t test, because the fish sexed do not include its recaptures. */
  readonly sampled: boolean;
  readonly counts: { readonly marked: SexCounts; readonly examined: SexCounts; readonly recaptured: SexCounts };
  /** The share of each sex's marks that was recovered, or null unless every mark and recapture was sexed. */
  readonly recoveryRate: { readonly F: number | null; readonly M: number | null };
  /** The changes of sex among all the study's recaptures, or null if there were none. */
  readonly changes: SexChanges | null;
}

/** A trait's result is null if neither event recorded that trait. */
export interface SamplingBias {
  readonly length: LengthBias | null;
  readonly sex: SexBias | null;
  readonly internal: {
    readonly lengths: LengthSamples;
    readonly doubts: { readonly length: Doubts | undefined; readonly sex: Doubts | undefined };
  };
}
