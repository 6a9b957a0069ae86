// The counts are made up. Each offer is checked against the notebook that applies it.
import { expect, test } from "vitest";
import { grid } from "../support/counts.js";
import { rounded, runMatrix, runStudy } from "../support/study.js";

const BARE_ROW = { recaptures: grid("24 6 1 / 0 0 0 / 0 5 33"), released: [220, 4, 310], unmarked: [200, 110, 420] };

test.each(["{}", "{method: moments}", "{emptyCells: free}"])(
  "each shared probability that is offered under %s gives what it promised",
  async (settings) => {
    const { results, error } = await runMatrix(BARE_ROW, `abundance: {estimator: darroch}\ndarroch: ${settings}`);
    const { sharings } = results.darroch;
    expect(sharings.map(({ share }) => share).sort()).toEqual([[[1, 2]], [[2, 3]]]);
    expect(error("abundance")).toMatch(/darroch: \{share: \[\[2, 3\]\]/);
    for (const { share, keeping, total, fit } of sharings) {
      const { darroch } = (await runMatrix(BARE_ROW, `darroch: ${JSON.stringify({ share, ...keeping })}`)).results;
      expect([rounded(darroch.total, 3), darroch.fit, darroch.sharings]).toEqual([rounded(total, 3), fit, null]);
    }
  },
);

test("sites are offered by name, with their recaptures of unknown release mixed as the notebook mixes them", async () => {
  const study = {
    marks: "site,count / East,220 / Mid,4 / West,310",
    examined: "site,count / East,224 / Mid,123 / West,454",
    recaptures: "release_site,site,count / East,East,24 / East,Mid,6 / West,Mid,5 / West,West,33 / ,Mid,2",
  };
  const run = async (darroch) =>
    (await runStudy(study, `strata: {by: site}\ndarroch: ${JSON.stringify(darroch)}`)).results.darroch;
  const [{ share, keeping, total }] = (await run({ unknownRelease: "mix" })).sharings;
  const applied = await run({ share, ...keeping });
  expect([share[0].includes("Mid"), applied.mixing.fish, rounded(applied.total, 3)]).toEqual([
    true,
    2,
    rounded(total, 3),
  ]);
});
