import { readdirSync, readFileSync } from "node:fs";
import { pathToFileURL } from "node:url";
import { expect, test } from "vitest";
import { click, drop, expectText, get, seriousFaults, withBrowser } from "../support/browser.js";
import { escapement, scratch, serve } from "../support/command.js";

const { visit } = withBrowser();

// Simulated fish. By hand, Chapman's estimate is (59 + 1)(79 + 1)/(19 + 1) − 1 = 239.
const fish = (count, tagged) => {
  const row = (k) => `${k < tagged ? k + 301 : ""},${"FM"[k % 2]},${600 + ((37 * k) % 101)}`;
  return `tag,sex,length\n${Array.from({ length: count }, (_, k) => row(k)).join("\n")}\n`;
};
const FILES = { "marks.csv": fish(59, 59), "examined.csv": fish(79, 19) };
const FRONT = "---\ndata: {marks: marks.csv, examined: examined.csv}\n---\n";
const NOTEBOOK = `${FRONT}## Run\n\n::: abundance\n\n## Methods\n\n::: methods\n`;
const SURVEYS = "Year\tPeak count\tEstimate\tSE\n2022\t60\t250\t30\n2023\t80\t300\t35\n2024\t50\t\t\n";
const FEMALES = "Length (mm),Eggs\n600,3900\n650,4700\n700,4900\n";

const expectValue = (page, path) => expect.poll(() => get(page, `${path}.value`), { timeout: 5000 });

/** The fish have no dates, so the form goes on to ask for their year. */
async function pasteSurveys(page) {
  await click(page, "Add: Aerial expansion");
  await page.getByLabel("Paste a table").fill(SURVEYS);
  await page.getByLabel("Year of this study").fill("2024");
  await click(page, "Add");
  await expectValue(page, "aerial.meanFactor").not.toBeNull();
}

/** Presses a button, and saves so many downloads in the folder. */
async function downloadAll(page, button, path, count = 1) {
  const saved = [];
  page.on("download", (download) => saved.push(download.saveAs(path(download.suggestedFilename()))));
  await click(page, button);
  await expect.poll(() => saved.length, { timeout: 20_000 }).toBe(count);
  await Promise.all(saved);
  page.removeAllListeners("download");
}

test("steps join dropped files by form, drop and paste, and outlast the Files dialog and a download", async () => {
  const path = scratch(FILES);
  const page = await visit(await serve(path("marks.csv"), path("examined.csv")));
  await click(page, "Add: Harvest");
  await page.getByLabel("Fish harvested").fill("-39");
  await click(page, "Add");
  await expectText(page, "dialog .problem").toMatch(/zero or more/);
  await page.getByLabel("Fish harvested").fill("39");
  await click(page, "Add");
  await expectValue(page, "spawners.total").toBeCloseTo(200, 9);
  await expectText(page, "[aria-current=step]").toContain("Harvest");

  await drop(page, { "females.csv": FEMALES });
  await expectText(page, "dialog .offer-actions").toContain("Eggs:");
  expect(await seriousFaults(page)).toEqual([]);
  await click(page, "Add");
  // By hand, the slope is (4900 − 3900) / 100.
  await expectValue(page, "eggs.line.slope").toBeCloseTo(10, 9);
  await click(page, "Undo");
  expect([await get(page, "eggs"), await get(page, "spawners.total.value")]).toEqual([null, expect.closeTo(200, 9)]);
  await click(page, "Redo");
  await pasteSurveys(page);

  await click(page, "Files");
  await expectText(page, "dialog[open]").toContain("also reads aerial counts.tsv and females.csv");
  await click(page, "Read the report");
  await page.locator("dialog[open]").waitFor({ state: "detached" });
  await expectValue(page, "eggs.line.slope").toBeCloseTo(10, 9);
  const saved = scratch({ ...FILES, "females.csv": FEMALES });
  await downloadAll(page, "Save notebook", saved, 2);
  const { aerial, spawners } = JSON.parse(escapement("run", saved("study.md"), "--json").stdout).results;
  expect([aerial.meanFactor.value, spawners.total.value]).toEqual([
    await get(page, "aerial.meanFactor.value"),
    expect.closeTo(200, 9),
  ]);
});

test("a notebook on disk keeps a new table over a reload, and saves it beside a file of its name", async () => {
  const path = scratch({ ...FILES, "a.md": NOTEBOOK, "aerial counts.tsv": "Not this one." });
  const page = await visit(await serve(path("a.md")));
  page.on("dialog", (dialog) => dialog.accept());
  await pasteSurveys(page);
  await page.reload();
  await expectValue(page, "aerial.factor").toBeCloseTo(239 / 50, 9);
  await page.evaluate(() => Object.assign(window, { isSamePage: true }));
  await click(page, "Save");
  await expectText(page, ".bar").toContain("Saved, with aerial counts (2).tsv beside a.md");
  expect(["aerial counts.tsv", "aerial counts (2).tsv"].map((name) => readFileSync(path(name), "utf8"))).toEqual([
    "Not this one.",
    SURVEYS,
  ]);
  expect(readFileSync(path("a.md"), "utf8")).toMatch(/counts \(2\)\.tsv.*::: aerial\n\n## Methods/s);

  await page.locator('[data-pane=steps] [data-step-id="aerial"]').click();
  await click(page, "Change or remove");
  await click(page, "Remove this step");
  await expect.poll(() => get(page, "aerial")).toBeNull();
  expect(await page.evaluate(() => window.isSamePage)).toBe(true);
  await page.reload();
  await expectText(page, ".bar").toContain("Changes (");
  expect(await get(page, "aerial")).toBeNull();
  expect(readdirSync(path("."))).toHaveLength(5);
});

test("a reader's copy embeds a table that was added, and verifies", async () => {
  const path = scratch({ ...FILES, "a.md": NOTEBOOK });
  escapement("build", path("a.md"), "-o", path("a.html"));
  const page = await visit(pathToFileURL(path("a.html")).href);
  await drop(page, { "counts.txt": "Yr\tSeen\n2024\t50\n" });
  await click(page, "Add as a step of the open study");
  await click(page, "Aerial counts");
  await page.getByLabel('Read "Seen"').selectOption("Peak count");
  await page.getByLabel("Year of this study").fill("2024");
  await click(page, "Add");
  await expectValue(page, "aerial.factor").toBeCloseTo(239 / 50, 9);
  await click(page, "File");
  await downloadAll(page, "Save a copy", path);
  expect(escapement("verify", path("a-copy.html"))).toMatchObject({
    status: 0,
    stdout: expect.stringContaining("counts.txt, as embedded"),
  });
});
