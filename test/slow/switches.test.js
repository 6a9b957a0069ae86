import { expect, test } from "vitest";
import { get, set, withBrowser } from "../support/browser.js";
import { CHENA } from "../support/notebooks.js";

const { openBuilt } = withBrowser();

test("a script and a control each set a key under a switch, which stays on when the key is cleared", async () => {
  const page = await openBuilt(CHENA);
  await set(page, "uncertainty", true);
  await set(page, "uncertainty.draws", 40);
  await expect.poll(() => get(page, "uncertainty.draws")).toBe(40);
  const enter = (value) =>
    page.locator("input[name='uncertainty.draws']").evaluate((input, typed) => {
      input.value = typed;
      input.dispatchEvent(new Event("change", { bubbles: true }));
    }, value);
  await enter("");
  await expect.poll(() => get(page, "uncertainty.draws"), { timeout: 30_000 }).toBe(2000);
  await enter("60");
  await expect.poll(() => get(page, "uncertainty.draws")).toBe(60);
});
