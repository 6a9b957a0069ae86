// Expected values are from test/reference/selectivity.py, or from theory where a test says so.
import { expect, test } from "vitest";
import { BORDER } from "../support/notebooks.js";
import { runBundled, runCells, runNotebook } from "../support/study.js";

const run = (...sets) => runBundled(BORDER, "series.draws=0", ...sets);
const gillnet = async (...sets) => (await runCells(["gillnet"], BORDER, ...sets)).results.gillnet;

test.each([
  [0.031, 0.5362, 0.0506, [0.398, 0.235, 0.028, 0.339]],
  [0.5, 0.6204, 0.0443, [0.541, 0.249, 0.06, 0.15]],
])("with tangling of %d, the catch and the best mix are scipy's", async (omega, caught, youngest, efforts) => {
  const { present, best, byAge } = await gillnet(`gillnet.curve.omega=${omega}`);
  expect([present.efficiency, byAge[0].catch]).toEqual([expect.closeTo(caught, 3), expect.closeTo(youngest, 3)]);
  expect(best.efforts).toEqual(efforts.map((effort) => expect.closeTo(effort, 2)));
});

test("a net with no effort catches nothing, and can still be chosen", async () => {
  const [four, five] = [await gillnet(), await gillnet("gillnet.nets.4={mesh: 9.75in, effort: 0}")];
  expect(five.present.unevenness).toBeCloseTo(four.present.unevenness, 12);
  expect(five.best.efforts[4]).toBeGreaterThan(0.1);
  expect(five.best.unevenness).toBeLessThan(four.best.unevenness);
});

test("even samples err as the binomial says and are rejected at the test's level; the nets' are rejected more as they grow", async () => {
  const { samples, byAge } = await gillnet("gillnet.repeats=2000");
  const last = samples.at(-1);
  // The mean absolute error of a proportion is √(2pq/πn).
  const expected = byAge.reduce((total, { run }) => total + Math.sqrt((2 * run * (1 - run)) / (Math.PI * 1000)) / 2, 0);
  expect(last.random.misplaced.age / expected).toBeCloseTo(1, 1);
  expect(last.random.rejected).toBeCloseTo(0.05, 1.5);
  expect(last.nets.rejected).toBeGreaterThan(3 * samples[0].nets.rejected);
  expect(samples.map(({ example }) => example.reduce((a, b) => a + b))).toEqual([200, 400, 600, 800, 1000]);
});

test.each([
  ["gillnet.nets=[{mesh: 6.5}]", /For inches, write 6.5in/],
  ["gillnet.nets=[{mesh: 165, effort: 0}]", /every effort is 0/],
  ["gillnet.run.0.mean=59", /a length in mm/],
])("%s is refused", (set, message) => expect(() => run(set)).toThrow(message));

test("a notebook that only plans needs no tables", async () => {
  const plan =
    "run: [{age: 5, share: 1, mean: 730, sd: 62}], nets: [{mesh: 165}], curve: {tau: 2, sigma: 1, theta: 1, lambda: 0}";
  expect(Object.keys((await runNotebook(`---\ngillnet: {${plan}}\n---\n`)).results)).toEqual(["gillnet"]);
  expect(() => runNotebook("---\ntitle: Nothing\n---\n")).toThrow(/data: this is missing/);
});
