import { expect, test } from "vitest";
import { expectText, get, set, withBrowser } from "../support/browser.js";
import { KENAI } from "../support/notebooks.js";

const { openBuilt } = withBrowser();

const SPAWNERS = '[data-cell="spawners"] [data-value="spawners.total"]';

test("moving a Kenai boundary changes the spawners, and a stratum that comes to straddle the runs is named", async () => {
  const page = await openBuilt(KENAI);
  await expectText(page, SPAWNERS).toMatch(/^65,370 /);
  await page.locator('[data-assumption="strata.breaks.0"]').press("ArrowLeft");
  await expectText(page, SPAWNERS).not.toMatch(/^65,370 /);
  // Conrad's Table 6 gives 29,321 for this early run, of which 13,281 were harvested.
  await set(page, "strata.breaks.0", "1987-06-01");
  expect(await get(page, "spawners.each.0.unfloored")).toBeCloseTo(16040, 0);
  await page.locator('[data-assumption="strata.breaks.2"]').press("ArrowRight");
  await expect
    .poll(() => page.locator('[data-cell="periods"] .doubts').textContent())
    .toContain("15 Jun–1 Jul straddles");
});
