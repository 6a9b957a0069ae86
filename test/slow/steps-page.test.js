// Kenai's estimates are those of Conrad (1988), Table 6.
import { expect, test } from "vitest";
import { click, expectText, get, set, show, withBrowser } from "../support/browser.js";
import { CHENA, KENAI } from "../support/notebooks.js";

const { openBuilt, openServed } = withBrowser();

const openStep = (page) => page.locator('[data-pane="steps"] [aria-current]').getAttribute("data-step-id");
const stepsWhere = (page, state) =>
  page.locator(`.step-row${state}`).evaluateAll((rows) => rows.map(({ dataset }) => dataset.stepId));

/** Lists the sections of which some part lies in the window. */
const sectionsOnScreen = (page) =>
  page.locator("[data-cell]").evaluateAll((sections) =>
    sections
      .filter((section) => {
        const { top, bottom } = section.getBoundingClientRect();
        return bottom > 0 && top < innerHeight;
      })
      .map(({ dataset }) => dataset.cell),
  );

test("a served page opens on one step, and a script reaches a control of another with no view to choose", async () => {
  const page = await openServed(KENAI);
  expect([await openStep(page), await sectionsOnScreen(page)]).toEqual(["abundance", ["abundance", "chapman"]]);
  expect(await page.locator('[data-cell="darroch"]').innerText()).toContain("Stratified estimate");
  const boundary = page.locator('[role="slider"][data-assumption="strata.breaks.0"]');
  for (let presses = 0; presses < 3; presses++) await boundary.press("ArrowLeft");
  await expectText(page, '[data-value="abundance.total"]').toBe("72,652 (SE 19,679)");
  expect(await openStep(page)).toBe("strata");
  expect(await stepsWhere(page, '[data-reran="true"]')).toEqual(expect.arrayContaining(["strata", "spawners"]));
  expect(await stepsWhere(page, '[data-reran="false"]')).toContain("fish");

  // The Tab key leaves a step for the rest of the page, and not for the next step.
  await page.locator('[data-step-id="strata"] summary:visible').last().press("Tab");
  expect(await openStep(page)).toBe("strata");
});

test("show opens a cell's step from a published report, and a printout is still the whole report", async () => {
  const page = await openBuilt(KENAI);
  await show(page, "eggs");
  await show(page, "noSuchCell");
  expect(await page.locator('[data-pane="steps"]').isVisible()).toBe(false);
  await show(page, "darroch");
  expect(await page.locator('[data-cell="darroch"] table').first().isVisible()).toBe(true);
  await show(page, "travel");
  expect(await sectionsOnScreen(page)).toEqual(["travel"]);
  expect(await page.locator('[data-cell="travel"] svg.plot').isVisible()).toBe(true);

  await set(page, "strata.breaks.0", "1987-06-01");
  await expectText(page, ".altered").toContain("not the published numbers");
  await page.emulateMedia({ media: "print" });
  await expectText(page, "main").toMatch(/Tagging and recovery.*72,652.*Methods/s);
  expect(await page.locator(".figure-block:empty").count()).toBe(0);
  await page.emulateMedia({ media: "screen" });
  await expect.poll(() => sectionsOnScreen(page)).toEqual(["travel"]);
  await click(page, "Put them back");
  expect(await get(page, "abundance.total.value")).toBeCloseTo(68974, 0);
});

test("a failure is red once and its dependents are grey, and the graph shows files and assumptions", async () => {
  const page = await openServed(KENAI);
  await set(page, "strata.breaks.3", "1987-07-29");
  expect(await stepsWhere(page, ".is-failed")).toEqual(["strata"]);
  expect(await stepsWhere(page, ".is-waiting")).toEqual(expect.arrayContaining(["abundance", "periods", "spawners"]));
  await click(page, "Graph");
  expect(await page.locator(".graph .file").allInnerTexts()).toContain("outside.csv");
  expect(await page.locator(".graph .assumption").allInnerTexts()).toContain("Strata");
});

test("on a phone the answer stays in view, and a tap on the report's chart changes nothing", async () => {
  const page = await openBuilt(KENAI, { viewport: { width: 390, height: 844 }, hasTouch: true });
  await page.locator('[data-cell="matrix"] .backdrop').tap({ position: { x: 300, y: 80 } });
  expect(await get(page, "matrix.released")).toHaveLength(4);
  const lead = await page.locator('[data-pane="answer"] [data-value]').first().boundingBox();
  expect(lead.y).toBeGreaterThan(0);
  expect(lead.y).toBeLessThan(200);
});

test("an author's first edit reruns only what reads it, and their step outlasts a reload", async () => {
  const page = await openServed(CHENA);
  await set(page, "eggs.slope", 21);
  expect(await stepsWhere(page, '[data-reran="true"]')).toEqual(["eggs", "methods"]);
  await click(page, "Undo");
  await show(page, "eggs");
  await page.reload();
  await expect.poll(() => openStep(page)).toBe("eggs");
});
