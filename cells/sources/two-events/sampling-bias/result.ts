import type { LengthComparison, LengthSamples } from "../../../../src/methods/two-events/length-bias.js";
import type { LengthClassCounts } from "../../../../src/methods/two-events/length-classes.js";
import type { CaseDecision } from "../../../../src/methods/two-events/selectivity-case.js";
import type { SexCounts } from "../../../../src/methods/two-events/sex-bias.js";
import type { Test } from "../../../../src/stats/estimate.js";

/** The three tests of one trait, and what they say about which event was selective. */
interface BiasTests extends Readonly<Record<LengthComparison, Test | null>> {
  /** The case is null unless all three tests could be made. */
  readonly case: CaseDecision["case"] | null;
  readonly rule: CaseDecision["rule"];
}

export interface LengthClasses extends LengthClassCounts {
  /** Each break is the least length of the next class. */
  readonly breaks: readonly number[];
  readonly markedVsRecaptured: Test | null;
  readonly examinedVsRecaptured: Test | null;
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
}

/** A trait's result is null if neither event recorded that trait. */
export interface SamplingBias {
  readonly length: LengthBias | null;
  readonly sex: SexBias | null;
  readonly internal: LengthSamples;
}
