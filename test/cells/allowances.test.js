// Unless a test says otherwise, the study is made up and the expected values are worked by hand.
import { expect, test } from "vitest";
import { studyBySex } from "../support/counts.js";
import { rounded, runStudy } from "../support/study.js";

const STUDY = studyBySex([300, 200], [300, 200], [60, 40]);
const DEATHS = "allowances: {handlingDeaths: {value: 0.1, se: 0.04}}";
const goodman = ({ value, se }, kept, variance) =>
  Math.sqrt(value ** 2 * variance + kept ** 2 * se ** 2 - variance * se ** 2);

test.each(["", "groups: {by: sex}"])(
  "allowances scale every number of fish, add their error once, and leave proportions alone (%s)",
  async (groups) => {
    const [plain, allowed] = [
      (await runStudy(STUDY, groups)).results,
      (await runStudy(STUDY, `${groups}\n${DEATHS}`)).results,
    ];
    for (const pick of [(results) => results.abundance.total, (results) => results.composition.bySex[0].abundance]) {
      expect(pick(allowed).value).toBeCloseTo(0.9 * pick(plain).value, 6);
      expect(pick(allowed).se).toBeCloseTo(goodman(pick(plain), 0.9, 0.04 ** 2), 6);
    }
    expect(rounded(allowed.composition.bySex[0].proportion, 9)).toEqual(
      rounded(plain.composition.bySex[0].proportion, 9),
    );
    expect(allowed.abundance.beforeAllowances).toEqual(plain.abundance.total);
  },
);

test("allowances multiply, and one that is exact only scales the interval", async () => {
  const rules =
    "allowances: {handlingDeaths: {value: 0.1}, leftRiver: {value: 0.2, se: 0}, tagLoss: {value: 0.5, se: 0}}";
  const { results, warning } = await runStudy(STUDY, rules);
  expect(results.abundance.total.ci).toEqual(results.chapman.total.ci.map((limit) => expect.closeTo(0.36 * limit, 6)));
  expect(warning("abundance")).toMatch(/^allowances.handlingDeaths has no SE[^\n]*$/);
});

test("allowances cannot take the run below the fish examined, or count a lost tag twice without a warning", async () => {
  expect((await runStudy(STUDY, "allowances: {leftRiver: {value: 0.9, se: 0}}")).error("abundance")).toMatch(
    /fewer than the 500 examined/,
  );
  const seen = { ...STUDY, recaptures: "tag_lost,count / yes,5 / no,95" };
  expect((await runStudy(seen, "allowances: {tagLoss: {value: 0.05, se: 0}}")).warning("abundance")).toMatch(
    /already count as recaptures/,
  );
});

test.each([
  ["{tagLoss: {value: 5}}", /share from 0 to below 1/],
  ["{tagLoss: 0.05}", /give keys and values \(value, se\)/],
  ["{tagLoss: {se: 0.01}}", /no value/],
  ["{tagLoss: {value: 0.02, se: 0.4}}", /so large an SE/],
])("allowances refuse %s", (rules, message) => {
  expect(() => runStudy(STUDY, `allowances: ${rules}`)).toThrow(message);
});
