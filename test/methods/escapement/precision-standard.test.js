import { expect, test } from "vitest";
import { assessFactorPrecision } from "../../../src/methods/escapement/precision-standard.js";

// Every expected value is worked by hand. These years' CVs are 0.1, 0.2 and 0.3.
const YEARS = [
  { value: 4, se: 0.4 },
  { value: 5, se: 1 },
  { value: 6, se: 1.8 },
];

test("three years and a CV of exactly 20% meet the standard", () => {
  const { cv, meanCv, meetsStandard } = assessFactorPrecision({ value: 5, se: 1 }, YEARS);
  expect(cv).toBe(0.2);
  expect(meanCv).toBeCloseTo(0.2, 12);
  expect(meetsStandard).toBe(true);
});

test("a CV above 20% does not meet the standard", () => {
  expect(assessFactorPrecision({ value: 5, se: 1.01 }, YEARS).meetsStandard).toBe(false);
});

test("two years do not meet the standard, however precise they are", () => {
  expect(assessFactorPrecision({ value: 5, se: 0.1 }, YEARS.slice(0, 2)).meetsStandard).toBe(false);
});
