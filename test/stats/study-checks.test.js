// Expected values are from R: test/reference/season.R has each call in full.
import { expect, test } from "vitest";
import { chooseRecaptureModel } from "../../src/methods/checks/recapture-model.js";
import { simulatePredictionError } from "../../src/stats/curve-draws.js";
import { correlation, curveAt, fitCurve } from "../../src/stats/curves.js";
import { binomialUpperTail } from "../../src/stats/distributions.js";
import { kappa } from "../../src/stats/kappa.js";
import { layeredTests } from "../../src/stats/log-linear.js";
import { logisticTrend } from "../../src/stats/logistic-trend.js";
import { fitLogit } from "../../src/stats/multinomial-logit.js";
import { seededRandom } from "../../src/stats/random.js";
import { quadeTest, signedRankTest } from "../../src/stats/rank-tests.js";
import { twoStageVariance } from "../../src/stats/two-stage.js";
import { twoWayAnova } from "../../src/stats/two-way-anova.js";

const near = (value, digits = 5) => expect.closeTo(value, digits);
const ratios = (found, expected) => found.map((value, k) => value / expected[k]);
const ones = (size, digits) => Array.from({ length: size }, () => near(1, digits));

// anova(lm(value ~ tide * crew)) and anova(lm(value ~ crew * tide)), taking each factor where it is second.
test("the analysis of variance adjusts each factor for the other, with a cell empty", () => {
  const cells = {
    "1 A": [4, 6],
    "1 B": [9, 7, 8],
    "1 C": [5],
    "2 A": [10],
    "2 B": [12, 15],
    "2 C": [9, 6],
    "3 A": [3, 2, 5],
    "3 B": [9, 4, 7, 8],
  };
  const data = Object.entries(cells).flatMap(([cell, values]) =>
    values.map((value) => ({ block: cell[0], treatment: cell[2], value })),
  );
  expect(twoWayAnova(data)).toMatchObject({
    interaction: { statistic: near(0.441), df: 3, residualDf: 10, p: near(0.7287664) },
    block: { statistic: near(14.58411), df: 2, p: near(0.0010848, 6) },
    treatment: { statistic: near(10.82496), df: 2, p: near(0.0031487, 6) },
  });
  expect(twoWayAnova(data.map((row) => ({ ...row, value: 0.1 }))).treatment).toBeNull();
});

// wilcox.test(x), and wilcox.test(x, exact = FALSE, correct = FALSE).
test("the signed-rank test is exact for few pairs, and normal for many with ties", () => {
  expect(signedRankTest([1.5, -0.4, 2.2, 3.1, -1.1, 0.7, 4, 2.6])).toMatchObject({
    statistic: 32,
    p: near(0.0546875, 9),
  });
  expect(signedRankTest(Array.from({ length: 60 }, (_, k) => (((k + 1) * 7) % 11) - 4))).toMatchObject({
    statistic: 1056.5,
    p: near(0.01593155, 7),
  });
});

test("with tied ranks it counts the signs' arrangements", () => {
  // By hand: ranks 1.5, 1.5, 3 and 4; of 16 arrangements, 3 give the negative side 1.5 or less.
  expect(signedRankTest([1, -1, 2, 3, 0]).p).toBeCloseTo(6 / 16, 12);
  expect(signedRankTest([0, 0])).toBeNull();
});

// quade.test(blocks)
test("Quade's test", () => {
  const blocks = [
    [5, 4, 7],
    [1, 3, 1],
    [16, 12, 22],
    [5, 4, 3],
    [10, 9, 13],
    [19, 18, 28],
  ];
  expect(quadeTest(blocks)).toMatchObject({ statistic: near(4.714868), df: 2, residualDf: 10, p: near(0.03611317, 7) });
});

const POINTS = [120, 160, 310, 290, 640, 900, 1500].map((y, k) => ({ x: [5.1, 8.3, 11, 14.6, 19.2, 23.5, 26][k], y }));

// nls(y ~ a * x + b), nls(y ~ a * x^b) and nls(y ~ a * exp(b * x)), with coef and vcov.
test.each([
  ["linear", [58.8492696, -345.4380483, 117.6347598, -1809.8947898, 34046.019742]],
  ["power", [0.5196496981, 2.4174040178, 0.5017209855, -0.3046401579, 0.1854335105]],
  ["exponential", [52.93560748, 0.12658294, 285.3436869, -0.2210816142, 1.748765125e-4]],
])("the %s curve and its covariance", (kind, expected) => {
  const { a, b, covariance } = fitCurve(kind, POINTS);
  expect(ratios([a, b, ...covariance[0], covariance[1][1]], expected)).toEqual(ones(5, 4));
});

test("draws of a curve's parameters spread as the normal and log-normal laws say", () => {
  const [line, curve] = ["linear", "exponential"].map((kind) => fitCurve(kind, POINTS));
  const spread = (fit) => simulatePredictionError(fit, 20, 40_000, true, seededRandom(1)).se;
  const logVariance = 285.3436869 / 52.93560748 ** 2 - (40 * 0.2210816142) / 52.93560748 + 400 * 1.748765125e-4;
  const expected = [
    Math.sqrt(400 * 117.6347598 - 40 * 1809.8947898 + 34046.019742),
    curveAt(curve, 20) * Math.sqrt(Math.exp(logVariance) * Math.expm1(logVariance)),
  ];
  expect(ratios([spread(line), spread(curve)], expected)).toEqual(ones(2, 1.5));
});

// cor(x, y)
test("the correlation, which a constant does not have", () => {
  expect(correlation(POINTS)).toBeCloseTo(0.9245660912, 9);
  expect(correlation(POINTS.map(({ y }) => ({ x: 0.1, y })))).toBeNull();
});

test("the two-stage variance is Conrad's equation A1", () => {
  // By hand: means 2, 6 and 4 vary by 4; within the days, 2/2 + 4/3 + 8/2.
  expect(
    twoStageVariance(
      [
        [1, 3],
        [4, 6, 8],
        [2, 6],
      ],
      5,
    ),
  ).toBeCloseTo((0.4 * 4) / 3 + (1 + 4 / 3 + 4) / 15, 12);
  expect(twoStageVariance([[1], [2]], 5)).toBeNull();
});

const MARKS = [
  [200, 30, 9],
  [310, 35, 8],
  [180, 14, 3],
  [40, 2, 1],
  [90, 8, 2],
  [220, 25, 6],
  [300, 41, 12],
  [150, 28, 9],
].map((counts, k) => ({
  sex: k < 4 ? "F" : "M",
  length: 540 + 40 * (k % 4),
  counts,
}));

// nnet::multinom(fates ~ length * sex), and each simpler model, with length as (mm − 600) / 100.
test("the multinomial regression has R's deviances and coefficients", () => {
  const { steps, chosen, coefficients } = chooseRecaptureModel(MARKS, 0.05);
  expect([chosen, ...steps.map(({ deviances, test }) => [...deviances, test.df])]).toEqual([
    "full",
    [near(1607.641626, 4), near(1591.201668, 4), 6],
    [near(1605.187522, 4), near(1591.201668, 4), 2],
  ]);
  const { intercept, length, sex, interaction } = coefficients[1];
  expect([intercept + 600 * length, 100 * length, sex + 600 * interaction, 100 * interaction]).toEqual(
    [-3.577125, -0.049503, -0.195094, -0.952859].map((value) => near(value, 4)),
  );
});

test("the sequence of tests stops at the one effect that is there", () => {
  const bySex = MARKS.map((fish) => ({ ...fish, counts: fish.sex === "F" ? [180, 20, 0] : [150, 50, 0] }));
  const { steps, chosen } = chooseRecaptureModel(bySex, 0.05);
  expect([chosen, ...steps.map(({ fuller, simple, test }) => `${fuller} ${simple} ${test.df}`)]).toEqual([
    "sex",
    "full intercept 3",
    "full mainEffects 1",
    "mainEffects sex 1",
    "sex intercept 1",
  ]);
});

test("separation and predictors that cannot be told apart are each reported", () => {
  const patterns = (counts) => counts.map((outcomes, k) => ({ predictors: [1, k - 1], counts: outcomes }));
  const complete = fitLogit(
    patterns([
      [9, 0],
      [9, 0],
      [0, 9],
    ]),
  );
  expect([complete.status, complete.deviance]).toEqual(["separated", near(0)]);
  expect(
    fitLogit(
      patterns([
        [9, 0],
        [5, 4],
        [0, 9],
      ]),
    ).status,
  ).toBe("separated");
  expect(chooseRecaptureModel(MARKS.slice(0, 4), 0.05)).toMatchObject({ status: "collinear", chosen: null });
  expect(
    chooseRecaptureModel(
      MARKS.map((fish) => ({ ...fish, counts: [9, 0] })),
      0.05,
    ),
  ).toBeNull();
});

// glm(cbind(c(30, 22, 9), c(170, 178, 91)) ~ c(1, 3, 8), binomial)
test("the logistic trend", () => {
  const { slope, test } = logisticTrend([
    { x: 1, size: 200, successes: 30 },
    { x: 3, size: 200, successes: 22 },
    { x: 8, size: 100, successes: 9 },
  ]);
  expect([slope.value, Math.sqrt(slope.variance), test.p]).toEqual([
    near(-0.08526792, 7),
    near(0.05916149, 7),
    near(0.14950728, 6),
  ]);
});

// loglin(layers, list(c(1, 3), c(2, 3))), and with c(1, 2) added.
test("the log-linear tests, from which a layer with one row is left out", () => {
  const layers = [
    [
      [12, 7, 3],
      [5, 9, 11],
    ],
    [
      [20, 6, 8],
      [4, 15, 9],
    ],
    [
      [4, 5, 6],
      [0, 0, 0],
    ],
  ];
  expect(layeredTests(layers)).toMatchObject({
    independence: { statistic: near(22.995098), df: 4 },
    threeWay: { statistic: near(3.490344), df: 2 },
    association: { statistic: near(19.504755), df: 2 },
    converged: true,
  });
});

// The delta method on the multinomial, and pbinom(10, 43, 0.05, lower.tail = FALSE).
test("kappa with its variance, and the binomial tail", () => {
  expect(
    kappa([
      [3, 6, 0],
      [1, 626, 105],
      [0, 55, 112],
    ]),
  ).toEqual({ value: near(0.468512644, 8), variance: near(0.00120972, 8) });
  expect(binomialUpperTail(11, 43, 0.05) / 6.312015728e-6).toBeCloseTo(1, 5);
});
