import { expect, test } from "vitest";
import { runStudy } from "../support/study.js";

const DRAWS = "uncertainty: {draws: 3000}";

/** The limits of a log-normal law with the given median, by hand. */
function limits(median, se) {
  const spread = Math.exp(1.96 * Math.sqrt(Math.log1p((se / median) ** 2)));
  return [median / spread, median * spread];
}

// At these CVs, 3,000 draws give a limit to about 3%. Draws about the mean would miss by 15% or more.
function expectLimits({ ci }, expected) {
  for (const side of [0, 1]) expect(Math.abs(ci[side] / expected[side] - 1)).toBeLessThan(0.08);
}

test("a prediction has the same limits by draws as by formula, above the fish caught on its days", async () => {
  const { results } = await runStudy(
    {
      marks: "date,count / 2018-07-01,900 / 2018-07-04,600",
      examined: "date,count / 2018-08-20,900",
      recaptures: "release_date,date,count / 2018-07-01,2018-08-20,300",
    },
    `include: {marks: {date: {max: 2018-07-01}}}
prediction: {from: 2018-07-02, to: 2018-07-06, at: 6, curve: {model: linear, statistic: CAT/CD, a: 100, b: 0, se: 1900}}
${DRAWS}`,
  );
  // 5 days of 6 × 100 fish are predicted, of which 600 were caught.
  const expected = limits(3000 - 600, 1900).map((unseen) => unseen + 600);
  expectLimits(results.prediction.total, expected);
  expectLimits(results.uncertainty.prediction, expected);
  expectLimits(results.uncertainty.season, results.periods.total.ci);
});

test.each([
  ["runSize: {value: 4000, se: 2600}\nharvest: {value: 0}", limits(4000, 2600), 2600],
  [
    "runSize: 9000\nharvest: {value: 1500, se: 1000}",
    limits(1500, 1000)
      .map((taken) => 9000 - taken)
      .reverse(),
    1000,
  ],
])(
  "under %j the spawners' draws give the log-normal limits, and keep their mean and SE",
  async (keys, expected, se) => {
    const { spawners, uncertainty } = (await runStudy({ samples: "length / 700 / 720" }, `${keys}\n${DRAWS}`)).results;
    expectLimits(spawners.total, expected);
    expectLimits(uncertainty.spawners, expected);
    expect(Math.abs(uncertainty.spawners.mean / spawners.total.value - 1)).toBeLessThan(0.04);
    expect(Math.abs(uncertainty.spawners.se / se - 1)).toBeLessThan(0.1);
  },
);
