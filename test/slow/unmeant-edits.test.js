import { expect, test } from "vitest";
import { click, control, drop, expectText, get, seriousFaults, set, show, withBrowser } from "../support/browser.js";
import { serve } from "../support/command.js";
import { simulateFieldStudy } from "../support/field-study.js";
import { CHICKAMIN, RIVER } from "../support/notebooks.js";
import { STARTER_DESIGNS } from "../support/starter-studies.js";

const { visit, openBuilt, openServed } = withBrowser();

const openStep = (page, id) => page.locator(`[data-pane="steps"] [data-step-id="${id}"]`).click();
const whole = (value) => Math.round(value).toLocaleString("en-US");

// The expected values are what was typed, and what the page showed before each change.
test("keys choose from a drop-down once, and a number may be typed as the page writes it", async () => {
  const page = await openServed(RIVER, ["groups=", "goal=[4000, 9000]", "harvest={value: 10}"]);
  await openStep(page, "included");
  const include = page.locator('[name="include"]');
  await include.getByLabel("Leave out some fish").selectOption("age");
  await include.getByLabel("Choose").focus();
  await page.keyboard.type("1.3");
  await page.keyboard.press("Enter");
  const chips = () => include.locator(".chip").allInnerTexts();
  await expect.poll(chips).toEqual([expect.stringContaining("1.3")]);
  await include.locator(".chips select").focus();
  for (const key of ["ArrowDown", "ArrowDown", "Escape", "Tab"]) await page.keyboard.press(key);
  expect(await chips()).toHaveLength(1);
  await include.locator(".chips select").focus();
  for (const key of ["ArrowDown", "ArrowDown", "Tab"]) await page.keyboard.press(key);
  await expect.poll(chips).toHaveLength(2);
  await set(page, "include", null);

  await set(page, "groups", { by: "length", breaks: [650] });
  await openStep(page, "harvest");
  const harvest = await control(page, '[name="harvest.value"]');
  await harvest.selectText();
  await page.keyboard.type("1,500");
  await expect.poll(() => get(page, "harvest.season.total.value")).toBe(1500);
  expect(await harvest.inputValue()).toBe("1,500");
  await harvest.fill("1,5");
  await page.keyboard.press("Enter");
  await expectText(page, '[name="harvest"] .problem').toContain("Write it with no comma");

  await set(page, "eggs", { intercept: 0, slope: 10 });
  await openStep(page, "eggs");
  for (const [path, typed] of [
    ["eggs.intercept", "-1,200"],
    ["eggs.slope", "9,5"],
  ]) {
    await page.locator(`[name="${path}"]`).selectText();
    await page.keyboard.type(typed);
    await page.keyboard.press("Enter");
  }
  await expectText(page, '.field:has([name="eggs.slope"]) .problem').toContain("with no comma");
  expect([await get(page, "eggs.line.intercept.value"), await get(page, "eggs.line.slope.value")]).toEqual([-1200, 10]);

  await set(page, "groups", null);
  await show(page, "abundance");
  await expectText(page, "#section-abundance .note.error").toMatch(
    /Case IV[^{]*choose an estimator to go on regardless\.$/,
  );
});

test("the Strata step names the groups that have their own, and can clear them", async () => {
  const page = await openServed(CHICKAMIN);
  await openStep(page, "strata");
  await expectText(page, '[data-pane="steps"] [data-step-id="strata"]').toContain("by group");
  await expectText(page, '[data-step-id="strata"] .referral').toContain("do not change a group's own strata");
  await expectText(page, "#section-matrix").toMatch(/medium \(3 × 3\) and large .* of their own/);
  expect(await seriousFaults(page, '.analysis-step[data-step-id="strata"]')).toEqual([]);
  await click(page, "Use the strata here for every group");
  await expect.poll(() => get(page, "groups.each.0.matrix.released")).toHaveLength(1);
  expect(await page.locator('[data-step-id="strata"] .referral').isVisible()).toBe(false);
});

test("a tap only reads a published chart", async () => {
  const page = await openBuilt(RIVER, { viewport: { width: 390, height: 844 }, hasTouch: true, isMobile: true });
  const slider = page.locator('[data-assumption="groups.breaks.0"]');
  await slider.evaluate((handle) => handle.scrollIntoView({ block: "center" }));
  await slider.click({ trial: true });
  const { x, y, height } = await slider.boundingBox();
  await page.touchscreen.tap(x + 80, y + height / 2);
  expect(await get(page, "groups.each")).toHaveLength(2);
});

test("changes are measured from the proposal, then from the download, however often the files are read", async () => {
  const { tables } = simulateFieldStudy({ ...STARTER_DESIGNS["both efforts drift 3.6-fold"], recaptures: 200 }, 3);
  const page = await visit(await serve());
  const total = () => get(page, "abundance.total.value");
  async function readAgain() {
    const old = await page.locator(".bar").elementHandle();
    await click(page, "Files");
    await click(page, "Read the report");
    await old.waitForElementState("hidden");
  }
  await drop(page, tables);
  await click(page, "Read the report");
  await expectText(page, ".bar").toMatch(/has proposed/);
  const proposed = await total();
  await set(page, "strata", { by: "date", breaks: ["2024-06-25"], lag: 7 });
  await expectText(page, ".bar").not.toMatch(/has proposed/);
  await readAgain();
  await expectText(page, ".saved-note").toBe(`Proposed ${whole(proposed)}`);

  await set(page, "title", "Simulated Creek");
  const saved = await total();
  await Promise.all([page.waitForEvent("download"), click(page, "Save notebook")]);
  await expectText(page, ".changes-toggle").toBe("Changes");
  await set(page, "abundance.estimator", "chapman");
  const edited = await total();
  await readAgain();
  await expectText(page, ".saved-note").toBe(`Saved ${whole(saved)}`);
  expect([await total(), await page.title()]).toEqual([edited, "Simulated Creek"]);
  await click(page, "Reset");
  await expect.poll(total).toBe(saved);
  expect(await page.title()).toBe("Simulated Creek");
});
