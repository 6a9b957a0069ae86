import { expect, test } from "vitest";
import { click, withBrowser } from "../support/browser.js";
import { CHENA } from "../support/notebooks.js";

const { openBuilt } = withBrowser();

test("on a phone the open step is named, arrows lead to its neighbours, and a long form waits behind a button", async () => {
  const page = await openBuilt(CHENA, { viewport: { width: 390, height: 844 }, hasTouch: true });
  const title = () => page.locator(".step-switcher b").innerText();
  const field = page.locator("#section-composition .controls select").first();
  await click(page, "Analysis");
  await expect.poll(title).toBe("Abundance");
  await click(page, "Previous step");
  expect(await title()).toBe("Consistency");
  for (let moves = 0; moves < 3; moves++) await click(page, "Next step");
  expect([await title(), await field.isVisible()]).toEqual(["Age, sex, length", false]);
  await click(page, "Settings");
  expect(await field.isVisible()).toBe(true);

  // All three tests are rejected and the estimate is still pooled, so the strip shows a failed check.
  expect(await page.locator(".answer-lead .status.failed").isVisible()).toBe(true);
  await click(page, "All steps");
  // The notebook's one selectivity is 1, which corrects nothing.
  expect(await page.locator('.step-row[data-step-id="selectivity"] .key-value').innerText()).toBe("none");
  await page.locator('.step-row[data-step-id="eggs"]').click();
  expect(await title()).toBe("Eggs");

  await click(page, "Menu");
  await click(page, "Changes");
  const [strip, panel] = await Promise.all([".rail", ".panel"].map((part) => page.locator(part).boundingBox()));
  expect(panel.y).toBeGreaterThanOrEqual(strip.y + strip.height - 1);
  await click(page, "Close the panel");
  expect(await page.locator(".panel").isVisible()).toBe(false);
});
