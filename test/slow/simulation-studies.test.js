// Each test sets estimates from many simulated studies against the truth of the simulation.
import { deviation, mean, range } from "d3";
import { expect, test } from "vitest";
import { simulateStudy } from "../../src/simulation/two-events.js";
import { coverageDesign, evenRiver, repeat } from "../support/repeats.js";
import {
  BUNDLED_DESIGN,
  fishInSeason,
  runTables,
  runWheels,
  simulateTables,
  WHEEL_DESIGN,
} from "../support/simulated.js";
import { runNotebook } from "../support/study.js";

// Each bias follows from Petersen's ratio, with the share of marks or of fish that goes unseen.
test.each([
  ["tagLoss: 0.2, secondMark: false", 0.25],
  ["tagLoss: 0.2", 0],
  ["handlingDeaths: 0.2", 0.25],
  ["late: 0.2", 0],
  ["outside: 0.2", -0.2],
])("with %s the estimate's bias is %d", async (mishap, expected) => {
  const { bias } = (await repeat(evenRiver(mishap), "40, composition: false")).abundance;
  expect(Math.abs(bias - expected)).toBeLessThan(0.04);
});

// A part of `npm run coverage`. With 150 studies, a true 95% shows as more than 90% in 99 cases of 100.
test.each([
  { recaptures: 5, chance: 0.1 },
  { recaptures: 30, chance: 0.25, isStratified: true },
])("intervals hold the truth in the design %o", async (design) => {
  const { abundance, femaleShare, eggs } = await repeat(coverageDesign(design).source, 150);
  for (const { coverage } of [abundance, femaleShare, eggs]) expect(coverage).toBeGreaterThan(0.9);
});

test("the SE of the eggs is the spread of simulated studies of known truth", async () => {
  const study =
    "simulation: {fish: 3000, marking: {chance: 0.15}, recovery: {chance: 0.15}}\nabundance: {estimator: chapman}\neggs: {intercept: -7940, slope: 20}";
  const { eggs } = (await runNotebook(`---\n${study}\nuncertainty: {draws: 500}\n---\n`)).results.uncertainty;
  const { cv } = (await repeat(study, 100)).eggs;
  expect(eggs.se / eggs.value / cv).toBeGreaterThan(0.75);
  expect(eggs.se / eggs.value / cv).toBeLessThan(1.33);
});

test("over simulated runs, groups remove the bias of selective gear, and their SEs match the spread", async () => {
  const draws = [];
  for (let seed = 1; seed <= 40; seed++) {
    const design = { ...BUNDLED_DESIGN, seed, fish: 5000 };
    const { run } = simulateStudy(design);
    const { abundance, chapman, composition } = (
      await runTables(simulateTables(design), "groups: {by: length, breaks: [650]}")
    ).results;
    const females = run.filter(({ sex }) => sex === "F").length;
    draws.push({
      total: abundance.total.value,
      pooled: chapman.total.value,
      females: composition.bySex[0].abundance,
      truth: females,
    });
  }
  const margin = (measure) => (3 * deviation(draws, measure)) / Math.sqrt(draws.length);
  const [total, pooled, error] = [
    (draw) => draw.total,
    (draw) => draw.pooled,
    (draw) => draw.females.value - draw.truth,
  ];
  expect(Math.abs(mean(draws, total) - 5000)).toBeLessThan(margin(total));
  expect(5000 - mean(draws, pooled)).toBeGreaterThan(margin(pooled));
  expect(Math.abs(mean(draws, error))).toBeLessThan(margin(error));
  expect(Math.abs(deviation(draws, error) / mean(draws, (draw) => draw.females.se) - 1)).toBeLessThan(0.35);
});

test("in simulated runs, groups and corrections each remove a bias, and have the SE of their errors", async () => {
  const selectivity = [{ sex: "F", value: 0.5 }];
  const rules = `strata: {by: date, every: 14, lag: 1}\nabundance: {estimator: darroch}\ngroups: {by: sex, unmeasured: share}
corrections: {start: travel, end: travel, firstCaptures: tags}\nalternatives: [{name: Uncorrected, corrections: {}}]`;
  const draws = [];
  for (const seed of range(30)) {
    const [marking, recovery] = [
      { ...WHEEL_DESIGN.marking, selectivity },
      { ...WHEEL_DESIGN.recovery, selectivity, measured: 0.08 },
    ];
    const design = { ...WHEEL_DESIGN, seed, fish: 16000, marking, recovery };
    const [{ abundance, darroch, alternatives }, fish] = [
      (await runWheels(design, rules)).results,
      fishInSeason(design),
    ];
    if (!abundance) continue;
    const females = abundance.groups[0].total;
    draws.push({
      total: abundance.total.value - fish.length,
      pooled: darroch.total.value - fish.length,
      uncorrected: alternatives.each[0].total.value - fish.length,
      z: (females.value - fish.filter(({ sex }) => sex === "F").length) / females.se,
    });
  }
  // Each bias is in SEs of its own mean.
  const bias = (name) =>
    mean(draws, (draw) => draw[name]) / (deviation(draws, (draw) => draw[name]) / Math.sqrt(draws.length));
  expect(Math.abs(bias("total"))).toBeLessThan(3);
  expect(bias("pooled")).toBeLessThan(-3);
  expect(bias("uncorrected")).toBeGreaterThan(3);
  expect(Math.abs(deviation(draws, ({ z }) => z) - 1)).toBeLessThan(0.3);
});
