import { expect, test } from "vitest";
import { click, control, expectText, get, seriousFaults, set, withBrowser } from "../support/browser.js";
import { KENAI, quickSets, RIVER } from "../support/notebooks.js";

const { openServed } = withBrowser();

const named = (path) => `[name="${path}"]`;

/** Opens the step and the folds of a form, and gives the form. */
async function formAt(page, path) {
  const step = await page.locator(named(path)).evaluate((form) => form.closest("[data-step-id]").dataset.stepId);
  await page.locator(`[data-pane="steps"] [data-step-id="${step}"]`).click();
  await control(page, named(path));
  await page
    .locator(`${named(path)} :is(input, select, button)`)
    .first()
    .waitFor();
  return page.locator(named(path));
}

async function source(page) {
  await click(page, "View source");
  const text = await page.locator(".panel pre").innerText();
  await page.keyboard.press("Escape");
  return text;
}

// The expected values are what was typed, and Kenai's harvests of 13,281 and 12,237 fish as its notebook gives them.
test("rows wait, are refused beside their inputs, and are undone a value at a time", async () => {
  const page = await openServed(KENAI, [...quickSets(KENAI), "alternatives="]);
  const harvest = await formAt(page, "harvest");
  const harvested = () => get(page, "harvest.season.total.value");
  const early = page.locator(named("harvest.0.value"));

  await early.selectText();
  await page.keyboard.type("1000");
  await expect.poll(harvested).toBe(13_237);
  expect(await early.evaluate((input) => input === document.activeElement)).toBe(true);
  await page.keyboard.press("Tab");
  await click(page, "Undo");
  await expect.poll(() => early.inputValue()).toBe("13281");

  await early.selectText();
  await page.keyboard.type("12x");
  await page.keyboard.press("Tab");
  await expectText(page, `${named("harvest")} .problem`).toContain(
    'Not applied. Give a number of fish, zero or more, not "12x".',
  );
  expect([await harvested(), await early.getAttribute("aria-invalid")]).toEqual([25_518, "true"]);
  await set(page, "alpha", 0.1);
  expect(await early.inputValue()).toBe("12x");
  expect(await seriousFaults(page, ".setting")).toEqual([]);
  await click(page, "Discard");
  expect(await early.inputValue()).toBe("13281");

  await harvest.getByRole("button", { name: "Add a period" }).click();
  await page.locator(named("harvest.2.se")).fill("5");
  await expectText(page, `${named("harvest")} .awaited`).toContain("“Fish harvested” is still to be filled in.");
  await set(page, "harvest", { value: 310 });
  expect(await page.locator(named("harvest.value")).inputValue()).toBe("310");
  await click(page, "Reset");
  await expect.poll(() => early.inputValue()).toBe("13281");

  // A third period needs both a break and a name.
  const breaks = await formAt(page, "periods.breaks");
  await breaks.locator("input").fill("1987-06-15");
  await page.keyboard.press("Enter");
  await expectText(page, `${named("periods.breaks")} .problem`).toContain("2 breaks make 3 periods");
  await page.locator(`${named("periods.names")} input`).fill("1.10");
  await page.keyboard.press("Enter");
  await expect.poll(() => get(page, "periods.each.2.name")).toBe("1.10");
  expect(await page.locator(".setting .problem").count()).toBe(0);
  const text = await source(page);
  expect(text).toContain("breaks: [1987-06-15, 1987-07-01]");
  expect(text).toContain("  # These SEs are not printed.");
});

test("jacks are left out by two choices, and a scenario picks an assumption by its label", async () => {
  const page = await openServed(RIVER, ["groups=", "scenarios=[{name: Strict, alpha: 0.01}]"]);
  const include = await formAt(page, "include");
  await include.getByLabel("Leave out some fish").selectOption("age");
  await include.getByLabel("Choose").selectOption("1.2");
  await expect.poll(() => source(page)).toMatch(/age:\s+\{?not: 1\.2/);
  await include.getByLabel("Leave out some fish").selectOption("length");
  await page.keyboard.type("500");
  await page.keyboard.press("Tab");
  await expect.poll(() => page.locator(named("include.length.min")).inputValue()).toBe("500");
  await click(page, "Changes (2)");
  await expectText(page, ".panel").toMatch(/Fish to include: Length: At least\s+not set\s+500/);
  await page.keyboard.press("Escape");

  const scenarios = await formAt(page, "scenarios");
  await scenarios.getByLabel("Change an assumption").selectOption("abundance.estimator");
  await page.locator(named("scenarios.0.abundance.estimator")).selectOption("chapman");
  await page.locator(named("scenarios.0.alpha")).fill("7");
  await page.keyboard.press("Enter");
  await expectText(page, `${named("scenarios")} .problem`).toContain("Not applied. Give a probability");
  expect(await source(page)).toMatch(/alpha: 0\.01,?\s+abundance\.estimator: chapman/);
  expect(await seriousFaults(page, ".setting")).toEqual([]);
});
