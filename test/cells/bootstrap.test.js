import { expect, test } from "vitest";
import { CHENA, CHICKAMIN, CHUM } from "../support/notebooks.js";
import { runCells, runMatrix } from "../support/study.js";

const ratio = (ours, theirs) => Math.abs(ours / theirs - 1);

test("Chena's bootstrap is Evenson's (1992) for Chapman, and counts the draws that Darroch loses", async () => {
  const { results, warning } = await runCells(["bootstrap"], CHENA, "bootstrap=true");
  const { chapman, darroch, difference, draws } = results.bootstrap;
  // His 500 draws give the mean to about 12 fish, and the SE to about 3%.
  expect(Math.abs(chapman.mean - 3060)).toBeLessThan(25);
  expect(ratio(chapman.se, 273)).toBeLessThan(0.07);
  expect(chapman.bias).toBeCloseTo(chapman.mean - 3025.2, 0);
  // From an independent resampling of the same table: 2% singular, and another 21% not admissible.
  expect(darroch.singular / draws).toBeCloseTo(0.02, 2);
  expect(darroch.notAdmissible / draws).toBeCloseTo(0.21, 1.7);
  expect(difference.ci[0]).toBeLessThan(0);
  expect(warning("bootstrap")).toContain("have no Darroch estimate");
});

test("the chum study's weeks are those of Table 15 of Underwood and others (2000), within the error of its 1,000 draws", async () => {
  const { darroch, byRelease } = (await runCells(["bootstrap"], CHUM, "bootstrap=true")).results.bootstrap;
  const means = [17914, 33882, 11818, 76748, 59221, 48062, 63258, 42291, 18233];
  const errors = [2011, 3234, 2652, 5647, 5037, 3378, 3884, 2388, 1086];
  for (const [week, { mean, se }] of byRelease.entries()) {
    expect(Math.abs(mean - means[week])).toBeLessThan((3 * errors[week]) / Math.sqrt(1000));
    expect(ratio(se, errors[week])).toBeLessThan(0.08);
  }
  expect(Math.abs(darroch.mean - 371426)).toBeLessThan((3 * 8693) / Math.sqrt(1000));
});

test("the posterior of Chickamin's medium fish has the SE of Weller, Reed and Freeman (2007)", async () => {
  const { groups } = (await runCells(["bootstrap"], CHICKAMIN, "bootstrap={draws: 500}")).results.bootstrap;
  expect(ratio(groups[0].posterior.se, 201)).toBeLessThan(0.2);
});

test("a seed fixes the draws, and another gives others", async () => {
  const counts = { recaptures: [[20]], released: [200], unmarked: [180] };
  const drawn = async (seed) =>
    (await runMatrix(counts, `bootstrap: {draws: 200}\nseed: ${seed}`)).results.bootstrap.chapman.mean;
  expect(await drawn(1)).toBe(await drawn(1));
  expect(await drawn(2)).not.toBe(await drawn(1));
});

test("draws with no recapture are counted, and draw a warning", async () => {
  const { results, warning } = await runMatrix(
    { recaptures: [[1]], released: [100], unmarked: [99] },
    "bootstrap: {draws: 2000}",
  );
  // The one recaptured history is missed with the chance (198/199)^199.
  expect(results.bootstrap.chapman.failed / 2000).toBeCloseTo(0.367, 1);
  expect(warning("bootstrap")).toContain("no recapture");
});
