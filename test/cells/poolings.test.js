import { expect, test } from "vitest";
import { CHICKAMIN_COUNTS, CONNE_COUNTS, grid } from "../support/counts.js";
import { CHENA, KENAI } from "../support/notebooks.js";
import { rounded, runBundled, runMatrix, runStudy } from "../support/study.js";

const written = (strata) => `strata: ${JSON.stringify(strata)}`;

test("Kenai's five periods are offered the two poolings that Conrad (1988) tabulates", async () => {
  const { results, error } = await runBundled(KENAI, "strata.breaks.3=1987-07-16");
  expect(results.darroch.poolings.map(({ total }) => rounded(total))).toEqual([
    [72698, 9375],
    [68974, 7289],
  ]);
  expect(results.darroch.poolings[1].strata).toEqual({
    by: "date",
    breaks: ["1987-06-04", "1987-06-15", "1987-07-01"],
  });
  expect(error("abundance")).toMatch(/if you pooled \(15–30 Jun \+ 1–15 Jul\); or \(1–15 Jul \+ 16–28 Jul\)/);
});

test("a sound fit is offered none", async () => {
  expect((await runBundled(CHENA)).results.darroch.poolings).toBeNull();
});

test.each([
  ["a poor fit", CHICKAMIN_COUNTS, ""],
  ["a poor fit under share", CONNE_COUNTS, "darroch: {share: [[1, 2, 3], [4, 5, 6]]}"],
  [
    "a bare row",
    { recaptures: grid("20 5 0 / 0 0 0 / 0 4 30"), released: [200, 40, 300], unmarked: [180, 90, 400] },
    "",
  ],
  ["the wrong shape", CHICKAMIN_COUNTS, "darroch: {method: moments}"],
])(
  "each pooling offered for %s gives what it promised, and the fewest parameters come first",
  async (_, counts, model) => {
    const { poolings } = (await runMatrix(counts, model)).results.darroch;
    expect(poolings.length).toBeGreaterThan(0);
    for (const { strata, total, fit } of poolings) {
      const applied = (await runMatrix(counts, `${written(strata)}\n${model.includes("share") ? "" : model}`)).results
        .darroch;
      expect(rounded(applied.total, 3)).toEqual(rounded(total, 3));
      expect(applied.fit?.p ?? 1).toBeGreaterThanOrEqual(0.05);
      expect(applied.fit?.df).toBe(fit?.df);
    }
    const parameters = poolings.filter(({ blemishes }) => blemishes.length === 0).map((pooling) => pooling.parameters);
    expect(parameters).toEqual(parameters.toSorted((a, b) => a - b));
  },
);

test("sites may be pooled with any other, and a matrix's strata only with their neighbours", async () => {
  // The first and last rows are proportional, so only pooling those two keeps the middle one apart.
  const counts = {
    recaptures: grid("20 4 10 / 2 40 3 / 10 2 5"),
    released: [300, 400, 150],
    unmarked: [300, 500, 160],
  };
  const sites = ["A", "B", "C"];
  const tally = (fish) => `site,count / ${fish.map((n, i) => `${sites[i]},${n}`).join(" / ")}`;
  const cells = counts.recaptures.flatMap((row, i) => row.map((n, j) => `${sites[i]},${sites[j]},${n}`));
  const study = {
    marks: tally(counts.released),
    examined: tally([332, 546, 178]),
    recaptures: `release_site,site,count / ${cells.join(" / ")}`,
  };
  const pools = ({ results }) => results.darroch.poolings.map((pooling) => pooling.pools);
  expect(pools(await runStudy(study, "strata: {by: site}"))).toContain("(A + C)");
  expect(pools(await runMatrix(counts)).join()).not.toMatch(/1 \+ 3/);
});

test("a table too small to pool is told so", async () => {
  const counts = { recaptures: grid("10 5 / 20 10"), released: [100, 120], unmarked: [100, 150] };
  const { results, error } = await runMatrix(counts, "abundance: {estimator: darroch}");
  expect([results.darroch.poolings, error("abundance")]).toEqual([[], expect.stringMatching(/No nearby pooling/)]);
});

test("share takes a site's name or a date stratum's number, and names a stray", async () => {
  const total = async (...sets) => (await runBundled(...sets)).results.darroch?.total.value;
  // By hand: one probability for all is Petersen's estimate.
  expect(await total(CHENA, "darroch.share=[[upper, Middle, Lower]]")).toBeCloseTo((612 * 389) / 78, 4);
  expect(await total(KENAI, "darroch.share=[[1, 2, 3, 4]]")).toBeCloseTo((3193 * 2300) / 114, 4);
  expect((await runBundled(CHENA, "darroch.share=[[Upper, Midle]]")).error("darroch")).toMatch(
    /darroch.share has "Midle".*Did you mean "Middle"/,
  );
});

test("a fit in doubt warns on the headline too", async () => {
  expect((await runMatrix(CHICKAMIN_COUNTS)).warning("abundance")).toMatch(/in doubt/);
});
