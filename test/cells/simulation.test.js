import { expect, test } from "vitest";
import { evenRiver } from "../support/repeats.js";
import { runNotebook } from "../support/study.js";

const simulate = (assumptions) => runNotebook(`---\n${assumptions}\n---\n`);

test("the truth stands beside each estimate, and the fish are labelled as simulated", async () => {
  const { results } = await simulate("simulation: {survey: {years: 5}}\neggs: {intercept: 0, slope: 1}");
  const { abundance, femaleShare, females, eggs, ages, predicted } = results.truth;
  expect([results.data.simulated, abundance.truth, abundance.estimate]).toEqual([true, 5000, results.abundance.total]);
  // The default classes: 40% female, at a mean of 836 mm.
  expect(femaleShare.truth).toBeCloseTo(0.4, 1);
  expect(eggs.truth / females.truth / 836).toBeCloseTo(1, 2);
  expect(ages.map(({ name }) => name)).toEqual(["Share of age 1.2", "Share of age 1.3", "Share of age 1.4"]);
  expect(predicted.estimate).toEqual(results.aerial.predicted[0].abundance);
});

test("a mishap keeps the same fish, and a cut is warned of", async () => {
  const [sound, lossy] = await Promise.all(
    ["", "tagLoss: 0.5, secondMark: false"].map((more) =>
      simulate(`${evenRiver(more)}\ninclude: {length: {min: 600}}`),
    ),
  );
  expect(lossy.results.tallies.marked).toBe(sound.results.tallies.marked);
  expect(sound.warning("truth")).toContain("whole run");
  expect((await simulate(evenRiver(""))).warning("truth")).toBe("");
});

test.each([
  ["simulation: {}\ndata: {surveys: a.csv}", "must not be mixed"],
  ["simulation: {marking: {chance: 0.8, later: 2}}", "chance above 1"],
  ["simulation: {late: 0.5, outside: 0.5}", "no fish to mark"],
  ["planning: {fish: 500}\nrepeats: true", "there is no simulation"],
])("%j is refused", (assumptions, message) => {
  expect(() => simulate(assumptions)).toThrow(message);
});
