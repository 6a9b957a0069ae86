// Expected values are worked by hand.

import { expect, test } from "vitest";
import { doStrataMatter } from "../../../src/methods/two-events/bias-within-strata.js";
import { proposeBreak, recapturedAt, scanBreaks, testLengthBias } from "../../../src/methods/two-events/length-bias.js";
import { near } from "../../support/near.js";

const pair = (length, count) => ({ release: length, recovery: length, count });
const EVEN = [
  { value: 500, count: 100 },
  { value: 700, count: 100 },
];
// Half of each event's fish are small, but only a fifth of the recaptures.
const SAMPLES = { marked: EVEN, examined: EVEN, recaptured: [pair(500, 10), pair(700, 40)] };

test("a length that is missing at release still counts at recovery", () => {
  const pairs = [{ ...pair(500, 1), release: null }, pair(600, 2), { ...pair(700, 3), release: 690 }];
  expect(recapturedAt(pairs, "release")).toEqual([
    { value: 600, count: 2 },
    { value: 690, count: 3 },
  ]);
  expect(recapturedAt(pairs, "recovery").map(({ value }) => value)).toEqual([500, 600, 700]);
});

test("recaptures that are larger than the fish of both events make Case IV", () => {
  const { tests, decision } = testLengthBias(SAMPLES, 0.05);
  expect(Object.values(tests).map(({ test }) => test.statistic)).toEqual(near([0.3, 0.3, 0]));
  expect(decision.case).toBe("IV");
});

test("every break between the two sizes passes, and adds up two of Chapman's estimates", () => {
  const breaks = scanBreaks(SAMPLES, 0.05);
  expect([breaks[0].length, breaks.at(-1).length]).toEqual([505, 700]);
  // In each event, 10 of 100 against 40 of 100 has a chi-square of 24.
  const expected = {
    cases: ["I", "I"],
    passes: true,
    total: near(101 ** 2 / 11 + 101 ** 2 / 41 - 2),
    contrast: near(48),
  };
  for (const tried of breaks) expect(tried).toMatchObject(expected);
});

test("no break may leave a group with fewer than seven recaptures", () => {
  expect(scanBreaks({ ...SAMPLES, recaptured: [pair(500, 6), pair(700, 40)] }, 0.05)).toEqual([]);
});

test("the break proposed is the one of greatest contrast among those that pass", () => {
  const breaks = [
    { passes: true, contrast: 3 },
    { passes: false, contrast: 9 },
    { passes: true, contrast: 5 },
  ];
  expect(proposeBreak(breaks)).toBe(breaks[2]);
});

test("strata matter if they move a P-value more than twofold, where that could change a case", () => {
  const tests = (p) => ({ markedVsRecaptured: { p }, examinedVsRecaptured: { p: 0.5 }, markedVsExamined: null });
  const matter = (pooled, within) => doStrataMatter(tests(pooled), tests(within), 0.05);
  expect([matter(0.04, 0.06), matter(0.3, 0.9), matter(0.001, 0.04), matter(0.01, 0.06)]).toEqual([
    false,
    false,
    false,
    true,
  ]);
});
