// Expected values are worked by hand.
import { expect, test } from "vitest";
import { compareCompositions, meanLengthAtAge, meanShares } from "../../../src/methods/selectivity/compositions.js";

const aged = (counts) => Object.entries(counts).map(([age, count]) => ({ sex: null, age, length: null, count }));
const near = (value) => expect.closeTo(value, 6);

const classing = { age: {} };
const selection = { classing, values: { 4: 4, 5: 1 } };
const years = [
  { year: 2001, caught: aged({ 4: 80, 5: 20 }), reference: aged({ 4: 30, 5: 30 }) },
  { year: 2002, caught: aged({ 4: 20, 5: 20 }), reference: aged({ 4: 30, 5: 70 }) },
];

test("each fish is weighted by one over its selectivity", () => {
  const [first, second] = compareCompositions(years, classing).years;
  expect(first).toMatchObject({ caught: [0.8, 0.2], reference: [0.5, 0.5] });
  // The weighted counts are 20 and 20, and then 5 and 20.
  expect(first.correctedBy(selection)).toEqual([near(0.5), near(0.5)]);
  expect(second.correctedBy(selection)).toEqual([near(0.2), near(0.8)]);
});

test("a year cannot be corrected if one of its classes has no selectivity", () => {
  expect(compareCompositions(years, classing).years[0].correctedBy({ classing, values: { 4: 4 } })).toBeNull();
});

test("a mean share counts each year equally, whatever its sample size", () => {
  const [ageFour] = meanShares(compareCompositions(years, classing), selection);
  expect(ageFour).toMatchObject({ age: "4", caught: near(0.65), corrected: near(0.35), reference: near(0.4) });
});

test("correcting for a gear that favours small fish raises the mean length at age", () => {
  const fish = (length, count) => ({ sex: null, age: "5", length, count });
  const byLength = { classing: { length: 100 }, values: { 600: 3, 800: 1 } };
  // As caught, 30 fish of 600 mm and 10 of 800 mm. Corrected, they count as 10 and 10.
  expect(meanLengthAtAge([fish(600, 30), fish(800, 10), fish(null, 5)], [fish(710, 8)], byLength)).toEqual([
    { age: "5", caught: 650, corrected: 700, reference: 710 },
  ]);
});
