// The studies are made up, and the expected values are worked by hand in the comments.
import { describe, expect, test } from "vitest";
import { near } from "../support/near.js";
import { runStudy } from "../support/study.js";

const STRATA = "strata: {by: date, breaks: [2023-07-01]}";
const firstAge = ({ results }) => results.composition.byAge[0].proportion;
const femaleShare = ({ results }) => results.composition.bySex[0].proportion;

// A quarter of the run is early, and both events catch an eighth of it throughout.
const EVEN_EVENTS = {
  marks: "date,count / 2023-06-12,400 / 2023-07-14,1200",
  examined: "date,count / 2023-06-15,400 / 2023-07-17,1200",
  recaptures: "release_date,date,count / 2023-06-12,2023-06-15,50 / 2023-07-14,2023-07-17,150",
};
const DATED_SAMPLE = "date,sex,count / 2023-06-12,F,60 / 2023-06-12,M,140 / 2023-07-14,F,35 / 2023-07-14,M,15";

describe("scales taken by quota", () => {
  const marks =
    "date,age,count / 2023-06-12,1.2,160 / 2023-06-12,1.3,40 / 2023-06-12,,200 / 2023-07-14,1.2,8 / 2023-07-14,1.3,72 / 2023-07-14,,1120";
  const study = { ...EVEN_EVENTS, marks };

  test.each([STRATA, "", `${STRATA}\nabundance: {estimator: bailey}`])(
    "are weighted by date under %j",
    async (keys) => {
      const report = await runStudy(study, keys);
      // 0.25 × 0.8 + 0.75 × 0.1. The variance is that within the strata, and the multinomial error of the 1,600 marks.
      const variance = (0.25 ** 2 * 0.16) / 199 + (0.75 ** 2 * 0.09) / 79 + (0.25 * 0.75 * 0.7 ** 2) / 1600;
      expect(firstAge(report)).toMatchObject({ value: near(0.275), se: near(Math.sqrt(variance)) });
      expect(report.warning("composition")).toBe("");
      expect(JSON.stringify(report.results.methods)).toMatch(/weighted by the abundance of each stratum/);
    },
  );

  test("are weighted by site where the quota was by site", async () => {
    const bySite = (table) =>
      table
        .replaceAll("date", "site")
        .replace(/2023-06-1\d/g, "North")
        .replace(/2023-07-1\d/g, "South");
    const tables = Object.fromEntries(Object.entries(study).map(([role, table]) => [role, bySite(table)]));
    expect(firstAge(await runStudy(tables)).value).toEqual(near(0.275));
  });

  test("stand as they are under weighting: none, with a warning", async () => {
    const report = await runStudy(study, `${STRATA}\ncomposition: {weighting: none}`);
    expect(firstAge(report).value).toEqual(near(168 / 280));
    expect(report.warning("composition")).toMatch(/not weighted by stratum, because composition.weighting is none/);
    expect(JSON.stringify(report.results.methods)).not.toMatch(/abundance of each stratum/);
  });

  test("have the spread of their SE in the draws", async () => {
    const sexed = { ...study, marks: marks.replace("age", "sex").replaceAll("1.2", "F").replaceAll("1.3", "M") };
    const { females } = (await runStudy(sexed, "uncertainty: {draws: 1500}")).results.uncertainty;
    expect(females.se / females.formulaSe).toBeCloseTo(1, 0.9);
  });
});

test("a sample whose share differs only by chance is weighted only if that is asked for", async () => {
  const marks =
    "date,age,count / 2023-06-12,1.2,55 / 2023-06-12,,345 / 2023-07-14,1.2,15 / 2023-07-14,1.3,135 / 2023-07-14,,1050";
  const asSampled = await runStudy({ ...EVEN_EVENTS, marks }, STRATA);
  expect([firstAge(asSampled).value, asSampled.info("composition")]).toEqual([near(70 / 205), ""]);
  const forced = await runStudy({ ...EVEN_EVENTS, marks }, `${STRATA}\ncomposition: {weighting: strata}`);
  expect(firstAge(forced).value).toEqual(near(0.25 + 0.75 * 0.1));
});

describe("a dated sample that is kept apart", () => {
  // 0.25 × 0.3 + 0.75 × 0.7
  test.each([STRATA, "", `${STRATA}\nabundance: {estimator: darroch}`])("is weighted under %j", async (keys) => {
    expect(femaleShare(await runStudy({ ...EVEN_EVENTS, samples: DATED_SAMPLE }, keys)).value).toEqual(near(0.6));
  });

  test("is weighted by the counts of a weir that has no strata, with the finite population correction", async () => {
    const report = await runStudy({ samples: DATED_SAMPLE, passage: "date,count / 2023-06-12,1000 / 2023-07-14,3000" });
    const variance = (0.25 ** 2 * 0.8 * 0.21) / 199 + (0.75 ** 2 * (1 - 50 / 3000) * 0.21) / 49;
    expect(femaleShare(report)).toMatchObject({ value: near(0.6), se: near(Math.sqrt(variance)) });
  });

  test("is weighted by the counts at each site, or under a column of any other name", async () => {
    for (const column of ["site", "channel"]) {
      const samples = `${column},sex,count / North,F,60 / North,M,140 / South,F,35 / South,M,15`;
      const passage = `${column},count / North,1000 / South,3000`;
      expect(femaleShare(await runStudy({ samples, passage })).value).toEqual(near(0.6));
    }
  });

  test("is weighted though its days are not quite those of the catch", async () => {
    const samples = DATED_SAMPLE.replaceAll("06-12", "06-13").replaceAll("07-14", "07-13");
    expect(femaleShare(await runStudy({ ...EVEN_EVENTS, samples })).value).toEqual(near(0.6));
  });

  test("leaves out the fish that have no date, and warns if they are many", async () => {
    const report = await runStudy({ ...EVEN_EVENTS, samples: `${DATED_SAMPLE} / ,M,60` });
    expect(femaleShare(report).value).toEqual(near(0.6));
    expect(report.warning("composition")).toMatch(/date is unknown for 60 of the fish sampled separately/);
  });

  test("keeps its sum where a period's break leaves a piece of a stratum with no fish", async () => {
    const passage = "date,count / 2023-06-12,1000 / 2023-07-02,1000 / 2023-07-14,2000";
    const report = await runStudy({ samples: DATED_SAMPLE, passage }, `${STRATA}\nperiods: {breaks: [2023-07-05]}`);
    expect([femaleShare(report).value, report.warning("composition")]).toEqual([near(0.6), ""]);
    expect(report.results.periodComposition.each[0].bySex[0].abundance.value).toEqual(near(300 + 700));
  });

  test("is not set against the catch of an event whose season it does not share", async () => {
    const samples = DATED_SAMPLE.replaceAll("-06-", "-08-").replaceAll("-07-", "-09-");
    expect(femaleShare(await runStudy({ ...EVEN_EVENTS, samples })).value).toEqual(near(95 / 250));
  });
});

describe("where marking was uneven and recovery even", () => {
  // 3,000 early fish and 7,000 late. Marking takes 30% and then 5%, and recovery 12% throughout.
  const study = {
    marks: "date,sex,count / 2023-06-12,F,90 / 2023-06-12,M,810 / 2023-07-14,F,210 / 2023-07-14,M,140",
    examined: "date,count / 2023-06-15,360 / 2023-07-17,840",
    recaptures: "release_date,date,count / 2023-06-12,2023-06-15,108 / 2023-07-14,2023-07-17,42",
  };
  const total = (1251 * 1201) / 151 - 1;

  test.each([STRATA, ""])("the marks are weighted as the examined fish fell, under %j", async (keys) => {
    const report = await runStudy(study, keys);
    expect([report.results.abundance.total.value, femaleShare(report).value]).toEqual(
      near([total, 0.3 * 0.1 + 0.7 * 0.6]),
    );
  });

  test("the periods follow the examined fish, and every section has one number of females", async () => {
    const { results } = await runStudy(study, `${STRATA}\nperiods: {breaks: [2023-07-01]}\nharvest: {value: 0}`);
    expect(results.periods.each.map((period) => period.total.value)).toEqual(near([0.3 * total, 0.7 * total]));
    const females = results.composition.bySex[0].abundance;
    expect(females.value).toEqual(near(0.45 * total));
    for (const { season } of [results.periodComposition, results.spawners])
      expect(season.bySex[0].abundance).toEqual(females);
  });

  test("the strata are traced through recaptures that left the diagonal", async () => {
    // A third of the early fish are recovered late.
    const examined = "date,count / 2023-06-15,240 / 2023-07-17,960";
    const recaptures = `${study.recaptures.replace("108", "72")} / 2023-06-12,2023-07-17,36`;
    expect(femaleShare(await runStudy({ ...study, examined, recaptures }, STRATA)).value).toEqual(near(0.45));
  });
});

test("the finite population correction is an option for an estimated run, and can be taken from a count", async () => {
  const study = { ...EVEN_EVENTS, samples: "sex,count / F,800 / M,1200" };
  const plain = Math.sqrt(0.24 / 1999);
  const corrected = await runStudy(study, "composition: {finitePopulation: true}");
  expect(femaleShare(corrected).se).toEqual(near(plain * Math.sqrt(1 - 2000 / (1601 ** 2 / 201 - 1))));
  expect(femaleShare(await runStudy(study)).se).toEqual(near(plain));
  const counted = await runStudy({ samples: study.samples }, "runSize: 2500\ncomposition: {finitePopulation: false}");
  expect(femaleShare(counted).se).toEqual(near(plain));
});

test("sex comes from the event that was even for sex, though length comes from the other", async () => {
  // 6,000 fish, 40% female and 30% small. Marking takes 24% of females and 8% of males; recovery 6% of the small and 20% of the large.
  const table = (counts) =>
    `sex,length,count / ${["F,540", "F,810", "M,540", "M,810"].map((kind, index) => `${kind},${counts[index]}`).join(" / ")}`;
  const { results } = await runStudy({
    marks: table([172.8, 403.2, 86.4, 201.6].map((count) => count * 5)),
    examined: table([43.2, 336, 64.8, 504].map((count) => count * 5)),
    recaptures: table([52, 403, 26, 202]),
  });
  const { bySex, byLength, basis } = results.composition;
  expect([basis.sex.from, basis.length.from]).toEqual([["examined"], ["marks"]]);
  expect([bySex[0].proportion.value, byLength[0].proportion.value]).toEqual(near([0.4, 0.3]));
});
