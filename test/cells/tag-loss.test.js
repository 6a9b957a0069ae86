import { expect, test } from "vitest";
import { runStudy } from "../support/study.js";

const withTally = (tally) =>
  runStudy({ marks: "count / 100", examined: "count / 100", recaptures: ["count / 20", tally] });

test("recaptures that were not checked are left out of the proportion, with a warning", async () => {
  const { results, warning } = await withTally("tag_lost,count / yes,2 / no,14");
  expect([results.tagLoss.proportion.value, warning("tagLoss")]).toEqual([
    2 / 16,
    expect.stringMatching(/unknown for 4 recaptures/),
  ]);
});

test("a tally of the lost tags alone is not taken for total loss", async () => {
  const { results, error } = await withTally("tag_lost,count / yes,2");
  expect([results.tagLoss, error("tagLoss")]).toEqual([
    null,
    expect.stringMatching(/how many recaptures kept their tags/),
  ]);
});
