// The study is made up. Each case breaks one optional section, and names the sections that depend on it.
import { expect, test } from "vitest";
import { runStudy } from "../support/study.js";

const samples = "sex,length,count / F,700,40 / F,900,40 / M,720,120";
const KEYS = "runSize: {value: 2000, se: 100}\nuncertainty: {draws: 40}\neggs: {intercept: -2000, slope: 10}";

test.each([
  ["surveys without counts", { surveys: "year,fish / 2020,100" }, "", ["aerial"]],
  [
    "a harvest of an unknown period",
    {},
    "harvest: {period: Late, value: 5}",
    ["harvest", "spawners", "eggs", "uncertainty"],
  ],
])("Methods survives %s, and says what it leaves out", async (_, tables, keys, failed) => {
  const { results } = await runStudy({ samples, ...tables }, `${KEYS}\n${keys}`);
  expect(Object.keys(results).filter((cell) => results[cell] === null)).toEqual(failed);
  const text = results.methods.passages.map((passage) => passage.text);
  expect([text.join(), text.at(-1)]).toEqual([
    expect.stringContaining("The composition of the run"),
    expect.stringMatching(/^These methods leave out ".*no result\.$/),
  ]);
});

test("the draws of the other results are the same when the surveys fail", async () => {
  const broken = await runStudy({ samples, surveys: "year,fish / 2020,100" }, KEYS);
  expect(broken.results.uncertainty).toEqual((await runStudy({ samples }, KEYS)).results.uncertainty);
  expect(broken.info("uncertainty")).toMatch(/The draws leave out/);
});
