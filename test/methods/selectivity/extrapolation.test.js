// Expected values are from scipy 1.17 (z is the root of chi2_contingency without correction), or are worked by hand.
import { expect, test } from "vitest";
import { classRanges, lengthRanges } from "../../../src/methods/selectivity/extrapolation.js";

const aged = (counts) => Object.entries(counts).map(([age, count]) => ({ sex: null, age, length: null, count }));

test("a year is outside the fitted range only if it is more than three standard errors beyond it", () => {
  const years = [
    [2001, true, 40],
    [2002, true, 50],
    [2003, false, 60],
    [2004, false, 80],
    [2005, false, 10],
  ].map(([year, isFitted, young]) => ({ year, isFitted, fish: aged({ 4: young, 5: 100 - young }) }));
  const { ranges, outliers } = classRanges({ age: {} }, years);
  // Of 100 fish each, 60 against 50 gives z = 1.42, 80 against 50 gives 4.447496, and 10 against 40 gives 4.898979.
  expect(ranges[0]).toMatchObject({ age: "4", fitted: [0.4, 0.5], corrected: [0.1, 0.8], outside: [2004, 2005] });
  expect(outliers.filter(({ range }) => range.age === "4")).toMatchObject([
    { year: 2004, share: 0.8, z: expect.closeTo(4.447496, 5) },
    { year: 2005, share: 0.1, z: expect.closeTo(4.898979, 5) },
  ]);
});

test("a length is outside the fitted range only if it is more than the margin beyond it", () => {
  const measured = (lengths) => lengths.map((length) => ({ sex: null, age: null, length, count: 2 }));
  const years = [
    { year: 2001, isFitted: true, fish: measured([500, 900]) },
    { year: 2002, isFitted: false, fish: measured([480, 921]) },
  ];
  expect(lengthRanges(years, 20)).toMatchObject({
    ranges: { fitted: [500, 900], corrected: [480, 921] },
    outliers: [{ year: 2002, length: 921, count: 2 }],
  });
});
