// Chena's estimates are those of Evenson (1992): 3,025 by Chapman's formula, and 3,172 by Darroch's.
import { expect, test } from "vitest";
import { findRemedies } from "../../cells/overview/checks/effects.js";
import { listChecks } from "../../cells/overview/checks/index.js";
import { formatFixed } from "../../src/common/numbers.js";
import { withSettings } from "../../src/notebook/notebook.js";
import { files } from "../../src/notebook/report.js";
import { collectCellNotes } from "../../src/notebook/results.js";
import { editedSettings } from "../../src/notebook/trials.js";
import { click, expectText, get, seriousFaults, set, withBrowser } from "../support/browser.js";
import { CHENA, CHICKAMIN, LESSONS, NETS, RIVER, STUDIES } from "../support/notebooks.js";
import { compute, runBundled } from "../support/study.js";

const { openBuilt, openServed } = withBrowser();

test.each([...STUDIES, ...LESSONS])("every warning of %s is under a check", async (path) => {
  const { report } = await runBundled(path);
  const listed = listChecks(report).flatMap(({ doubts }) => doubts.map(({ message }) => message));
  const warnings = collectCellNotes(report).filter(({ level }) => level === "warning");
  expect(listed).toEqual(expect.arrayContaining(warnings.map(({ message }) => message)));
});

test.each([
  [CHICKAMIN, [], "time", "Apply the best pooling"],
  [RIVER, ["groups=", "strata="], "size", "Split at 660 mm"],
  [RIVER, ["strata="], "time", /^Test with/],
  [NETS, ["strata=", "abundance=", "prediction=", "periods="], "time", /strata/],
])("in %s under %j, the remedy for %s gives the number that it promises", async (path, sets, subject, label) => {
  const { report } = await runBundled(path, ...sets);
  const { failures, doubts } = listChecks(report).find((check) => check.subject === subject);
  const [remedy] = [...failures, ...doubts, { untested: subject }].flatMap((trouble) => findRemedies(report, trouble));
  const edited = withSettings(report.notebook, editedSettings(report.notebook, remedy.edits));
  const { results } = await compute(edited, report.snapshot(files).value, ["abundance"]);
  expect(remedy.label).toMatch(label);
  expect(remedy.effect).toMatch(new RegExp(` would (be|stay at) ${formatFixed(results.abundance.total.value, 0)}\\b`));
});

test("a remedy is pressed and undone, and a doubt is accepted from the keyboard", async () => {
  const page = await openServed(CHENA);
  const abundance = async () => Math.round(await get(page, "abundance.total.value"));
  const row = page.locator('[data-check="time"] > button');
  await expectText(page, '[data-pane="checks"] .effect').toContain("would be 3,172, 4.9% more");
  await click(page, "Use the stratified estimate");
  await expect.poll(abundance).toBe(3172);
  expect(await row.evaluate((button) => button === document.activeElement)).toBe(true);
  await click(page, "Undo");
  await expect.poll(abundance).toBe(3025);

  await page.getByRole("button", { name: "Accept, with a reason" }).press("Enter");
  await page.keyboard.press("Enter");
  await expectText(page, ".accept-form [role=alert]").toContain("Say why");
  const faults = await seriousFaults(page);
  await page.keyboard.type("The two agree: <b>within</b> 5%.\n");
  await expect.poll(() => row.innerText()).toContain("1 to review");
  await expect
    .poll(() => page.locator("#assumption-checks").textContent())
    .toContain("Accepted. The two agree: <b>within</b> 5%.");
  expect(await abundance()).toBe(3025);

  await page.locator('[data-check="closure"] > button').click();
  await click(page, "Allow for fish that left…");
  await expect.poll(() => page.evaluate(() => document.activeElement.name)).toBe("allowances.leftRiver.value");

  await set(page, "abundance", null);
  await page.getByText("1 accepted doubt no longer applies").click();
  await click(page, "Remove from the notebook");
  await expect.poll(() => page.locator(".lapsed").count()).toBe(0);
  expect(faults).toEqual([]);
});

test("without scripts a published report has each doubt in its section, and the checks in full", async () => {
  const page = await openBuilt(CHENA, { javaScriptEnabled: false });
  await page.locator('[data-cell="abundance"] .doubts summary').click();
  await expectText(page, '[data-cell="abundance"] .doubts').toMatch(
    /time or site: 1 doubt.*tests of consistency are rejected/s,
  );
  await expectText(page, '#assumption-checks [data-subject="time"]').toMatch(/failed.*P = 0.037.*are rejected/s);
  expect(await page.locator("main .note.warning").count()).toBe(0);
});
