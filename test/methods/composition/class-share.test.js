// Expected values are worked by hand, unless a test names a report or simulates a known run.

import { mean, randomBinomial, randomLcg, randomNormal, sum, variance } from "d3";
import fc from "fast-check";
import { expect, test } from "vitest";
import { classMean, classShare, classShares, shareWithin } from "../../../src/methods/composition/class-share.js";
import { measureClass, packSample } from "../../../src/methods/composition/stratified-sample.js";
import { weightedMean } from "../../../src/stats/weighted-mean.js";
import { grid, SEEDED } from "../../support/counts.js";
import { drawMany, within, withinPercent } from "../../support/monte-carlo.js";
import { near } from "../../support/near.js";

const fish = (sex, length, count = 1, weight = 1) => ({ sex, length, count, weight });
const sexes = (females, males) => [fish("F", 800, females), fish("M", 600, males)];
const unstratified = (size, sizeVariance, sampled) => ({
  sizes: [size],
  covariance: [[sizeVariance]],
  strata: [sampled],
});
const moments = (value, variance) => ({ value: near(value), variance: near(variance) });
const isFemale = ({ sex }) => sex === "F";
const lengthOf = ({ length }) => length;
const femalesIn = (groups) => classShare(packSample(groups), isFemale);

// The proportions are 0.2 and 0.6, with variances 0.16/24 and 0.24/24.
const TWO_STRATA = { sizes: [1000, 3000], strata: [sexes(5, 20), sexes(15, 10)] };
const [EARLY_VARIANCE, LATE_VARIANCE] = [0.16 / 24, 0.01];
const FROM_SAMPLES = 1000 ** 2 * EARLY_VARIANCE + 3000 ** 2 * LATE_VARIANCE;
const NO_ERROR = grid("0 0 / 0 0");

test("Chena's sample gives the 954 females (SE 99) of Evenson (1992)", () => {
  const { abundance } = femalesIn([[unstratified(3025.2025, 281.9949 ** 2, sexes(315, 684))]]);
  expect([abundance.value, Math.sqrt(abundance.variance)]).toEqual(within(0.5, [954, 99]));
});

test("strata of known size give the textbook's stratified proportion and total", () => {
  expect(femalesIn([[{ ...TWO_STRATA, covariance: NO_ERROR }]])).toEqual({
    proportion: moments(0.5, FROM_SAMPLES / 4000 ** 2),
    abundance: moments(200 + 1800, FROM_SAMPLES),
  });
});

test("estimated sizes add their variances and their covariance", () => {
  // The total gains 0.2²·10,000 + 0.6²·40,000 − 2·0.2·0.6·5,000, less Goodman's products of variances.
  const fromSizes = 13_600 - 10_000 * EARLY_VARIANCE - 40_000 * LATE_VARIANCE;
  // The strata depart from the proportion by −0.3 and 0.1, which gives 900 + 400 + 2·0.03·5,000.
  expect(femalesIn([[{ ...TWO_STRATA, covariance: grid("10000 -5000 / -5000 40000") }]])).toEqual({
    proportion: moments(0.5, (FROM_SAMPLES + 1600) / 4000 ** 2),
    abundance: moments(2000, FROM_SAMPLES + fromSizes),
  });
});

test("an error that scales all strata alike leaves the proportion's variance alone", () => {
  const { proportion } = femalesIn([[{ ...TWO_STRATA, covariance: grid("10000 30000 / 30000 90000") }]]);
  expect(proportion).toEqual(moments(0.5, FROM_SAMPLES / 4000 ** 2));
});

test("groups are independent, and their sizes' errors move the proportion of the whole", () => {
  const groups = [[unstratified(1000, 10_000, sexes(5, 20))], [unstratified(3000, 40_000, sexes(15, 10))]];
  // These are the strata above without their covariance.
  expect(femalesIn(groups)).toEqual({
    proportion: moments(0.5, (FROM_SAMPLES + 900 + 400) / 4000 ** 2),
    abundance: moments(2000, FROM_SAMPLES + 14_800 - 10_000 * EARLY_VARIANCE - 40_000 * LATE_VARIANCE),
  });
});

test("two samples of one group are averaged by their sizes, and share the error of the group's size", () => {
  // The samples weigh 1/4 and 3/4, so the proportion is 0.05 + 0.45.
  const proportionVariance = (1 / 16) * (0.16 / 24) + (9 / 16) * (0.24 / 74);
  expect(femalesIn([[unstratified(1000, 10_000, sexes(5, 20)), unstratified(1000, 10_000, sexes(45, 30))]])).toEqual({
    proportion: moments(0.5, proportionVariance),
    abundance: moments(500, (1000 ** 2 - 10_000) * proportionVariance + 0.5 ** 2 * 10_000),
  });
});

test("unequal weights give the variance of a ratio", () => {
  // The weighted residuals are 1 for each of two females and −0.5 for each of four males: 3/8² × 6/5.
  const { proportion } = femalesIn([[unstratified(100, 0, [fish("F", 800, 2, 2), fish("M", 600, 4)])]]);
  expect(proportion).toEqual(moments(0.5, 0.05625));
});

test("a counted stratum takes the finite population correction, and a census has no error", () => {
  const counted = (sizes) => femalesIn([[{ ...TWO_STRATA, sizes, covariance: NO_ERROR, counted: [true, false] }]]);
  expect(counted([100, 200]).abundance).toEqual(moments(140, 0.75 * 100 ** 2 * EARLY_VARIANCE + 400));
  expect(counted([25, 200]).abundance).toEqual(moments(125, 400));
});

test("one sampled fish leaves the variance unknown, unless it is the whole of a counted stratum", () => {
  const sample = { sizes: [1, 3000], covariance: NO_ERROR, strata: [[fish("F", 800)], sexes(15, 10)] };
  expect(femalesIn([[sample]]).abundance).toEqual({ value: 1801, variance: null });
  expect(femalesIn([[{ ...sample, counted: [true, false] }]]).abundance).toEqual(moments(1801, 90_000));
});

test("a class that was never seen has no fish and no variance", () => {
  expect(classShare(packSample([[unstratified(1000, 10_000, sexes(5, 20))]]), () => false)).toEqual({
    proportion: { value: 0, variance: 0 },
    abundance: { value: 0, variance: 0 },
  });
});

test("a share within a part of the run is the product of the two, with Goodman's variance", () => {
  const females = { proportion: { value: 0.4, variance: 0.01 }, abundance: { value: 400, variance: 2500 } };
  expect(shareWithin(females, { proportion: { value: 0.5, variance: 0.02 } })).toEqual({
    proportion: moments(0.2, 0.0032 + 0.0025 - 0.0002),
    abundance: moments(200, 3200 + 625 - 50),
  });
});

test("a class's mean in a simple random sample has that class's s²/n, whatever the other fish are", () => {
  // The squares about 665 sum to 8,000, so s²/n is 8,000/4/5.
  const females = [610, 640, 655, 700, 720].map((length) => fish("F", length));
  const sample = packSample([[unstratified(1000, 10_000, [...females, fish("M", Number.NaN, 12)])]]);
  expect(classMean(sample, isFemale, lengthOf)).toEqual(moments(665, 400));
});

test("the mean of a class of one fish has no variance", () => {
  const sample = packSample([[unstratified(1000, 0, sexes(1, 20))]]);
  expect(classMean(sample, isFemale, lengthOf)).toEqual({ value: near(800), variance: null });
});

test("the variances match the spread of repeated studies of a known run", () => {
  const random = randomLcg(0.15);
  const [normal, binomial] = [randomNormal.source(random)(), randomBinomial.source(random)];
  const sampleOf = (share, meanLength) => {
    const females = binomial(40, share)();
    return [...drawMany(females, () => fish("F", meanLength + 40 * normal())), fish("M", 600, 40 - females)];
  };
  const studies = drawMany(1500, () => {
    const [common, late] = [normal(), normal()];
    const sizes = [2000 + 400 * common, 3000 - 300 * common + 400 * late];
    const strata = [sampleOf(0.3, 750), sampleOf(0.7, 850)];
    const sample = packSample([[{ sizes, strata, covariance: grid("160000 -120000 / -120000 250000") }]]);
    return { ...classShare(sample, isFemale), length: classMean(sample, isFemale, lengthOf) };
  });
  // The run holds 600 early females and 2,100 late ones among 5,000 fish.
  const truth = { abundance: 2700, proportion: 0.54, length: (600 * 750 + 2100 * 850) / 2700 };
  for (const [name, value] of Object.entries(truth)) {
    const estimates = studies.map((study) => study[name]);
    expect(mean(estimates, (estimate) => estimate.value)).toEqual(withinPercent(1, value));
    const spread = variance(estimates, (estimate) => estimate.value);
    expect(mean(estimates, (estimate) => estimate.variance)).toEqual(withinPercent(12, spread));
  }
});

const listOf = (item, maxLength, minLength = 1) => fc.array(item, { minLength, maxLength });
const anyStratum = listOf(
  fc.record({
    age: fc.nat(2),
    length: fc.integer({ min: 300, max: 1200 }),
    count: fc.integer({ min: 1, max: 50 }),
    weight: fc.integer({ min: 1, max: 40 }).map((tenths) => tenths / 10),
  }),
  8,
  2,
);
const byAge = (sample) => ({ classes: Int32Array.from(sample.fish, ({ age }) => age), classCount: 3 });

test("one stratum gives the weighted mean and its variance, for counts and for values", () => {
  const property = fc.property(anyStratum, fc.nat(1e5), (sampled, sizeVariance) => {
    const sample = packSample([[unstratified(5000, sizeVariance, sampled)]]);
    const expected = (measure) => {
      const { value, variance } = weightedMean(sampled, measure);
      return { value: expect.closeTo(value, 7), variance: expect.closeTo(variance, 7) };
    };
    expect(classShares(sample, byAge(sample)).map(({ proportion }) => proportion)).toEqual(
      [0, 1, 2].map((wanted) => expected(({ age }) => Number(age === wanted))),
    );
    const [lengths] = classShares(
      sample,
      measureClass(sample, ({ age }) => age === 0, lengthOf),
    );
    expect(lengths.proportion).toEqual(expected(({ age, length }) => (age === 0 ? length : 0)));
  });
  fc.assert(property, SEEDED);
});

test("the classes sum to the run, however its groups are sampled and stratified", () => {
  const anyGroup = fc.record({ size: fc.integer({ min: 100, max: 1e5 }), samples: listOf(listOf(anyStratum, 3), 2) });
  const property = fc.property(listOf(anyGroup, 3), (groups) => {
    const stratify = (size, strata) => ({
      strata,
      sizes: strata.map((members) => (size * members.length) / strata.flat().length),
      covariance: strata.map((_, i) => strata.map((_, k) => (i === k ? 25 : 0))),
    });
    const sample = packSample(groups.map(({ size, samples }) => samples.map((strata) => stratify(size, strata))));
    const shares = classShares(sample, byAge(sample));
    expect(sum(shares, ({ abundance }) => abundance.value)).toEqual(near(sum(groups, ({ size }) => size)));
    expect(sum(shares, ({ proportion }) => proportion.value)).toEqual(near(1));
  });
  fc.assert(property, SEEDED);
});
