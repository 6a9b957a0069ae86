import { expect, test } from "vitest";
import { click, expectText, get, unfolded, withBrowser } from "../support/browser.js";
import { BORDER, GEARS } from "../support/notebooks.js";

const { openServed } = withBrowser();

const openWithoutBounds = async (notebook) => unfolded(await openServed(notebook, ["series.draws=0"]));

const SIGMA = '[name="selectivity.pearson.sigma"]';
const FEMALES = '[data-cell="composition"] [data-value="composition.bySex.0.proportion"]';
const slider = (page, label) => page.getByLabel(`${label}, slider`, { exact: true });
const drawing = (page, caption) => page.locator(`[role="img"][aria-label^="${caption}"]`).first().innerHTML();

test("moving σ redraws the curve and all that it corrects, and its button goes back to the fit", async () => {
  const page = await openWithoutBounds(GEARS);
  const captions = [
    "Selectivity over",
    "Lengths as caught",
    "Mean length at age",
    "Composition by age",
    "The females and",
  ];
  const shown = async () => [
    ...(await Promise.all(captions.map((caption) => drawing(page, caption)))),
    await page.locator(FEMALES).innerText(),
    await page.locator('[data-cell="eggs"] [data-value="eggs.total"]').innerText(),
  ];
  const [before, { sigma, theta }] = [await shown(), await get(page, "selectivity.pearson")];
  expect(Number(await page.locator(SIGMA).inputValue())).toBeCloseTo(sigma.value, 2);
  await expectText(page, `.field:has(${SIGMA}) .fit`).toContain(`(${sigma.ci[0].toFixed(3)} to `);

  for (let presses = 0; presses < 3; presses++) await slider(page, "σ, spread").press("ArrowRight");
  const moved = await get(page, "selectivity.pearson");
  expect([moved.sigma.value > 1.05 * sigma.value, moved.theta.value]).toEqual([true, theta.value]);
  expect((await shown()).filter((part, index) => part === before[index])).toEqual([]);

  await click(page, "σ, spread: back to fit");
  expect(await get(page, "selectivity.pearson.sigma")).toEqual(sigma);
  expect(await shown()).toEqual(before);
});

test("a number can be typed over a fitted one, through a trailing zero", async () => {
  const page = await openWithoutBounds(GEARS);
  await page.locator(SIGMA).clear();
  await page.locator(SIGMA).pressSequentially("1.05", { delay: 150 });
  expect([await get(page, "selectivity.pearson.sigma.value"), await page.locator(SIGMA).inputValue()]).toEqual([
    1.05,
    "1.05",
  ]);
});

test("the bounds come from a worker and follow a class's slider; by age, they give the sliders their intervals", async () => {
  const page = await unfolded(await openServed(BORDER));
  const before = await get(page, "seriesBounds.years.0.females");
  expect(page.workers().length).toBeGreaterThan(0);
  await slider(page, "Females aged 7").press("End");
  const after = await get(page, "seriesBounds.years.0.females");
  expect(after.value).toBeCloseTo(await get(page, "series.years.0.females.corrected"), 10);
  expect(after.ci[1]).toBeLessThan(before.ci[1]);

  await click(page, "Reset");
  await page.locator('[name="selectivity.method"]').selectOption("age");
  const [{ ci }] = await get(page, "seriesBounds.parameters");
  await expectText(page, '.field:has([name="selectivity.adjust.5"]) .fit').toContain(
    `(${ci[0].toFixed(3)} to ${ci[1].toFixed(3)})`,
  );
});

test("adopting the best mix of meshes makes it the present one", async () => {
  const page = await openWithoutBounds(BORDER);
  const { best } = await get(page, "gillnet");
  await click(page, "Adopt the best mix of meshes");
  expect(await get(page, "gillnet.present.unevenness")).toBeCloseTo(best.unevenness, 4);
  await slider(page, "Net 1: mesh (mm)").press("End");
  expect(await get(page, "gillnet.present.unevenness")).toBeGreaterThan(best.unevenness + 0.05);
});
