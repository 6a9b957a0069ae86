import { mean, randomBinomial, randomLcg, variance } from "d3";
import { expect, test } from "vitest";
import { baileyEstimate, baileyMoments } from "../../../src/methods/two-events/bailey.js";
import { drawMany, withinPercent } from "../../support/monte-carlo.js";
import { near } from "../../support/near.js";

test("the estimate is M(C + 1)/(R + 1), with the variance M²(C + 1)(C − R)/((R + 1)²(R + 2))", () => {
  expect(baileyMoments({ marked: 100, examined: 49, recaptured: 9 })).toEqual({
    value: 500,
    variance: near((100 ** 2 * 50 * 40) / (10 ** 2 * 11)),
  });
});

test("the estimate and its variance are unbiased when a known run is sampled with replacement", () => {
  const drawRecaptures = randomBinomial.source(randomLcg(0.6))(300, 200 / 1000);
  const studies = drawMany(10_000, () => baileyMoments({ marked: 200, examined: 300, recaptured: drawRecaptures() }));
  expect(mean(studies, ({ value }) => value)).toEqual(withinPercent(0.5, 1000));
  expect(mean(studies, (study) => study.variance)).toEqual(
    withinPercent(
      5,
      variance(studies, ({ value }) => value),
    ),
  );
});

test("only the marks bound the interval, since an unmarked fish may have been seen twice", () => {
  // The estimate is 20·100/40, though 20 marks and 60 unmarked sightings might seem to be 80 fish.
  const counts = { marked: 20, examined: 99, recaptured: 39 };
  const spread = Math.exp(1.959963985 * Math.sqrt(Math.log(1 + (20 ** 2 * 100 * 60) / (40 ** 2 * 41) / 30 ** 2)));
  expect(baileyEstimate(counts, { confidence: 0.95, interval: "auto" }).ci).toEqual(
    near([20 + 30 / spread, 20 + 30 * spread], 7),
  );
  const few = { marked: 20, examined: 9, recaptured: 1 };
  expect(baileyEstimate(few, { confidence: 0.95, interval: "normal" }).ci[0]).toBe(20);
});
