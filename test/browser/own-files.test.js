import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { click, control, drop, expectText, get, seriousFaults, withBrowser } from "../support/browser.js";
import { escapement, scratch, serve } from "../support/command.js";
import { FIELD_FILES } from "../support/field-files.js";
import { RIVER } from "../support/notebooks.js";
import { GROWN } from "../support/single-fish.js";

const { visit, openBuilt, openServed } = withBrowser();

const answer = (page, about, label) => page.locator("fieldset", { hasText: about }).getByLabel(label).click();
const countsOn = (page) =>
  expect.poll(() => get(page, "tallies").then((all) => all && [all.marked, all.examined, all.recaptured]));

test("dropped files are previewed and asked about, give their report, and never leave the page", async () => {
  const page = await visit(await serve());
  const requests = [];
  page.on("request", (request) => requests.push(request.url()));
  await drop(page, FIELD_FILES);
  await click(page, "Close");
  await click(page, "Back to your files");
  expect(await page.getByLabel("What grounds.csv holds").inputValue()).toBe("examined");
  expect(await page.getByLabel('Read "Fork (cm)" of lower.xlsx as').inputValue()).toBe("length");
  await expectText(page, "dialog").toMatch(/<img src=x onerror=alert\(1\)> was seen.*1 question to answer/s);
  expect(await seriousFaults(page)).toEqual([]);

  await page.getByRole("button", { name: "Read the report" }).click({ force: true });
  expect(await get(page, "tallies")).toBeNull();
  await answer(page, '"TL"', "lost its tag");
  await answer(page, '"Maybe"', "Leave the row out");
  await click(page, "Read the report");
  await countsOn(page).toEqual([120, 196, 46]);
  expect((await get(page, "chapman")).total.value).toBeCloseTo((121 * 197) / 47 - 1, 9);
  // The second event of this study was selective for length, so the estimate is a sum of size groups.
  const { total, groups } = await get(page, "abundance");
  expect(groups.length).toBeGreaterThan(1);
  await expectText(page, ".answer-lead").toContain(`${Math.round(total.value)} (SE`);
  expect(requests).toEqual([]);

  await (await control(page, '[name="confidence"]')).fill("0.9");
  await click(page, "Files");
  await answer(page, '"Maybe"', "An unmarked fish");
  await click(page, "Read the report");
  await countsOn(page).toEqual([120, 197, 46]);
  expect(await page.locator('[name="confidence"]').inputValue()).toBe("0.9");
  await page.locator('[name="include.length.min"]').fill("600");
  const inPage = await get(page, "chapman");
  const [download] = await Promise.all([page.waitForEvent("download"), click(page, "Save notebook")]);
  const notebook = scratch(FIELD_FILES)("study.md");
  await download.saveAs(notebook);
  expect(JSON.parse(escapement("run", notebook, "--get", "chapman").stdout).total.value).toBe(inPage.total.value);

  const later = await visit(await serve());
  await drop(later, { ...FIELD_FILES, "study.md": readFileSync(notebook) });
  await expect.poll(() => get(later, "chapman")).toEqual(inPage);
});

test("a role or a column can be changed, and a file that is no table is refused by name", async () => {
  const page = await openBuilt("notebooks/chatanika-1991.md");
  await drop(page, { "a.csv": "Size,sex\n700,F\n650,M\n", "b.pdf": "%PDF-1.7" });
  await expectText(page, "dialog .error").toContain("b.pdf is a PDF document");
  await page.getByLabel("What a.csv holds").selectOption("marks");
  await expectText(page, "dialog").toContain("examined is missing");
  await page.getByLabel("What a.csv holds").selectOption("samples");
  await page.getByLabel('Read "Size" of a.csv as').selectOption("length");
  await click(page, "Read the report");
  await expect.poll(() => get(page, "composition.meanLength.value")).toBe(675);
  expect(await page.locator("h1").allInnerTexts()).toEqual(["Age, sex and length"]);
});

test("other files start a new study, and closing the step leaves the report and its files as they were", async () => {
  const page = await visit(await serve());
  await drop(page, { "a.csv": GROWN.marks, "b.csv": GROWN.examined });
  await expectText(page, "dialog").toContain("Ready");
  await click(page, "Read the report");
  await countsOn(page).toEqual([120, 195, 45]);
  const tables = () => expect.poll(() => page.locator("dialog h3").allTextContents());
  await drop(page, { "c.csv": "sex,age\nF,1.3\n" });
  await tables().toEqual(["c.csv"]);
  await click(page, "Close");
  await click(page, "Files");
  await tables().toEqual(["a.csv", "b.csv"]);
});

test("open goes straight to the report of files that leave nothing to ask, and otherwise asks", async () => {
  const path = scratch({ "a.csv": GROWN.marks, "b.csv": GROWN.examined, "c.csv": "age\n13\n" });
  await countsOn(await visit(await serve(path("a.csv"), path("b.csv")))).toEqual([120, 195, 45]);
  await expectText(await visit(await serve(path("c.csv"))), "dialog").toContain("could be 1.3 or 13 years");
});

test("the length break and the least length are moved on the plot, and removing the break brings Case IV", async () => {
  const page = await openServed(RIVER);
  const handle = (path) => page.locator(`[role=slider][data-assumption="${path}"]`);
  await expectText(page, ".answer-lead").toContain("Abundance, small and large fish (simulated)");
  await handle("groups.breaks.0").press("ArrowRight");
  await expectText(page, '[data-cell="abundance"]').toContain("under 651 mm");
  const before = await get(page, "tallies.marked");
  const { x, y, width, height } = await handle("include.length.min").boundingBox();
  await page.mouse.move(x + width / 2, y + height / 2);
  await page.mouse.down();
  await page.mouse.move(x + 130, y + height / 2, { steps: 3 });
  await page.mouse.up();
  await expect.poll(() => get(page, "tallies.marked")).toBeLessThan(before);
  expect(await page.locator('[name="include.length.min"]').inputValue()).toBe(
    await handle("include.length.min").getAttribute("aria-valuenow"),
  );
  await handle("include.length.min").press("Home");
  await expect.poll(() => get(page, "tallies.marked")).toBe(before);
  await handle("groups.breaks.0").press("Delete");
  await expectText(page, '[data-cell="abundance"]').toMatch(/Case IV.*split at \d+ mm/s);
  await page.getByRole("button", { name: "By length", exact: true }).click();
  await expectText(page, '[data-cell="abundance"]').toContain("the sum of the groups");
});
