// The studies are made up, and the expected values are worked by hand.
import { expect, test } from "vitest";
import { near } from "../support/near.js";
import { runStudy } from "../support/study.js";

const fish = (rows) => rows.map(({ abundance }) => abundance.value);

test("with groups, each period holds each group's own fish", async () => {
  // Small fish are marked four times as readily as large. 80% of the small pass early, and 25% of the large.
  const study = {
    marks:
      "date,length,age,count / 2023-06-12,550,1.2,320 / 2023-07-14,550,1.2,80 / 2023-06-12,820,1.3,100 / 2023-07-14,820,1.3,150 / 2023-07-14,820,1.4,150",
    examined: "length,count / 550,99 / 820,799",
    recaptures: "length,count / 550,39 / 820,79",
  };
  const keys = "groups: {by: length, breaks: [660]}\nperiods: {breaks: [2023-07-01]}";
  const { periods, periodComposition, composition } = (await runStudy(study, keys)).results;
  const [small, large] = [(401 * 100) / 40 - 1, (401 * 800) / 80 - 1];
  expect(periods.each[0].total.value).toEqual(near(0.8 * small + 0.25 * large));
  expect(periodComposition.each.map(({ byAge }) => fish(byAge))).toEqual(
    near([
      [0.8 * small, 0.25 * large, 0],
      [0.2 * small, 0.375 * large, 0.375 * large],
    ]),
  );
  expect(fish(composition.byAge)).toEqual(near([small, 0.625 * large, 0.375 * large]));
});

test("where the whole run is described by the carcasses, the marks of each period are weighted to sum to it", async () => {
  const study = {
    marks: "date,sex,count / 2023-06-12,F,100 / 2023-06-12,M,100 / 2023-07-14,F,100 / 2023-07-14,M,100",
    examined: "date,sex,count / 2023-09-01,F,120 / 2023-09-01,M,180",
    recaptures: "sex,count / F,14 / M,16",
  };
  const keys = "composition: {from: examined}\nperiods: {breaks: [2023-07-01]}";
  const { composition, periodComposition } = (await runStudy(study, keys)).results;
  expect([composition.basis.sex.from, periodComposition.from]).toEqual([["examined"], "marks"]);
  const shares = [composition, ...periodComposition.each].map(({ bySex }) => bySex[0].proportion.value);
  expect(shares).toEqual(near([0.4, 0.4, 0.4]));
});

test("the gears are compared on the same part of the run, where the recovery strata lag", async () => {
  const fishOn = (early, late) => `date,sex,count / ${early},F,40 / ${early},M,160 / ${late},F,160 / ${late},M,40`;
  const study = {
    marks: fishOn("2023-06-12", "2023-07-14"),
    examined: fishOn("2023-07-12", "2023-08-13"),
    recaptures: "release_date,date,count / 2023-06-12,2023-07-12,20 / 2023-07-14,2023-08-13,20",
    harvest: fishOn("2023-06-12", "2023-07-14"),
  };
  const keys = "strata: {by: date, breaks: [2023-07-01], lag: 30}\nharvest: {value: 500}";
  const { classes } = (await runStudy(study, keys)).results.gearComparison;
  expect(classes.map(({ test }) => test.statistic)).toEqual([0, 0, 0, 0]);
});
