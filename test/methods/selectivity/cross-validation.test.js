// Expected values are worked by hand.
import { expect, test } from "vitest";
import { deviationsFromReference, leaveOneYearOut } from "../../../src/methods/selectivity/cross-validation.js";

const aged = (counts) => Object.entries(counts).map(([age, count]) => ({ sex: null, age, length: null, count }));

const model = { method: "ageSex", likelihood: "reference", classing: { age: {} } };
const years = [
  { year: 2001, caught: aged({ 4: 80, 5: 20 }), reference: aged({ 4: 50, 5: 50 }) },
  { year: 2002, caught: aged({ 4: 60, 5: 30 }), reference: aged({ 4: 50, 5: 50 }) },
];

test("each year is given the selectivity of the other", () => {
  const fits = leaveOneYearOut(model, years);
  const ratio = (year) => fits.get(year).values[4] / fits.get(year).values[5];
  // One year alone is fitted exactly, by its odds ratio: 2 in 2002, and 4 in 2001.
  expect(ratio(2001)).toBeCloseTo(2, 6);
  expect(ratio(2002)).toBeCloseTo(4, 6);
});

test("a single year cannot be left out", () => {
  expect(leaveOneYearOut(model, years.slice(0, 1)).size).toBe(0);
});

const compositions = [
  { year: 2001, caught: [0.8, 0.2, 0], reference: [0.5, 0.5, 0] },
  { year: 2002, caught: [0.5, 0.5, 0], reference: [0.5, 0.2, 0.3] },
];

test("a deviation is averaged over the classes that either gear caught", () => {
  // The absolute differences add up to 0.6 in both years, over two classes and then three.
  expect(deviationsFromReference([2001, 2002], compositions, ({ caught }) => caught)).toEqual({
    years: [expect.closeTo(0.3, 9), expect.closeTo(0.2, 9)],
    overall: expect.closeTo(0.25, 9),
  });
});

test("there is no overall deviation if a year cannot be corrected", () => {
  expect(deviationsFromReference([2001, 2003], compositions, ({ caught }) => caught)).toEqual({
    years: [expect.closeTo(0.3, 9), null],
    overall: null,
  });
});
