// The studies are made up, and the expected estimates worked by hand.
import { expect, test } from "vitest";
import { runStudy } from "../support/study.js";

// Each week's marks are recovered in that week alone, and the first week's far more often.
const WEEKS = {
  marks: "date,count / 2023-07-08,600 / 2023-07-15,300",
  examined: "date,count / 2023-07-10,700 / 2023-07-17,250",
  recaptures: "release_date,date,count / 2023-07-08,2023-07-10,120 / 2023-07-15,2023-07-17,15",
};
const WEEKLY = "strata: {by: date, every: 7}";
const plus = (role, rows, study = WEEKS) => ({ ...study, [role]: `${study[role]} / ${rows}` });
const chapman = (marked, examined, recaptured) => ((marked + 1) * (examined + 1)) / (recaptured + 1) - 1;

test.each([
  ["late examined fish", plus("examined", "2023-07-24,4"), WEEKLY, [600, 700, 300, 254]],
  ["examined fish after a gap", plus("examined", "2023-08-20,4"), WEEKLY, [600, 700, 300, 254]],
  ["early marks", plus("marks", "2023-07-01,5"), WEEKLY, [605, 700, 300, 250]],
  [
    "late marks, with a lag",
    plus("marks", "2023-07-23,6"),
    "strata: {by: date, every: 7, lag: 2}",
    [600, 700, 306, 250],
  ],
  [
    "one event's rule",
    plus("examined", "2023-07-24,4"),
    "strata: {by: date, release: {breaks: [2023-07-15]}, recovery: {every: 7}}",
    [600, 700, 300, 254],
  ],
])("equal strata join an end that has no recaptures: %s", async (_, study, strata, [m1, c1, m2, c2]) => {
  const { results, info, warning } = await runStudy(study, strata);
  expect(results.abundance.estimator).toBe("chapmanByStratum");
  expect(results.abundance.total.value).toBeCloseTo(chapman(m1, c1, 120) + chapman(m2, c2, 15), 6);
  expect([info("matrix"), warning("matrix")]).toEqual([expect.stringMatching(/joined to/), ""]);
  expect(results.methods.passages[0].text).toMatch(/joined to their neighbours/);
});

test("joining a stratum that should have had recaptures draws a warning", async () => {
  // 200 × 15/250 = 12.
  expect((await runStudy(plus("examined", "2023-07-24,200"), WEEKLY)).warning("matrix")).toMatch(/about 12 recaptures/);
});

test("strata that give an estimate are left as they are, and so are breaks that the notebook gives", async () => {
  const study = plus("examined", "2023-07-24,4");
  const even = { ...study, recaptures: study.recaptures.replace("17,15", "17,60") };
  expect((await runStudy(even, WEEKLY)).results.matrix.unmarked).toHaveLength(3);
  const given = "strata: {by: date, release: {breaks: [2023-07-15]}, recovery: {breaks: [2023-07-15, 2023-07-22]}}";
  expect((await runStudy(study, given)).error("abundance")).toMatch(/no recaptures for recovery stratum/);
});

test("each group joins its own strata", async () => {
  const bySex = (table) => {
    const [header, ...rows] = table.split(" / ");
    return [`sex,${header}`, ...rows.flatMap((row) => [`F,${row}`, `M,${row}`])].join(" / ");
  };
  const study = Object.fromEntries(Object.entries(WEEKS).map(([role, table]) => [role, bySex(table)]));
  const { results, info } = await runStudy(plus("examined", "M,2023-07-24,4", study), `${WEEKLY}\ngroups: {by: sex}`);
  const expected = 2 * chapman(600, 700, 120) + chapman(300, 250, 15) + chapman(300, 254, 15);
  expect(results.abundance.total.value).toBeCloseTo(expected, 6);
  expect(info("groups")).toMatch(/group M: .*joined to its neighbour/);

  // Four late fish that were not sexed are shared as the second week's are, two to each sex.
  const shared = await runStudy(
    plus("examined", ",2023-07-24,4", study),
    `${WEEKLY}\ngroups: {by: sex, unmeasured: share}`,
  );
  expect(shared.results.abundance.total.value).toBeCloseTo(2 * (chapman(600, 700, 120) + chapman(300, 252, 15)), 6);
});
