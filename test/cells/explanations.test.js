import { expect, test } from "vitest";
import { explainResult, nameOfResult } from "../../cells/overview/explanations/index.js";
import { evaluateTex, findExplanationFaults } from "../support/explanations.js";
import { CHENA } from "../support/notebooks.js";
import { runBundled, runMatrix, runNotebook, runStudy } from "../support/study.js";

const POOLED = { recaptures: [[19]], released: [99], unmarked: [180] };
const DIAGONAL = {
  recaptures: [
    [20, 0],
    [0, 10],
  ],
  released: [100, 200],
  unmarked: [80, 190],
};

const explain = async (run, path) => explainResult((await run).report, path);

test("the tests' calculator reads TeX as a person would", () => {
  // By hand: 100 × 200 / 20 − 1 = 999, and max(0, 3 − 5) + 2³ = 8.
  expect(evaluateTex(String.raw`\frac{(99 + 1)(199 + 1)}{19 + 1} - 1`)).toBe(999);
  expect(evaluateTex(String.raw`1{,}000 \times \bigl(\max(0, 3 - 5) + 2^{3}\bigr)`)).toBe(8000);
});

test("Chapman's estimate shows the study's own counts, and leads to each", async () => {
  const { name, formulas, inputs, limits } = await explain(runMatrix(POOLED), "abundance.total.ci");
  // By hand: 100 × 200 / 20 − 1 = 999.
  expect(formulas).toMatchObject([{ numbers: String.raw`\frac{(99 + 1)(199 + 1)}{19 + 1} - 1`, result: 999 }]);
  expect(inputs.map(({ path }) => path)).toEqual(["tallies.marked", "tallies.examined", "tallies.recaptured"]);
  expect([name, limits]).toEqual(["Abundance", expect.stringMatching(/^95% interval/)]);
});

test.each([
  ["bailey", /^Bailey's/, String.raw`\frac{300 \times (300 + 1)}{30 + 1}`],
  // By hand: the strata are examined with the probabilities 20 / 100 and 10 / 200.
  ["darroch", /^Darroch's/, String.raw`{\frac{100}{0.2}} + {\frac{200}{0.05}}`],
  [
    "auto",
    /^Each stratum/,
    String.raw`{\frac{(100 + 1)(100 + 1)}{20 + 1} - 1} + {\frac{(200 + 1)(200 + 1)}{10 + 1} - 1}`,
  ],
])("the formula is that of the estimator adopted: %s", async (estimator, words, numbers) => {
  const { report } = await runMatrix(DIAGONAL, `abundance: {estimator: ${estimator}}`);
  expect(explainResult(report, "abundance.total")).toMatchObject({
    method: expect.stringMatching(words),
    formulas: [{ numbers }],
  });
  expect(findExplanationFaults(report)).toEqual([]);
});

test("an allowance is a step of its own, and a normal interval is called so", async () => {
  const run = runMatrix(POOLED, "allowances: {tagLoss: {value: 0.1, se: 0.02}}\ninterval: normal");
  const { formulas, inputs, uncertainty } = await explain(run, "abundance.total");
  expect(formulas[0].numbers).toBe(String.raw`999 \times (1 - 0.1)`);
  expect(inputs[0].path).toBe("abundance.beforeAllowances");
  expect(uncertainty).toMatch(/The interval is normal/);
});

test("a study with no recaptures has no formula, and a failed result gives its cause", async () => {
  const run = runMatrix({ ...POOLED, recaptures: [[0]] });
  expect(await explain(run, "chapman.total")).toMatchObject({
    formulas: [],
    method: expect.stringMatching(/no recaptures/),
  });
  expect(await explain(run, "abundance.total")).toMatchObject({
    text: "no result",
    formulas: [],
    method: expect.stringMatching(/no recaptures/),
  });
  expect((await explain(run, "composition.bySex.7.abundance")).method).toBe("The report no longer has this result.");
});

test("a given run is said to be given, and a share of samples alone is of their counts", async () => {
  const run = runStudy({ samples: "sex,count / F,30 / M,70" }, "runSize: {value: 5000, se: 400}");
  expect((await explain(run, "abundance.total")).method).toMatch(/was given/);
  expect((await explain(run, "composition.bySex.0.proportion")).formulas[0].numbers).toBe(String.raw`\frac{30}{100}`);
  expect(findExplanationFaults((await run).report)).toEqual([]);
});

test("a result off the spine has its section and what that reads, and no formula", async () => {
  const run = runNotebook("---\nplanning: {fish: 5000}\n---\n");
  expect(await explain(run, "planning.marked")).toMatchObject({
    name: "Fish to mark",
    formulas: [],
    method: expect.stringMatching(/^This result comes from “/),
  });
});

test("a row is named by its class, and a part of an estimate by what it is", async () => {
  const { report } = await runBundled(CHENA);
  expect(nameOfResult(report, "composition.bySex.0.abundance.se")).toBe("Females in the run, SE");
  expect(nameOfResult(report, "composition.bySexAge.0.proportion")).toMatch(
    /^Share of females aged \d\.\d in the run$/,
  );
});
