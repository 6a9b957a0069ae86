// Expected values are from Underwood and others (2000), from R (test/reference/season.R), or are worked out by hand.
import { expect, test } from "vitest";
import { NETTING_DESIGN, runNetting } from "../support/netting.js";
import { CHENA, CHUM } from "../support/notebooks.js";
import { runJoined } from "../support/single-fish.js";
import { runBundled, runStudy } from "../support/study.js";

const CHECKS = [
  "tagRetention",
  "outside",
  "travel",
  "recaptureModel",
  "bankMixing",
  "recoverySources",
  "upstream",
  "handling",
  "agreement",
  "catchRate",
];

test("the chum study's checks", async () => {
  const { results } = await runBundled(CHUM);
  const { bankMixing, handling, upstream, tagRetention } = results;
  expect([bankMixing.independence, bankMixing.threeWay].map(({ statistic, df }) => [statistic.toFixed(2), df])).toEqual(
    [
      ["13.24", 9],
      ["4.60", 8],
    ],
  );
  expect(handling.sites.map(({ capturesTest }) => capturesTest.statistic)).toEqual([
    expect.closeTo(6.9343, 4),
    expect.closeTo(35.66, 2),
  ]);
  // glm(cbind(marked, examined - marked) ~ distance, quasibinomial)
  expect([Math.log(upstream.oddsPer100), upstream.test.statistic]).toEqual([
    expect.closeTo(-0.1759896, 6),
    expect.closeTo(-12.705736, 4),
  ]);
  // Wilson's upper limit for none of n is z² / (n + z²).
  expect(tagRetention.proportion.ci[1]).toBeCloseTo(3.841459 / 578.841459, 7);
  expect(handling.verdict).toMatch(/fared worse in the recoveries of "Upstream of Rampart"/);
});

test("a study without their data has none of the checks", async () => {
  expect(Object.keys((await runBundled(CHENA)).results).filter((cell) => CHECKS.includes(cell))).toEqual([]);
});

test("every check ends in its one sentence", async () => {
  const sections = (
    await Promise.all(
      [CHUM, "notebooks/kenai-1987.md", "notebooks/simulated-drift-nets.md"].map((path) => runBundled(path)),
    )
  )
    .flatMap(({ report }) => report.sections)
    .filter(({ cell, result }) => CHECKS.includes(cell.id) && result);
  expect(new Set(sections.map(({ cell }) => cell.id))).toEqual(new Set(CHECKS));
  for (const { result, blocks } of sections) {
    expect(result.verdict).toMatch(/^[A-Z](?!.*\. [A-Z]).*\.$/);
    expect(
      blocks()
        .at(-1)
        .content.filter((part) => typeof part === "string")
        .join("")
        .endsWith(result.verdict),
    ).toBe(true);
  }
});

const MARKS = "tag,date,position / 1,2024-06-01,2 / 2,2024-06-01,2 / 3,2024-06-02,4 / 4,2024-06-04,4 / 5,2024-06-04,4";
const EXAMINED = "tag,date,position / 1,2024-06-02,12 / 2,2024-06-05,22 / 3,2024-06-02,5 / ,2024-06-03,9";

test("travel times, speeds, arrivals and the marks that came too late", async () => {
  const { results, info } = await runJoined(MARKS, EXAMINED, {
    assume: "travel: {places: [{name: Weir, distance: 30}]}",
  });
  // Journeys of 1, 4 and 0 days; the first two at 10 and 5 a day. A third would take 4 days, too long for three of the five marks.
  expect(results.travel.all).toMatchObject({
    n: 3,
    days: { value: 5 / 3 },
    median: 1,
    slow: 4,
    speed: { value: 7.5, se: 2.5 },
  });
  expect(results.travel.arrivals[0].days).toMatchObject({ value: 4, se: expect.closeTo(4 / 3, 12) });
  expect(results.travel.tooLate).toBeCloseTo(1 / 5, 12);
  expect(info("travel")).toMatch(/speed leaves out 1/);
});

test("recoveries outside count only the marks that the estimate includes", async () => {
  const study = {
    marks: "date,count / 2024-06-01,100 / 2024-06-09,50",
    examined: "count / 80",
    recaptures: "release_date,count / 2024-06-01,20",
    outside: "release_date,site,count / 2024-06-01,Sea,3 / 2024-06-01,sea,1 / 2024-06-09,Sea,7",
  };
  expect((await runStudy(study, "include: {marks: {date: {max: 2024-06-05}}}")).results.outside).toMatchObject({
    sites: [{ site: "Sea", all: 11, recovered: 4 }],
    proportion: { value: 0.04 },
  });
});

// By hand: 4 of 100 is 4/96 of those that remain, and 1 of 20 is 1/19.
test.each([
  ["outside", "leftRiver", "Left the river", "4.2%"],
  ["tagRetention", "tagLoss", "Tags lost unseen", "5.3%"],
])("%s advises allowances.%s only until it is given", async (cell, name, label, excess) => {
  const study = {
    marks: "count / 100",
    examined: "count / 80",
    recaptures: "count / 20",
    outside: "site,count / Sea,4",
    tagChecks: "marked,lost / 20,1",
  };
  const verdictWith = async (assumptions) => (await runStudy(study, assumptions)).results[cell].verdict;
  expect(await verdictWith("")).toContain(`${excess}, which the allowance "${label}" can take out.`);
  expect(await verdictWith(`allowances: {${name}: {value: 0.04, se: 0}}`)).toContain(
    `${excess}, before the allowance "${label}", which already takes out 4.0% of the marks.`,
  );
});

test("a recovery gear that favours females is found by the regression, with the true log odds", async () => {
  const { recovery } = NETTING_DESIGN;
  const design = {
    ...NETTING_DESIGN,
    recovery: { ...recovery, effort: [{ from: 0, chance: 0.4 }], selectivity: [{ sex: "M", value: 0.25 }] },
  };
  const { strata, verdict } = (await runNetting(design, "strata=", "prediction=", "periods=")).results.recaptureModel;
  expect(strata[0].chosen).toBe("sex");
  // Half the log of (0.4 / 0.6) over (0.1 / 0.9), within three SEs.
  expect(Math.abs(strata[0].coefficients[0].sex - Math.log(6) / 2)).toBeLessThan(0.17);
  expect(verdict).toMatch(/turns on sex, so the estimate may be biased/);
});

test("separation by length or by holding time is reported", async () => {
  const fish = Array.from({ length: 12 }, (_, k) => `${k + 1},${"FM"[k % 2]},${600 + 10 * k},${k}`);
  const { results, warning } = await runJoined(
    `tag,sex,length,holding / ${fish.join(" / ")}`,
    "tag,count / 9,1 / 10,1 / 11,1 / 12,1 / ,30",
  );
  expect(warning("recaptureModel")).toMatch(/there is separation/);
  expect(warning("handling")).toMatch(/there is separation/);
  expect(results.handling.sites[0].holdingTest).toBeNull();
  expect(results.handling.verdict).toMatch(/only the fish held longest were recovered/);
});

test("two spellings of a sex are one judgement", async () => {
  const classifications = "first,second,count / F,female,20 / male,M,19 / M,Female,1";
  expect((await runStudy({ classifications })).results.agreement.traits[0].agreed.value).toBe(39 / 40);
});

test("a small expected count in the test of repeated capture is reported", async () => {
  // The two fish caught twice expect 2 × 11 / 102 recoveries, which is below Cochran's 1.
  const handling = "captures,recovered,count / 1,yes,10 / 1,no,90 / 2,yes,1 / 2,no,1";
  expect((await runStudy({ handling })).warning("handling")).toMatch(/some expected counts are small/);
});

test("banks, sources and agreement are found from the fish's own columns", async () => {
  const tags = (first, last, rest) =>
    Array.from({ length: last - first + 1 }, (_, k) => `${first + k},${rest}`).join(" / ");
  const { results } = await runJoined(
    `tag,bank,sex,count / ${tags(1, 20, "North,F,1")} / ${tags(21, 40, "South,M,1")}`,
    `tag,bank,sex,count / ${tags(1, 15, "North,F,1")} / ${tags(16, 20, "south,M,1")} / ${tags(21, 40, "South,M,1")} / ,North,F,85 / ,South,M,25`,
  );
  expect(results.bankMixing.strata[0].recaptures).toEqual([
    [15, 5],
    [0, 20],
  ]);
  expect(results.bankMixing.verdict).toMatch(/mixing is incomplete/);
  // 150 × (15 × 25 − 85 × 25)² / (100 × 50 × 40 × 110)
  expect(results.recoverySources.test.statistic).toBeCloseTo(20.880682, 5);
  expect(results.agreement.traits[0]).toMatchObject({ trait: "sex", n: 40, kappa: { value: 0.75 } });
});

test("holding time is set against the distance to recovery", async () => {
  const handling = "holding,distance,recovered / 1,400,yes / 2,350,yes / 3,200,yes / 4,150,yes / 2,,no / 5,,no";
  // The slope is −450 / 5, with a residual mean square of 1,000.
  expect((await runStudy({ handling })).results.handling.sites[0]).toMatchObject({
    distancePerHour: expect.closeTo(-90, 9),
    distanceTest: { statistic: expect.closeTo(-90 / Math.sqrt(200), 9), df: 2 },
  });
});

test.each([
  ["tagChecks", "tagRetention", "marked,lost / 5,6", /row 2: lost is 6, more than the 5 marked/],
  [
    "upstream",
    "upstream",
    "site,distance,examined,marked / A,5,10,11",
    /row 2: marked is 11, more than the 10 examined/,
  ],
  ["banks", "bankMixing", "release_bank,bank,count / North,South,", /row 2, column count/],
  ["handling", "handling", "recovered,count / yes,4", /no column "captures" or "holding"/],
  ["handling", "handling", "captures,recovered / 1,perhaps", /"perhaps" is neither yes nor no/],
  ["classifications", "agreement", "first,count / Good,4", /no column "second"/],
])("a faulty table of %s is refused by its place", async (role, cell, table, message) => {
  expect((await runStudy({ [role]: table })).error(cell)).toMatch(message);
});
