// The samples are made up, and the expected values are worked by hand from Cochran's (1977) double sampling.
import { expect, test } from "vitest";
import { near } from "../support/near.js";
import { runStudy } from "../support/study.js";

const shares = (rows) => rows.map(({ proportion }) => proportion.value);
const describeSamples = async (samples, keys) => (await runStudy({ samples }, keys)).results.composition;

// All 300 small fish are aged, and 100 of the 700 large.
const BY_LENGTH = "length,age,count / 560,1.2,270 / 560,1.3,30 / 810,1.2,10 / 810,1.3,90 / 810,,600";

test("ages that were subsampled by length come from a key, with the variance of both phases", async () => {
  const { byAge } = await describeSamples(BY_LENGTH);
  expect(shares(byAge)).toEqual(near([0.3 * 0.9 + 0.7 * 0.1, 0.66]));
  const variance = (0.3 ** 2 * 0.09) / 299 + (0.7 ** 2 * 0.09) / 99 + (0.3 * 0.56 ** 2 + 0.7 * 0.24 ** 2) / 999;
  expect(byAge[0]).toMatchObject({ n: 280, proportion: { se: near(Math.sqrt(variance), 3) } });
});

test("the mean length at each age is weighted by the key", async () => {
  const { lengthAtAge } = await describeSamples(BY_LENGTH);
  expect(lengthAtAge[0]).toMatchObject({ age: "1.2", n: 280, mean: { value: near((270 * 560 + 70 * 810) / 340) } });
});

test("the classes begin where the share aged steps, though that is within a class of the tables", async () => {
  const { byAge } = await describeSamples(BY_LENGTH.replaceAll("560", "655").replaceAll("810", "680"));
  expect(byAge[0].proportion.value).toEqual(near(0.34));
});

test("ageKey: none takes the aged fish as they stand", async () => {
  expect(shares((await describeSamples(BY_LENGTH, "composition: {ageKey: none}")).byAge)).toEqual(near([0.7, 0.3]));
});

test("each stratum has its own key", async () => {
  const samples =
    `date,length,age,count / 2023-06-12,560,1.2,100 / 2023-06-12,810,1.2,20 / 2023-06-12,810,1.3,20 / 2023-06-12,810,,260
    / 2023-07-14,560,1.2,40 / 2023-07-14,810,1.3,40 / 2023-07-14,810,,120`.replace(/\n\s*/, " ");
  const { byAge } = await describeSamples(samples, "strata: {by: date, breaks: [2023-07-01]}\nrunSize: [2000, 6000]");
  expect(byAge[0].abundance.value).toEqual(near(2000 * (0.25 + 0.75 * 0.5) + 6000 * 0.2));
});

test("sexes that were subsampled by length are weighted by it, and so are the ages of each sex", async () => {
  const samples = "length,sex,age,count / 560,M,1.2,270 / 560,F,1.2,30 / 810,M,1.3,40 / 810,F,1.3,60 / 810,,,600";
  const { bySex, bySexAge } = await describeSamples(samples);
  expect([shares(bySex), shares(bySexAge)]).toEqual(
    near([
      [0.45, 0.55],
      [0.03, 0.42, 0.27, 0.28],
    ]),
  );
});

test("a separate sample that was chosen by length is weighted to the lengths of the events", async () => {
  const study = {
    marks: "length,count / 560,300 / 810,700",
    examined: "length,count / 560,300 / 810,700",
    recaptures: "length,count / 560,30 / 810,70",
    samples: "length,sex,age,count / 560,M,1.2,90 / 560,F,1.2,10 / 810,M,1.3,40 / 810,F,1.3,60",
  };
  const { bySex, byAge } = (await runStudy(study)).results.composition;
  expect([shares(bySex), shares(byAge)]).toEqual(
    near([
      [0.45, 0.55],
      [0.3, 0.7],
    ]),
  );
});

test("a length class with no aged fish borrows from the nearest, with a warning", async () => {
  const { results, warning } = await runStudy({ samples: `${BY_LENGTH} / 930,,250` });
  expect(results.composition.byAge[0].proportion.value).toEqual(near((270 + 0.1 * 950) / 1250));
  expect(warning("composition")).toMatch(/No fish of known age is in the length classes from 900 mm, which hold 20%/);
});

test("where some fish lack an age or a sex, the table by sex and age sums to both compositions", async () => {
  const samples = "sex,age,count / F,1.2,20 / F,1.3,60 / F,,30 / M,1.2,70 / M,1.3,40 / M,,25 / ,1.2,6 / ,1.3,4";
  const { bySex, byAge, bySexAge, bySexAmongAged } = await describeSamples(samples, "runSize: 5000");
  expect([shares(bySex), shares(byAge)]).toEqual(
    near([
      [110 / 245, 135 / 245],
      [96 / 200, 104 / 200],
    ]),
  );
  const [youngF, oldF, youngM] = shares(bySexAge);
  expect([youngF + oldF, youngF + youngM]).toEqual(near([110 / 245, 96 / 200]));
  expect(bySexAge.map(({ n }) => n)).toEqual([20, 60, 70, 40]);
  expect(bySexAmongAged[0]).toEqual({ ...bySex[0], n: 80 });
});

test("a printed tally of aged fish stands as it is, if it nearly has the run's sex ratio and no spawners are built on it", async () => {
  const femalesAged = async (females, keys = "") => {
    const samples = [
      `sex,count / F,${females} / M,${250 - females}`,
      "sex,age,count / F,1.2,20 / F,1.3,60 / M,1.2,70 / M,1.3,40",
    ];
    return (await describeSamples(samples, `runSize: 5000\n${keys}`)).bySexAmongAged[0].proportion.value;
  };
  const shares = [await femalesAged(106), await femalesAged(106, "harvest: {value: 0}"), await femalesAged(110)];
  expect(shares).toEqual(near([80 / 190, 106 / 250, 110 / 250]));
});
