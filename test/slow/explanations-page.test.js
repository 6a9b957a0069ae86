import { expect, test } from "vitest";
import { click, seriousFaults, set, show, withBrowser } from "../support/browser.js";
import { CHENA, KENAI_STRATA } from "../support/notebooks.js";

const { openBuilt, openServed } = withBrowser();

const ANSWER = "[data-pane=answer] [data-value]";
const focused = (page, attribute) => page.evaluate((name) => document.activeElement.getAttribute(name), attribute);
const mathsOf = async (dialog) => (await dialog.locator(".formula").first().textContent()).replace(/\s/g, "");

test("a published number explains itself, follows an edit, and gives the focus back", async () => {
  const page = await openBuilt(CHENA);
  const dialog = page.getByRole("dialog");
  await page.locator(ANSWER).first().click();
  // The counts are those that the Chena report prints.
  await expect.poll(() => mathsOf(dialog)).toContain("(612+1)(389+1)78+1−1=3,025");
  expect(await seriousFaults(page)).toEqual([]);

  await set(page, "abundance.estimator", "bailey");
  await expect.poll(() => mathsOf(dialog)).toContain("612×(389+1)78+1=3,021");
  await dialog.getByRole("button", { name: "Fish marked" }).click();
  expect(await dialog.innerText()).toMatch(/rows were read/);
  await dialog.getByRole("button", { name: "Pin", exact: true }).click();
  await expect.poll(() => page.locator("[data-pane=answer] [data-value='tallies.marked']").count()).toBe(1);
  await click(page, "Back to Abundance");
  await page.keyboard.press("Escape");
  expect(await dialog.count()).toBe(0);
  expect(await focused(page, "data-value")).toMatch(/^abundance\.total/);

  await page.keyboard.press("Enter");
  await click(page, "Go to its step");
  await expect.poll(() => page.locator(".analysis [data-cell=abundance]").isVisible()).toBe(true);

  await show(page, "composition");
  await page.locator(".scroller:has([data-result='composition.bySex.0.proportion'])").focus();
  for (const key of ["Enter", "ArrowDown", "ArrowRight", "ArrowRight", "Enter"]) await page.keyboard.press(key);
  await expect.poll(() => dialog.getAttribute("aria-label")).toBe("Males in the run");
  expect(await page.locator("td[tabindex='0']").count()).toBe(0);

  await page.setViewportSize({ width: 390, height: 800 });
  await expect
    .poll(async () => {
      const { x, y, width, height } = await dialog.boundingBox();
      return [x, width, Math.round(y + height)];
    })
    .toEqual([0, 390, 800]);
});

test("a chart names the datum nearest to the pointer or chosen by the keys", async () => {
  const page = await openServed(KENAI_STRATA);
  const tip = page.getByRole("tooltip");
  await show(page, "matrix");
  await page.locator(".timing .backdrop rect").first().hover({ force: true });
  await expect.poll(() => tip.innerText()).toMatch(/^20 May\s+Marked: \d+$/);

  await show(page, "abundance");
  const figure = page.locator("[data-cell=abundance] figure [role=img]");
  await figure.evaluate((element) => element.closest("details:not([open])")?.setAttribute("open", ""));
  await figure.locator("circle").last().hover();
  // Conrad (1988, Table 5) prints this estimate.
  await expect.poll(() => tip.innerText()).toMatch(/Darroch\s+68,974 fish\s+Interval/);

  await page.keyboard.press("Tab");
  await figure.focus();
  await page.keyboard.press("Home");
  expect(await tip.innerText()).toMatch(/^Chapman/);
  await page.keyboard.press("Escape");
  expect(await tip.count()).toBe(0);
});
