// The studies are made up. Each figure is checked against the one that was offered.
import { expect, test } from "vitest";
import { click, get, withBrowser } from "../support/browser.js";
import { scratch } from "../support/command.js";

const { openBuilt } = withBrowser();

const open = (assumptions, tables) =>
  openBuilt(
    scratch({
      "study.md": `---\ndata: {marks: marks.csv, examined: examined.csv, recaptures: recaptures.csv}\n${assumptions}\n---\n`,
      ...Object.fromEntries(
        Object.entries(tables).map(([role, rows]) => [`${role}.csv`, rows.replaceAll(" / ", "\n")]),
      ),
    })("study.md"),
  );

// The second week's few marks were never seen again, and four unmarked fish came a week after the rest.
const STUDY = {
  marks: "date,count / 2023-07-01,300 / 2023-07-02,300 / 2023-07-08,4 / 2023-07-15,150 / 2023-07-16,150",
  examined: "date,count / 2023-07-03,700 / 2023-07-10,200 / 2023-07-17,250 / 2023-07-24,4",
  recaptures:
    "release_date,date,count / 2023-07-01,2023-07-03,120 / 2023-07-02,2023-07-10,30 / 2023-07-15,2023-07-17,15",
};

test("the chart shows the joined strata, and Apply takes an offered shared probability", async () => {
  const page = await open("strata: {by: date, every: 7}", STUDY);
  expect(await page.locator('[role="slider"][data-assumption^="strata."]').count()).toBe(2);
  const [offer] = await get(page, "darroch.sharings");
  await click(page, `Apply one marking probability to ${offer.shares}`);
  await expect.poll(() => get(page, "abundance.total.value")).toBeCloseTo(offer.total.value, 4);
});

test("moving one event's boundary leaves the other's joined strata as they were shown", async () => {
  const page = await open("strata: {by: date, release: {breaks: [2023-07-15]}, recovery: {every: 7}}", STUDY);
  const before = await get(page, "matrix.strata.recovery");
  await page.locator('[role="slider"][data-assumption="strata.release.breaks.0"]').press("ArrowLeft");
  await expect.poll(() => get(page, "matrix.strata.release")).toEqual(["1–13 Jul", "14–16 Jul"]);
  expect([before.length, await get(page, "matrix.strata.recovery")]).toEqual([3, before]);
});
