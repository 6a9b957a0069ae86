import { joinWords } from "../../../../src/common/words.js";
import { SIDES, type Side } from "../../../../src/methods/two-events/counts.js";
import { testEvenCapture } from "../../../../src/methods/two-events/even-capture.js";
import { describeP } from "../../../../src/report/format.js";
import type { Events } from "../../../../src/tally/fish-set.js";
import { profileAlong } from "../../../../src/tally/profile.js";
import { OCCASIONS, type Occasion, occasionAxis } from "./occasions.js";

/** A test that the share of recaptures among one event's fish is the same whatever their date, site, length or sex. */
export interface Unevenness<Column extends string = string> {
  readonly by: Column;
  readonly p: number;
}

/** The test of each event, for one way to stratify them. */
export type Evidence = Readonly<Record<Side, Unevenness<Occasion>>>;

/** Tests each event by date and by site, as far as its tables allow. Several sets of fish are tested as one. */
export function testOccasions(sets: readonly Events[]): Record<Side, Unevenness<Occasion>[]> {
  const testSide = (side: Side): Unevenness<Occasion>[] =>
    OCCASIONS.flatMap((by) => {
      const profiles = sets.map((events) => profileAlong(events, side, occasionAxis(events, side, by)));
      const p = testEvenCapture(profiles, by === "date");
      return p === null ? [] : [{ by, p }];
    });
  return { release: testSide("release"), recovery: testSide("recovery") };
}

/** Pairs the tests of the two events, worst first. The bias of pooling goes as the product of their unevenness. */
export function pairTests(tests: ReturnType<typeof testOccasions>): Evidence[] {
  const strength = ({ p }: Unevenness): number => -Math.log(Math.max(p, Number.MIN_VALUE));
  const harm = ({ release, recovery }: Evidence): number => strength(release) * strength(recovery);
  return tests.release
    .flatMap((release) => tests.recovery.map((recovery) => ({ release, recovery })))
    .sort((a, b) => harm(b) - harm(a));
}

const SHARES = { release: "the share of marks recovered", recovery: "the marked fraction" };

/** Says what the tests found, as "the marked fraction differs by recovery date (P = 0.003)". */
export function describeUnevenness(tests: Partial<Record<Side, Unevenness>>): string {
  return joinWords(
    SIDES.flatMap((side) => {
      const test = tests[side];
      if (!test) return [];
      const column = OCCASIONS.some((occasion) => occasion === test.by) ? `${side} ${test.by}` : test.by;
      return `${SHARES[side]} ${test.p < 0.05 ? "differs" : "may differ"} by ${column} (${describeP(test.p)})`;
    }),
  );
}
