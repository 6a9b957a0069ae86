// Unless a test says otherwise, the study is made up and the expected values are worked by hand.
import { describe, expect, test } from "vitest";
import { DATED, studyBySex } from "../support/counts.js";
import { CHUM } from "../support/notebooks.js";
import { rounded, runBundled, runMatrix, runStudy } from "../support/study.js";

test("the chum study's raw first and last weeks come to Table 13 of Underwood and others (2000)", async () => {
  const { corrections, matrix, abundance, chapman } = (await runBundled(CHUM)).results;
  expect(corrections.firstCaptures).toMatchObject({
    before: expect.closeTo(1330, 6),
    after: expect.closeTo(1223.6, 6),
  });
  expect([matrix.unmarked[0], matrix.released[8]]).toEqual([1224, 1701]);
  expect(rounded(abundance.total, 2)).toEqual([369547.26, 8682.08]);
  expect(chapman.total.value).toBeCloseTo((18341 * 37115) / 1860 - 1, 6);
});

describe("a lag", () => {
  test("shifts the recovery strata, and keeps the matrix square", async () => {
    const { matrix } = (await runStudy(DATED, "strata: {by: date, every: 2, lag: 1}")).results;
    expect(matrix).toMatchObject({
      recaptures: [
        [30, 0],
        [0, 30],
      ],
      examined: [400, 100],
    });
  });

  test.each([
    ["{by: length, breaks: [600], lag: 10}", /length is no time/],
    ["{by: site, lag: 1}", /lag shifts breaks/],
    ["{by: date, every: 2, lag: 0.5}", /whole number of days/],
    ["{by: date, lag: 1, recovery: {every: 2}}", /both events share/],
    ["{by: date, every: 2, lag: -1}", /zero or more/],
  ])("is refused in %s", (strata, message) => {
    expect(() => runStudy(DATED, `strata: ${strata}`)).toThrow(message);
  });
});

describe("corrections", () => {
  test("take out only unmarked fish and marks, and leave the tallies alone", async () => {
    const rules = "corrections: {start: {2024-07-01: 0, 2024-07-02: 1/2}, end: {2024-07-04: 0.25}, firstCaptures: 0.8}";
    const { tallies, matrix } = (await runStudy(DATED, rules)).results;
    expect(tallies).toMatchObject({ marked: 800, examined: 500 });
    expect(matrix).toMatchObject({
      recaptures: [[60]],
      released: [650],
      unmarked: [expect.closeTo(0.8 * (65 + 190 + 70), 9)],
    });
  });

  test("take one share for a matrix, which has no dates", async () => {
    const { matrix } = (
      await runMatrix(
        { recaptures: [[10, 20]], released: [300], unmarked: [100, 200] },
        "corrections: {firstCaptures: 0.9}",
      )
    ).results;
    expect(matrix.unmarked).toEqual([expect.closeTo(90, 9), expect.closeTo(180, 9)]);
  });

  test("take the shares at each end from the travel times", async () => {
    const days = (counts) => `date,count / ${counts.map((count, day) => `2024-07-0${day + 1},${count}`).join(" / ")}`;
    const study = {
      marks: days([400, 400, 400, 400, 400]),
      examined: days([100, 100, 100, 100, 100, 100]),
      recaptures:
        "release_date,date,count / 2024-07-01,2024-07-02,10 / 2024-07-01,2024-07-03,30 / 2024-07-04,2024-07-05,24 / 2024-07-04,2024-07-06,8 / 2024-07-05,2024-07-06,20",
    };
    const { start, end } = (await runStudy(study, "corrections: {start: travel, end: travel}")).results.corrections;
    expect(start.days.map(({ first, share, before }) => [first, share, before])).toEqual([
      ["2024-07-01", 0, 100],
      ["2024-07-02", 0.25, 90],
    ]);
    // The marks of 5 July had no time for a two-day journey, so those of the 4th stand for them.
    expect(end.days).toEqual([{ first: "2024-07-05", last: "2024-07-05", share: 0.75, before: 400, after: 300 }]);
  });

  test("take the share of first captures from repeated tags", async () => {
    const study = { marks: "tag / 1 / 2 / 3 / 4 / 5", examined: "tag,count / 1,1 / 2,1 / 3,1 / 1,1 / ,40" };
    expect((await runStudy(study, "corrections: {firstCaptures: tags}")).results.matrix.unmarked).toEqual([30]);
  });

  test.each([
    [DATED, "{firstCaptures: tags}", /needs every capture.*give the share yourself/s],
    [
      { ...DATED, recaptures: "release_date,date,count / 2024-07-01,2024-07-02,20" },
      "{end: travel}",
      /needs 30 recaptures.*there are 20/,
    ],
    [
      { ...DATED, marks: "date,count / 2024-07-01..2024-07-04,800" },
      "{end: {2024-07-04: 0.5}}",
      /marks.csv, row 2: .*different shares/,
    ],
    [DATED, "{end: {2024-07-01..2024-07-04: 0.01}}", /leave 8 marks/],
    [studyBySex([200, 200], [200, 200], [20, 20]), "{start: {2024-07-01: 0}}", /corrections needs a column "date"/],
  ])("say why they cannot be made (%#)", async (study, rules, message) => {
    const { results, error } = await runStudy(study, `corrections: ${rules}`);
    expect([results.abundance, error("corrections")]).toEqual([null, expect.stringMatching(message)]);
  });

  test("warn of days that hold no fish", async () => {
    expect((await runStudy(DATED, "corrections: {start: {2023-07-01: 0}}")).warning("corrections")).toMatch(
      /changes nothing/,
    );
  });

  test.each([
    ["{start: {2024-07-01: 1.2}}", /share from 0 to 1/],
    ["{start: {1 July: 0.5}}", /is no date/],
    ["{end: {2024-07-01..2024-07-03: 0.5, 2024-07-03: 0.4}}", /overlaps/],
    ["{firstCaptures: 92}", /a share above 0 and up to 1/],
  ])("refuse %s", (rules, message) => {
    expect(() => runStudy(DATED, `corrections: ${rules}`)).toThrow(message);
  });
});
