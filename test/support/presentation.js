import { expect } from "vitest";
import { click, seriousFaults } from "./browser.js";

/** What `expectPresentable` asserts, for the titles of tests. */
export const PRESENTABLE =
  "fits its width, shows no raw value and has no serious fault for axe, wide and light or narrow and dark";

export async function expectPresentable(page) {
  await expect.poll(() => page.locator('[data-status="pending"]').count(), { timeout: 90_000 }).toBe(0);
  await click(page, "Graph");
  for (const [width, colorScheme] of [
    [1280, "light"],
    [360, "dark"],
  ]) {
    await page.emulateMedia({ colorScheme });
    await page.setViewportSize({ width, height: 800 });
    await expect.poll(() => page.evaluate(() => document.documentElement.scrollWidth)).toBeLessThanOrEqual(width);
    const clipped = await page.locator("svg.plot text, .timing text, .handle span").evaluateAll((labels) =>
      labels
        .filter((label) => {
          const { left, right } = label.getBoundingClientRect();
          return left < 0 || right > innerWidth;
        })
        .map((label) => label.textContent),
    );
    expect(clipped).toEqual([]);
    expect(await page.locator("body").innerText()).not.toMatch(
      /NaN|undefined|null|\[object|[1-9]\d*\.\d{5}|\.0*[1-9]\d{5}|\bby[A-Z]/,
    );
    expect(await seriousFaults(page)).toEqual([]);
  }
}
