import { AnalysisError } from "../../../../src/common/errors.js";
import {
  type EventsByStratum,
  type ThreeTests,
  testLengthWithinStrata,
  testSexWithinStrata,
} from "../../../../src/methods/two-events/bias-within-strata.js";
import type { Events } from "../../../../src/tally/fish-set.js";
import type { BothStrata } from "../../../../src/tally/recapture-matrix.js";
import { type TestedTrait, traitByStratum } from "../../../../src/tally/trait-by-stratum.js";
import { arePaired } from "./tested-strata.js";

interface WithinStrata {
  readonly fish: EventsByStratum;
  readonly tests: ThreeTests;
}

const TESTS = { length: testLengthWithinStrata, sex: testSexWithinStrata };

/** Tests a trait within the strata. Returns undefined if they are of that trait, or the tables cannot place it in them. */
export function testWithinStrata(events: Events, trait: TestedTrait, strata: BothStrata): WithinStrata | undefined {
  if (Object.values(strata).some((side) => side.kind !== "single" && side.by === trait)) return undefined;
  try {
    const fish = traitByStratum(events, trait, strata);
    const tests = fish && TESTS[trait](fish, arePaired(strata));
    return fish && tests?.markedVsRecaptured && tests.examinedVsRecaptured ? { fish, tests } : undefined;
  } catch (error) {
    // The section on strata reports a fish that fits none of them.
    if (error instanceof AnalysisError) return undefined;
    throw error;
  }
}
