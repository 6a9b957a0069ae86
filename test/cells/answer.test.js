import { describe, expect, test } from "vitest";
import { nameAnswer, readAnswer, truthOf } from "../../cells/overview/answer.js";
import { readClasses } from "../../cells/overview/answer-classes.js";
import { findChange } from "../../src/page/answer/change.js";
import { locateFigure } from "../../src/page/answer/pins/figures.js";
import { locateNumber, pinNumber } from "../../src/page/answer/pins/numbers.js";
import { steadyDomain } from "../../src/page/answer/steady-scale.js";
import { drawOpening } from "../../src/publish/summary/index.js";
import { lendDocument } from "../support/document.js";
import { BORDER, KENAI } from "../support/notebooks.js";
import { runBundled, runCells, runNotebook, runStudy } from "../support/study.js";

// Ten made-up fish: four females and six males, of which two are jacks.
const SAMPLES = "sex,age,length,count / M,1.1,350,2 / M,1.3,700,4 / F,1.3,750,3 / F,1.4,850,1";

const sampled = async (assumptions) => (await runStudy({ samples: SAMPLES }, assumptions)).report;
const bare = async (front, tables, body = "") => (await runNotebook(`---\n${front}\n---\n${body}`, tables)).report;
const summarise = ({ path, estimate }) => [path, estimate?.value];

describe("the answer", () => {
  test("is Kenai's spawners, above its season's run", async () => {
    const { report } = await runBundled(KENAI);
    const answer = readAnswer(report);
    expect([answer, ...answer.beneath].map(({ path }) => path)).toEqual(["spawners.total", "periods.total"]);
    expect(readClasses(report).ages).toBe("Spawners by age");
  });

  test("does not call a whole count one of large fish, when only its samples are cut", async () => {
    const include = "include: {length: {min: 500}}";
    const counted = readAnswer(await sampled(`runSize: 1000\n${include}`));
    expect([counted.estimate.value, counted.scope.limits]).toEqual([1000, null]);
    expect(readAnswer(await sampled(include)).scope.limits).toBe("500 mm and longer");
  });

  test("is the last link that a study has", async () => {
    expect(summarise(readAnswer(await sampled("")))).toEqual(["composition.bySex.0.proportion", 4 / 10]);
    expect(summarise(readAnswer(await sampled("runSize: 1000")))).toEqual(["abundance.total", 1000]);
    const harvested = readAnswer(
      await sampled("runSize: 1000\nharvest: [{value: 100}]\neggs: {intercept: 0, slope: 4}"),
    );
    expect(summarise(harvested)).toEqual(["spawners.total", 1000 - 100]);
    // 900 spawners × 0.4 female × 4 eggs a mm × a mean of 775 mm.
    expect(harvested.beneath.map(summarise)).toEqual([
      ["abundance.total", 1000],
      ["eggs.spawned", expect.closeTo(1_116_000)],
    ]);
  });

  test("of surveys alone is the last count, expanded, and that of a plan is the fish to mark", async () => {
    const surveys = { "s.csv": "year,count,abundance,se / 2020,100,300,30 / 2021,100,500,50 / 2022,200,," };
    // The factors are 3 and 5.
    expect(summarise(readAnswer(await bare("data: {surveys: s.csv}", surveys)))).toEqual([
      "aerial.predicted.0.abundance",
      200 * 4,
    ]);
    expect(readAnswer(await bare("planning: {fish: 500}")).path).toBe("planning.marked");
  });

  test("of several years' samples is the last year of their series, unless a year is named", async () => {
    const lead = async (...sets) =>
      nameAnswer(
        readAnswer((await runCells(["series", "spawners", "periods", "abundance", "eggs"], BORDER, ...sets)).report),
      );
    expect([await lead("composition="), await lead()]).toEqual(["Females in 2006", "Females in 2007"]);
  });

  test("has no estimate, and names the cause, when its link fails though the run stands", async () => {
    const answer = readAnswer(await sampled("runSize: 1000\nharvest: [{period: Spring, value: 100}]"));
    expect([answer.path, answer.estimate, answer.cause.cell.id]).toEqual(["spawners.total", null, "harvest"]);
  });

  test("names its scope, and is set against a goal only if it is in fish", async () => {
    const answer = readAnswer(await sampled("include: {length: {min: 500}}\ngoal: [10, 20]"));
    expect([nameAnswer(answer), answer.goal]).toEqual(["Females, 500 mm and longer", undefined]);
  });

  test("of a simulation says so, and has a truth", async () => {
    const report = await bare("simulation: {fish: 400}");
    const answer = readAnswer(report);
    expect([nameAnswer(answer), truthOf(report, answer)]).toEqual(["Abundance (simulated)", 400]);
  });
});

test("a change is in per cent, or in points for a share, and none shows if the numbers read the same", () => {
  const fish = { path: "spawners.total" };
  expect(findChange(fish, 900, 1200)).toMatchObject({ isUp: false, size: "25.0%", savedText: "1,200" });
  expect(findChange({ path: "share", style: "percent" }, 0.45, 0.4)).toMatchObject({ isUp: true, size: "5.0 points" });
  expect(findChange(fish, 900.2, 900.4)).toBeUndefined();
  expect(findChange(fish, 30, 0).size).toBe("30");
});

test("a scale moves only when a value leaves it, or after a drag has left most of it empty", () => {
  expect(steadyDomain([0, 100], [40, 60], [50], true)).toEqual([0, 100]);
  expect(steadyDomain([0, 100], [0, 80], [50], false)).toEqual([0, 100]);
  expect(steadyDomain([0, 100], [40, 60], [50], false)).toEqual([40, 60]);
  expect(steadyDomain([0, 100], [0, 150], [120], true)).toEqual([0, 150]);
});

test("a pinned class follows its row, and is gone when the row is", async () => {
  const [all, large] = [await sampled(""), await sampled("include: {length: {min: 500}}")];
  const [jacks, older] = [0, 1].map((row) => pinNumber(all, `composition.byAge.${row}.proportion`));
  expect(locateNumber(large, older)).toBe("composition.byAge.0.proportion");
  expect(locateNumber(large, jacks)).toBeUndefined();
});

test("a pinned table outlasts a change to a number in its caption", async () => {
  const report = await sampled("runSize: 1000\neggs: {intercept: 0, slope: 4}\ncomposition: {bin: 100}");
  const pin = { cell: "eggs", caption: "Females and their eggs, in length classes of 50 mm." };
  expect(locateFigure(report, pin).caption).toContain("100 mm");
});

describe("a report's opening", () => {
  function opening(report) {
    lendDocument();
    const root = document.createElement("div");
    drawOpening(root, report);
    return root;
  }

  test("states the answer against the goal, and lists the headings, with no numbered figure", async () => {
    const front =
      "runSize: 1000\nharvest: [{value: 100}]\ngoal: [950]\nstudy: {species: Coho salmon, authors: [A. <b>]}";
    const root = opening(await bare(front, {}, "## The *weir*\n\n::: abundance\n\n## The *weir*\n"));
    const text = (selector) => [...root.querySelectorAll(selector)].map(({ textContent }) => textContent.trim());
    expect(text(".byline, .summary-answer, .summary-detail")).toEqual([
      "A. <b>",
      "In all, 900 coho salmon were left to spawn.",
      "The escapement is below the goal of at least 950.",
    ]);
    expect(text(".bar-rows b")).toEqual(["1,000", "100", "900"]);
    expect(text(".contents a").slice(0, 2)).toEqual(["The weir", "The weir"]);
    const links = [...root.querySelectorAll(".contents a")].map((link) => link.getAttribute("href"));
    expect(new Set(links).size).toBe(links.length);
    expect(root.querySelector("figure, [data-numbered]")).toBeNull();
  });

  test("gives away nothing of a lesson", async () => {
    const lesson = await bare("runSize: 1000", {}, "::: reveal\nIt is a thousand.\n::: end\n");
    expect(opening(lesson).textContent).toBe("");
  });
});
