// Expected values are a simulation's truth, or are worked out by hand: one year's fit is the ratio of the two catches.
import { describe, expect, test } from "vitest";
import { catchTable, gearTable, runGears, selectivityValues } from "../support/gears.js";
import { GEARS } from "../support/notebooks.js";
import { runBundled, runStudy } from "../support/study.js";

const ONE_YEAR = ["2020 wheel F5:20 M4:160 M5:60", "2020 net F5:50 M4:40 M5:30"];
const near = (values, digits = 6) => values.map((value) => expect.closeTo(value, digits));
const females = ({ results }) => results.composition.bySex[0].proportion.value;

test("the bundled simulated samples are what their design gives", async () => {
  await expect(gearTable()).toMatchFileSnapshot("../../data/simulated-gears/simulated-samples.csv");
});

describe("classes", () => {
  test("the class caught most readily is the baseline, unless one is named", async () => {
    const table = catchTable(...ONE_YEAR);
    expect(selectivityValues((await runGears(table)).results.selectivity.classes)).toEqual(near([0.1, 1, 0.5]));
    for (const baseline of ["{sex: M, age: 5}", "m5"])
      expect(selectivityValues((await runGears(table, `baseline: ${baseline}`)).results.selectivity.classes)).toEqual(
        near([0.2, 2, 1]),
      );
  });

  test("one year's SE is that of an odds ratio: from the reference alone, and then from both gears", async () => {
    const [{ selectivity, seBothGears }] = (await runGears(catchTable(...ONE_YEAR))).results.selectivity.classes;
    expect([selectivity.se, seBothGears]).toEqual(
      near([0.1 * Math.sqrt(1 / 50 + 1 / 40), 0.1 * Math.sqrt(1 / 50 + 1 / 40 + 1 / 20 + 1 / 160)]),
    );
  });

  test("European ages become total ages when they are pooled", async () => {
    const table = catchTable("2020 wheel 1.1:10 1.2:70 1.3:15 2.2:5", "2020 net 1.2:20 1.3:20");
    const { classes } = (await runGears(table, "method: age, ages: {min: 4}")).results.selectivity;
    expect(classes.map(({ age, selectivity }) => [age, selectivity.value])).toEqual([
      ["4", 1],
      ["5", expect.closeTo(0.25, 5)],
    ]);
  });
});

describe("the composition", () => {
  const table = catchTable(...ONE_YEAR, "2010 wheel F5:10 M4:100");

  test.each(["composition: {year: 2010}", "include: {year: 2010}", "include: {year: 2010, gear: wheel}"])(
    "under %s is of that year, by the fit to the others",
    async (choice) => expect(females(await runGears(table, "years: 2020", choice))).toBeCloseTo(0.5, 6),
  );

  test("has the fit's error in its SE, and so have the spawners", async () => {
    const twoClasses = catchTable("2020 wheel F5:20 M4:160", "2020 net F5:50 M4:40", "2010 wheel F5:10 M4:100");
    const keys = "composition: {year: 2010}\nrunSize: {value: 9000, se: 0.001}\nharvest: {value: 0}";
    const { composition, spawners } = (await runGears(twoClasses, "years: 2020", keys)).results;
    // The corrected log odds of a female are a sum of three log odds, each with the variance 1/a + 1/b.
    const variance = (1 / 10 + 1 / 100) * (110 / 109) + 1 / 20 + 1 / 160 + 1 / 50 + 1 / 40;
    expect(composition.bySex[0].proportion.se).toBeCloseTo(0.25 * Math.sqrt(variance), 4);
    expect(spawners.season.bySex[0].abundance.se).toBeCloseTo(9000 * 0.25 * Math.sqrt(variance), 0);
  });

  test("leaves out the reference's fish, and warns that its weights are uneven", async () => {
    const { results, warning } = await runGears(catchTable(...ONE_YEAR));
    expect(results.composition.basis.sex.n).toBe(240);
    // Weights 10, 1 and 2: 480² / (2000 + 160 + 240).
    expect(results.composition.basis.sex.effective).toBeCloseTo(96, 4);
    expect(warning("composition")).toMatch(/A few heavily weighted fish .* 240 sampled are worth about 96/);
    expect(warning("series")).toMatch(/effective sample size of 96/);
  });

  const study = {
    marks: "year,gear,sex,age,count / 2024,wheel,F,5,10 / 2024,wheel,M,4,100",
    examined: "year,count / 2024,200",
    recaptures: "year,count / 2024,20",
    samples: catchTable(...ONE_YEAR),
  };
  const FIT = "selectivity: {gear: wheel, reference: net, years: 2020}\nseries: {draws: 0}";

  test("of a mark-recapture study is corrected by samples of other years, and abundance is not", async () => {
    const { results } = await runStudy(study, FIT);
    expect(results.abundance.total.value).toBeCloseTo((111 * 201) / 21 - 1, 9);
    expect(results.composition.bySex[0].abundance.value).toBeCloseTo(results.abundance.total.value / 2, 3);
    expect(results.composition.byAge[0].broodYear).toBe(2020);
  });

  test("of undated events takes no year from the samples that fit the gear", async () => {
    const undated = Object.fromEntries(
      Object.entries(study).map(([role, table]) => [
        role,
        role === "samples" ? table : table.replaceAll(/year,|2024,/g, ""),
      ]),
    );
    expect((await runStudy(undated, FIT)).results.composition.byAge[0]).toMatchObject({ broodYear: null, n: 100 });
  });

  test("of both events is not biased by the recaptures of a selective marking gear", async () => {
    // A run of 1,000 of each class. The wheel marks 5% and 50%, and 20% of both are examined.
    const tally = (gear, female, male) =>
      `year,gear,sex,age,count / 2024,${gear},F,5,${female} / 2024,${gear},M,4,${male}`;
    const events = {
      marks: tally("wheel", 50, 500),
      examined: tally("hand", 200, 200),
      recaptures: tally("hand", 10, 100),
    };
    expect(females(await runStudy({ ...study, ...events }, `${FIT}\ncomposition: {from: both}`))).toBeCloseTo(0.5, 6);
  });

  test("warns if no table says that the gear caught the marks", async () => {
    const run = await runStudy({ ...study, marks: study.marks.replaceAll(/,gear|,wheel/g, "") }, FIT);
    expect(females(run)).toBeCloseTo(10 / 110, 12);
    expect(run.warning("composition")).toMatch(/marked fish are not corrected.*set: \{gear: wheel\}/);
  });

  test("warns where an assumed class cannot reach the lengths", async () => {
    const samples = ["age,count / 4,50 / 5,50", "length,count / 600,50 / 800,50"];
    const { warning } = await runStudy({ samples }, "selectivity: {relative: [{age: 4, value: 2}]}");
    expect(warning("composition")).toMatch(/by length is corrected only in part, if at all/);
  });

  test("reads a curve at rounded lengths, if asked", async () => {
    const pearson = "{mesh: 5.25in, tau: 0.001, sigma: 0.814, theta: 0.384, lambda: 2.4}";
    const run = await runStudy(
      { samples: "sex,length,count / F,609,10 / M,391,10" },
      `selectivity: {round: 20, pearson: ${pearson}}`,
    );
    expect(females(run)).toBeCloseTo(0.7361 / (0.7361 + 0.2653), 4);
  });
});

describe("a moved parameter", () => {
  test("changes the weights and leaves the fit", async () => {
    const run = await runGears(catchTable(...ONE_YEAR), "adjust: {F5: 0.5}");
    expect(run.results.selectivity.classes[0]).toMatchObject({
      selectivity: { value: 0.5, se: null },
      fitted: { value: expect.closeTo(0.1, 6) },
    });
    expect(females(run)).toBeCloseTo(40 / 320, 6);
    expect(run.warning("selectivity")).toMatch(
      /Females aged 5 has been moved from the fit, further than the catches support/,
    );
    expect((await runGears(catchTable(...ONE_YEAR), "adjust: {F5: 0.11}")).warning("selectivity")).toBe("");
  });

  test("of the curve reaches the composition, length at age, the trend, the bounds and the eggs", async () => {
    const figures = async (...sets) => {
      const { selectivity, composition, series, seriesBounds, eggs } = (await runBundled(GEARS, ...sets)).results;
      expect(seriesBounds.years[2].females.value).toBeCloseTo(composition.bySex[0].proportion.value, 10);
      const moving = [
        composition.bySex[0].proportion,
        composition.lengthAtAge[0].mean,
        series.trend.females,
        eggs.total,
      ];
      return [selectivity.pearson.theta.value, ...moving.map(({ value }) => value)];
    };
    const [before, after] = [await figures(), await figures("selectivity.adjust.sigma=1.1")];
    expect(after.map((value, k) => value === before[k])).toEqual([true, false, false, false, false]);
  });

  test("that the fit does not have is named", async () => {
    expect((await runGears(catchTable(...ONE_YEAR), "adjust: {F9: 1}")).warning("selectivity")).toMatch(/names F9/);
  });
});

describe("the trend", () => {
  // The fit gives females 4 times the weight of males, so the corrected shares are 0.2, 0.5 and 0.8: a straight line.
  const earlier = ["1990 wheel F5:25 M5:400", "2000 wheel F5:100 M5:400", "2010 wheel F5:400 M5:400"];
  const steeper = ["1990 wheel F5:10 M5:360", "2000 wheel F5:75 M5:700", "2010 wheel F5:100 M5:400"];
  const fitted = ["2020 wheel F5:30 M5:120", "2020 net F5:40 M5:40"];
  const trend = async (years, keys = "") => {
    const run = await runGears(
      catchTable(...years, ...fitted),
      `years: 2020, ${keys}`,
      "series: {years: {max: 2010}, draws: 0}",
    );
    return run.results.series.trend.females;
  };
  const seOfLogOdds = Math.sqrt(1 / 30 + 1 / 120 + 1 / 40 + 1 / 40);

  test("has the fit's error, though the years lie on a line", async () => {
    // Shares of 0.1, 0.3 and 0.5. A share p moves by p(1 − p) with the log odds, and so the slope by (0.25 − 0.09)/2.
    const { value, se, ci } = await trend(steeper);
    expect([value, se, ci[1]]).toEqual(near([0.2, 0.08 * seOfLogOdds, 0.2 + 1.959964 * 0.08 * seOfLogOdds], 5));
  });

  test("has none of it where an error moves the first and last years alike", async () => {
    expect((await trend(earlier)).se).toBeCloseTo(0, 5);
  });

  test("has it at the value to which a parameter was moved", async () => {
    // A weight of 1 gives shares of 1/17, 0.2 and 0.5, whose second difference over √12 is the slope's SE by scatter.
    const { se } = await trend(earlier, "adjust: {F5: 1}");
    expect(se).toBeCloseTo(Math.hypot((1 / 17 - 0.4 + 0.5) / Math.sqrt(12), ((0.25 - 16 / 289) / 2) * seOfLogOdds), 5);
  });
});

describe("the bounds", () => {
  const bounds = async (seed) => (await runGears(catchTable(...ONE_YEAR), "", `seed: ${seed}`)).results.seriesBounds;

  test("of a year fitted alone have the reference's binomial error, since the gear's fish cancel", async () => {
    const [{ females }] = (await bounds(1)).years;
    expect(females.value).toBeCloseTo(50 / 120, 6);
    expect(females.se / Math.sqrt((50 * 70) / 120 ** 3)).toBeCloseTo(1, 0.8);
  });

  test("of another year add its own error and that of both gears in the fit", async () => {
    const table = catchTable("2020 wheel F5:200 M5:800", "2020 net F5:500 M5:500", "2010 wheel F5:200 M5:800");
    const [{ females }] = (await runGears(table, "years: 2020", "")).results.seriesBounds.years;
    expect(females.se / (0.25 * Math.sqrt(2 / 200 + 2 / 800 + 2 / 500))).toBeCloseTo(1, 0.8);
  });

  test("are fixed by the seed", async () => {
    const [first, again, next] = [await bounds(1), await bounds(1), await bounds(2)];
    expect(again).toEqual(first);
    expect(next).not.toEqual(first);
  });
});
