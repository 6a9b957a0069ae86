// Expected values are Conrad's (1988), those of test/reference/kenai-season.py, or are worked out by hand.
import { describe, expect, test } from "vitest";
import { KENAI } from "../support/notebooks.js";
import { rounded, runBundled, runStudy } from "../support/study.js";

const kenai = (...sets) => runBundled(KENAI, "alternatives=", ...sets);

describe("Kenai 1987", () => {
  test("the runs, their ages and their spawners", async () => {
    const { periods, periodComposition, spawners, independentCounts } = (await kenai()).results;
    expect([...periods.each, periods].map(({ total }) => rounded(total))).toEqual([
      [25643, 4597],
      [65024, 24592],
      [90667, 24877],
    ]);
    expect(rounded(periodComposition.each[0].byAge[2].abundance)).toEqual([14900, 3111]);
    expect(spawners.each.map(({ total }) => Math.round(total.value))).toEqual([12582, 52787]);
    expect(Math.round(independentCounts.ours.value)).toBe(81542);
  });

  test("the season's interval does not reach below that of its tagged days", async () => {
    const { periods, abundance, prediction } = (await kenai()).results;
    expect(periods.total.ci[0]).toBeGreaterThan(abundance.total.ci[0] + prediction.total.ci[0]);
  });

  test("a class harvested beyond its run is floored, with a note", async () => {
    const { results, info } = await kenai();
    expect(results.spawners.each[0].bySexAge[3]).toMatchObject({
      sex: "F",
      age: "1.5",
      floored: true,
      abundance: { value: 0 },
    });
    expect(info("spawners")).toMatch(
      /Early run: more females aged 1.2, females aged 1.5 and males aged 1.5 were harvested/,
    );
  });

  test("a boundary at 1 June gives Table 6's early run, more spawners, and shares the first range of ages by its marks", async () => {
    const { results, info } = await kenai("strata.breaks.0=1987-06-01");
    expect(rounded(results.periods.each[0].total)).toEqual([29321, 19178]);
    expect(results.spawners.each[0].unfloored).toBeCloseTo(29321 - 13281, 0);
    // 144 of the range's 397 marks were released from 1 June.
    const [first, second, third] = results.periods.strata.map(({ total }) => total.value);
    const moved = 144 / 397;
    expect(results.periodComposition.each[0].byAge[2].abundance.value).toBeCloseTo(
      (first * 217) / 314 + (second * (213 + 217 * moved)) / (421 + 314 * moved) + (third * 130) / 242,
      6,
    );
    expect(info("periodComposition")).toMatch(/splits a range of dates that holds 314/);
  });

  test("a stratum that straddles the two runs is named, and shared by its marks", async () => {
    const { results, warning } = await kenai("strata.breaks.2=1987-07-16");
    expect(warning("periods")).toMatch(/15 Jun–15 Jul straddles "Early run" and "Late run"/);
    const [, , june, july] = results.periods.strata;
    expect(june.total.value / july.total.value).toBeCloseTo(581 / 566, 9);
    expect(results.periods.total.se ** 2 - 23785 ** 2).toBeCloseTo(results.abundance.total.se ** 2, 0);
  });

  test("by release, the early run is the sum of those strata", async () => {
    expect((await kenai("periods.sizes=release")).results.periods.each[0].total.value).toBeCloseTo(
      15426 + 3670 + 10441,
      -0.5,
    );
  });

  test("an allowance lowers the periods as it does the total, and not the prediction", async () => {
    const { periods, abundance } = (await kenai("allowances.leftRiver={value: 0.1, se: 0.05}")).results;
    expect(periods.each[0].total.value / 25643).toBeCloseTo(0.9, 3);
    expect(periods.total.value - abundance.total.value).toBeCloseTo(21693.5, 0);
    expect(Math.sqrt(periods.total.se ** 2 - 23785 ** 2)).toBeCloseTo(abundance.total.se, 3);
  });

  test("the nets and the anglers differ in the strata that Conrad names for males", async () => {
    const { classes, verdict } = (await kenai()).results.gearComparison;
    expect(classes.filter(({ sex, test }) => sex === "M" && test.p < 0.025).map(({ days }) => days)).toEqual([
      "16 May–3 Jun",
      "29 Jul–11 Aug",
    ]);
    expect(verdict).toMatch(/beyond chance/);
  });

  test("the ages of both sexes change within the early run and not the late, as he found", async () => {
    const { changes } = (await kenai()).results.periodComposition;
    expect(
      changes
        .filter(({ trait }) => trait === "age")
        .map(({ test }) => (test.p < 0.01 ? "yes" : test.p > 0.1 ? "no" : "?")),
    ).toEqual(["yes", "yes", "no", "no"]);
  });

  test.each([
    ["prediction.from=1987-07-28", "prediction", /some would count twice/],
    ["prediction.at=", "prediction", /No set gives CAT\/CD/],
    ["prediction.curve=", "prediction", /no curve to predict by/],
    ["periods.breaks=[1987-09-01]", "periods", /"Late run" has no fish/],
    ["periods.sample=examined", "periodComposition", /no such fish has a date/],
    ["harvest.0.period=Erly run", "harvest", /Did you mean "Early run"/],
    ["harvest=[{period: Late run, value: 9}]", "harvest", /nothing for the period "Early run"/],
    ["independentCounts.0.dates=1986-06-04..1986-06-14", "independentCounts", /Correct its dates and year/],
  ])("%s is refused", async (set, cell, message) => expect((await kenai(set)).error(cell)).toMatch(message));

  test.each([
    ["prediction.curve.range=[5, 25]", "prediction", /outside the fitted range of 5 to 25/],
    ["prediction.from=1987-08-01", "prediction", /leaves out 3 days/],
    ["harvest.0.value=30000", "spawners", /Early run: the harvest is no less than the estimated run/],
    ["independentCounts.0.dates=1987-06-08..1987-06-14", "independentCounts", /cut the stratum 4–14 Jun/],
  ])("%s draws a warning", async (set, cell, message) => expect((await kenai(set)).warning(cell)).toMatch(message));
});

describe("a study without periods", () => {
  // Chapman: 100 × 210 / 21 − 1 = 999.
  const study = { marks: "sex,count / F,33 / M,66", examined: "count / 209", recaptures: "count / 20" };

  test("loses its harvest by sex, with the variances added", async () => {
    const { abundance, composition, spawners } = (
      await runStudy({ ...study, harvest: "sex,count / F,30 / M,10" }, "harvest: {value: 200}")
    ).results;
    expect(rounded(spawners.total, 6)).toEqual(rounded({ value: 799, se: abundance.total.se }, 6));
    expect(spawners.season.bySex[0].abundance.value).toBeCloseTo(333 - 150, 9);
    expect(spawners.season.bySex[0].abundance.se ** 2).toBeCloseTo(
      composition.bySex[0].abundance.se ** 2 + (200 ** 2 * 0.1875) / 39,
      6,
    );
  });

  test("has only a total if the harvest was not sampled, and no section of the season", async () => {
    const { results, info } = await runStudy(study, "harvest: {value: 200, se: 30}");
    expect([results.spawners.total.value, results.spawners.season.bySex, results.periods]).toEqual([
      expect.closeTo(799, 9),
      [],
      undefined,
    ]);
    expect(info("spawners")).toMatch(/not divided by class/);
  });

  test("has the run's interval less a counted harvest, with its skew", async () => {
    const { abundance, spawners } = (await runStudy(study, "harvest: {value: 200}")).results;
    expect(spawners.total.ci).toEqual(abundance.total.ci.map((limit) => expect.closeTo(limit - 200, 9)));
  });

  test("warns where the harvest has fish that the run has not, or those of another year", async () => {
    const sized = { samples: "sex,length,count / F,800,50 / M,500,50" };
    const warningFor = async (harvest) =>
      (
        await runStudy({ ...sized, harvest }, "runSize: 900\nharvest: {value: 200}\ninclude: {length: {min: 700}}")
      ).warning("harvest");
    expect(await warningFor("sex,length,count / F,800,30 / M,500,10")).toMatch(
      /fish 700 mm and longer, and every fish of the harvest is taken to be one/,
    );
    const twoYears = await warningFor("sex,length,date,count / F,800,2023-07-01,30 / F,750,2024-07-01,10");
    expect(twoYears).toMatch(/^(?!.*one of them).*more than one season/s);
  });

  test("gives the eggs before the harvest, and those of the spawners", async () => {
    const samples = "sex,length,count / F,800,25 / F,850,25 / M,500,50";
    const keys = "runSize: 900\nharvest: {value: 200}\neggs: {intercept: -7940, slope: 20}";
    const { eggs } = (await runStudy({ samples }, keys)).results;
    expect([eggs.total.value, eggs.spawned.value]).toEqual(
      [450 * 8560, 350 * 8560].map((value) => expect.closeTo(value, 4)),
    );
  });

  test("tests the gears' sex ratios on every sexed fish, aged or not", async () => {
    const samples = "sex,age,count / F,1.3,10 / M,1.3,30 / F,,20";
    const harvest = "sex,age,count / F,1.3,20 / M,1.3,20";
    const { classes } = (await runStudy({ samples, harvest }, "runSize: 900\nharvest: {value: 200}")).results
      .gearComparison;
    // Half are female in both.
    expect(classes.find(({ trait }) => trait === "sex").test.statistic).toBeCloseTo(0, 9);
  });

  test("is refused where the harvest's ages are in another notation", async () => {
    const aged = { ...study, marks: "age,count / 1.3,33 / 1.4,66", harvest: "age,count / 5,30 / 6,10" };
    expect((await runStudy(aged, "harvest: {value: 200}")).error("spawners")).toMatch(
      /mix European ages with plain years/,
    );
  });

  test("can be a weir's count", async () => {
    const { results } = await runStudy(
      { samples: study.marks, harvest: "sex,count / F,30 / M,10" },
      "runSize: 900\nharvest: {value: 200}",
    );
    expect(results.spawners.season.bySex.map(({ abundance }) => abundance.value)).toEqual([
      expect.closeTo(150, 9),
      expect.closeTo(550, 9),
    ]);
  });
});

describe("periods with groups", () => {
  // On a diagonal, each stratum is marks × examined / recaptures: females 1,000 then 4,000, and males 2,000 then 500.
  const study = {
    marks: "date,sex,count / 2024-06-05,F,400 / 2024-07-05,F,200 / 2024-06-05,M,400 / 2024-07-05,M,100",
    examined: "date,sex,count / 2024-06-06,F,250 / 2024-07-06,F,800 / 2024-06-06,M,500 / 2024-07-06,M,250",
    recaptures:
      "release_date,date,sex,count / 2024-06-05,2024-06-06,F,100 / 2024-07-05,2024-07-06,F,40 / 2024-06-05,2024-06-06,M,100 / 2024-07-05,2024-07-06,M,50",
  };
  const keys = (groups) =>
    `strata: {by: date, breaks: [2024-07-01]}\nabundance: {estimator: darroch}\nperiods: {breaks: [2024-07-01]}\ngroups: ${groups}\nharvest: {value: 500}\nuncertainty: {draws: 1000}`;
  const varianceOf = (marked, examined, recaptured) =>
    (marked * examined * (marked - recaptured) * (examined - recaptured)) / recaptured ** 3;

  test("are sums of each group's own strata, and go on to spawners and draws", async () => {
    const { periods, spawners, uncertainty } = (await runStudy(study, keys("{by: sex}"))).results;
    expect(periods.each.map(({ total }) => Math.round(total.value))).toEqual([3000, 4500]);
    const se = Math.sqrt(varianceOf(400, 250, 100) + varianceOf(400, 500, 100));
    expect(periods.each[0].total.se).toBeCloseTo(se, 6);
    expect(uncertainty.periods[0].se / se).toBeCloseTo(1, 0.7);
    expect(spawners.total.value).toBeCloseTo(7000, 6);
  });

  test("warn of a group whose strata cannot show whether its marking was even", async () => {
    const { warning } = await runStudy(
      study,
      keys("{by: sex, each: {M: {strata: {by: sex}, abundance: {estimator: chapman}}}}"),
    );
    expect(warning("periods")).toMatch(/the group M is not divided/);
  });

  test("share a group that is not stratified as its own marks were, where its marking was even", async () => {
    const groups = "{by: sex, each: {M: {abundance: {estimator: chapman}}}}";
    const { results, warning } = await runStudy(study, keys(groups));
    expect(results.periods.each[0].total.value).toBeCloseTo(1000 + 0.8 * ((501 * 751) / 151 - 1), 6);
    expect(warning("periods")).toBe("");
  });
});

test("spawners are the whole run less the harvest, where only females have both a sex and an age", async () => {
  const samples = "sex,age,count / F,1.3,30 / F,1.4,10 / M,,60 / ,1.3,20";
  const { spawners } = (await runStudy({ samples }, "runSize: 1000\nharvest: {value: 0}")).results;
  // The classes by sex and age hold only the 400 females, so they cannot stand for the run of 1,000.
  expect(spawners.total.value).toBe(1000);
  expect(spawners.season.bySexAge).toEqual([]);
});
