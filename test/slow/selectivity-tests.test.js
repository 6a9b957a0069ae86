// The size and power of the tests of selectivity, on simulated runs whose truth is known.
import { randomNormal } from "d3";
import { expect, test } from "vitest";
import { findSignsInBothEvents, testLengthWithinStrata } from "../../src/methods/two-events/bias-within-strata.js";
import { tercileBreaks } from "../../src/methods/two-events/length-classes.js";
import { seededRandom } from "../../src/stats/random.js";

const STUDIES = 1000;
const EVEN = () => 1;
const jacks = (factor) => (length) => (length < 680 ? factor : 1);
const rising = (slope) => (length) => Math.exp((slope * (length - 760)) / 100);

/** A run of 4,000 in four strata, a fifth of it jacks. Each event takes about 16%, which gives about 100 recaptures. */
function simulate(random, { first = EVEN, second = EVEN, effort = [1, 1, 1, 1], shift = 0, share = 0.16 }) {
  const normal = randomNormal.source(random)();
  const [marked, examined, recaptured] = [0, 1, 2].map(() => effort.map(() => []));
  for (let index = 0; index < 4000; index++) {
    const stratum = index % 4;
    const value = 5 * Math.round(((random() < 0.2 ? 600 : 800) + shift * (stratum - 1.5) + 45 * normal()) / 5);
    const [isMarked, isExamined] = [first, second].map((gear) => random() < share * effort[stratum] * gear(value));
    if (isMarked) marked[stratum].push({ value, count: 1 });
    if (isExamined) examined[stratum].push({ value, count: 1 });
    if (isMarked && isExamined) recaptured[stratum].push({ value, count: 1 });
  }
  const events = (arrange) => {
    const event = (caught) => ({ caught: arrange(caught), recaptured: arrange(recaptured), includesRecaptures: true });
    return { release: event(marked), recovery: event(examined) };
  };
  const breaks = tercileBreaks(marked.flat().sort((a, b) => a.value - b.value));
  return { within: events((strata) => strata), pooled: events((strata) => [strata.flat()]), breaks };
}

function rates(design) {
  const random = seededRandom(1);
  const studies = Array.from({ length: STUDIES }, () => {
    const { within, pooled, breaks } = simulate(random, design);
    const rejects = (fish) => testLengthWithinStrata(fish, true).markedVsRecaptured.p < 0.05;
    return {
      within: rejects(within),
      pooled: rejects(pooled),
      signs: findSignsInBothEvents(pooled, breaks) !== null,
      signsWithin: findSignsInBothEvents(within, breaks) !== null,
    };
  });
  const rate = (name) => [name, studies.filter((study) => study[name]).length / STUDIES];
  return Object.fromEntries(Object.keys(studies[0]).map(rate));
}

test.each([0.16, 0.09])("even gears that take %f of the run seldom draw a rejection or a warning", (share) => {
  const { within, signs } = rates({ share });
  expect(within).toBeLessThan(0.05);
  expect(signs).toBeLessThan(0.03);
});

test("effort and lengths that both drift mislead the pooled test, and not those within strata", () => {
  const { within, pooled, signsWithin } = rates({ effort: [1.7, 1.2, 0.7, 0.4], shift: 50 });
  expect(pooled).toBeGreaterThan(0.3);
  expect(within).toBeLessThan(0.05);
  expect(signsWithin).toBeLessThan(0.025);
});

test.each([jacks(0.3), rising(0.4), rising(0.8)])(
  "one selective gear is found within strata, and seldom taken for two",
  (second) => {
    const { within, pooled, signs } = rates({ second });
    expect(within).toBeGreaterThan(0.9 * pooled);
    expect(signs).toBeLessThan(0.1);
  },
);

test.each([
  ["both favour large fish", { first: rising(0.35), second: rising(0.35) }],
  ["both miss jacks", { first: jacks(0.4), second: jacks(0.4), share: 0.25 }],
  ["they lean opposite ways", { first: jacks(2), second: jacks(0.33) }],
])("two selective gears are mostly found where %s", (_, design) => {
  expect(rates(design).signs).toBeGreaterThan(0.5);
});
