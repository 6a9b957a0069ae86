// Expected values are from scipy 1.17 (odds_ratio, with Woolf's interval), or are worked by hand.
import { expect, test } from "vitest";
import { createFitter } from "../../../src/methods/selectivity/fit.js";
import { estimateParameters } from "../../../src/methods/selectivity/parameter-estimates.js";

const aged = (counts) => Object.entries(counts).map(([age, count]) => ({ sex: null, age, length: null, count }));
const near = (value) => expect.closeTo(value, 6);

test("one year of two classes gives the odds ratio, with Woolf's interval", () => {
  const fitter = createFitter({ method: "ageSex", likelihood: "reference", classing: { age: {} } }, [
    { year: 2001, caught: aged({ 4: 40, 5: 10 }), reference: aged({ 4: 25, 5: 25 }) },
  ]);
  const [ageFour, baseline] = estimateParameters(fitter.fit(fitter.pairs()), fitter.classes.list, "5", 0.95);
  expect(ageFour).toMatchObject({
    name: "4",
    isFree: true,
    fitted: { value: near(4), se: near(4 * Math.sqrt(1 / 25 + 1 / 25)), ci: [near(1.6468806), near(9.7153373)] },
    seBothGears: near(4 * Math.sqrt(1 / 40 + 1 / 10 + 1 / 25 + 1 / 25)),
  });
  expect(baseline).toMatchObject({ name: "5", isFree: false, fitted: { value: 1, se: null } });
});

test("a curve's spread has its interval on the log scale, and a fixed parameter has no error", () => {
  const curve = { mesh: 133, tau: 2, sigma: 0.5, theta: 1, lambda: 0 };
  const detail = { curve, free: ["sigma"], covariances: { plain: [[0.01]], bothGears: [[0.04]] } };
  const [tau, sigma] = estimateParameters({ selection: { curve }, detail }, [], undefined, 0.95);
  const factor = Math.exp(1.959964 * 0.2);
  expect(sigma.fitted).toEqual({ value: 0.5, se: near(0.5 * 0.1), ci: [near(0.5 / factor), near(0.5 * factor)] });
  expect(tau).toMatchObject({ isFree: false, fitted: { value: 2, se: null } });
});
