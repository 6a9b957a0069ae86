import { expect } from "vitest";
import { click, seriousFaults, unfolded } from "./browser.js";

/** What `expectPresentable` asserts, for the titles of tests. */
export const PRESENTABLE =
  "fits its width, shows no raw value and has no serious fault for axe, in both views, wide and light or narrow and dark";

const RAW_VALUE = /NaN|undefined|null|\[object|[1-9]\d*\.\d{5}|\.0*[1-9]\d{5}|\bby[A-Z]/;

/** Axe is slow, so it reads only the steps with the most controls. The report has the blocks of the rest. */
const STEPS_FOR_AXE = ["groups", "strata", "selectivity"];

/** Lists the labels of charts that run off the side of the screen, or of their step. */
const clippedLabels = (page) =>
  page.locator("svg.plot text, .timing text, .handle span").evaluateAll((labels) =>
    labels
      .filter((label) => {
        const { left, right } = label.getBoundingClientRect();
        const frame = label.closest(".analysis-step")?.getBoundingClientRect() ?? { left: 0, right: innerWidth };
        return label.checkVisibility() && (left < frame.left || right > frame.right);
      })
      .map((label) => label.textContent),
  );

async function expectToFit(page, where) {
  const overflow = () =>
    page
      .locator("html, .analysis-step:visible")
      .evaluateAll((boxes) => Math.max(...boxes.map((box) => box.scrollWidth - box.clientWidth)));
  // A figure is drawn again for a new width once the page is idle.
  await expect.poll(overflow, { message: where }).toBe(0);
  await expect.poll(() => clippedLabels(page), { message: where }).toEqual([]);
  expect(await page.locator("body").innerText(), where).not.toMatch(RAW_VALUE);
}

async function expectPresentableSteps(page, width) {
  const rows = await page.locator('[data-pane="steps"] [data-step-id]').all();
  for (const row of rows) {
    const id = await row.getAttribute("data-step-id");
    // On a phone the list of steps is a closed sheet.
    await row.dispatchEvent("click");
    await expectToFit(page, `${id} at ${width} px`);
    if (STEPS_FOR_AXE.includes(id)) expect(await seriousFaults(page, ".analysis"), id).toEqual([]);
  }
}

export async function expectPresentable(page) {
  await expect.poll(() => page.locator('[data-status="pending"]').count(), { timeout: 90_000 }).toBe(0);
  for (const [width, colorScheme] of [
    [1440, "light"],
    [360, "dark"],
  ]) {
    await page.emulateMedia({ colorScheme });
    await page.setViewportSize({ width, height: 800 });
    await click(page, "Report");
    await unfolded(page);
    await expectToFit(page, `the report at ${width} px`);
    expect(await seriousFaults(page)).toEqual([]);

    await click(page, "Analysis");
    await unfolded(page);
    await expectPresentableSteps(page, width);
    if (await page.locator(".steps-toggle").isVisible()) await click(page, "All steps");
    await click(page, "Graph");
    await expectToFit(page, `the graph at ${width} px`);
    expect(await seriousFaults(page)).toEqual([]);
    await page.keyboard.press("Escape");
  }
}
