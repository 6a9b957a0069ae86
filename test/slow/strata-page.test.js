// The expected estimates are those of `escapement run --set`, which computes each notebook afresh.
import { expect, test } from "vitest";
import { click, expectText, get, seriousFaults, set, show, withBrowser } from "../support/browser.js";
import { escapement, scratch } from "../support/command.js";
import { evenStudy, notebookText } from "../support/timing-controls.js";

const { openServed } = withBrowser();

const ALLOWED = "abundance: {estimator: darroch}\nallowances: {leftRiver: {value: 0.1, se: 0.02}}";
const studyAt = (assumptions) => scratch({ ...evenStudy(18), "study.md": notebookText(assumptions) })("study.md");
const handle = (page, path) => page.locator(`[role="slider"][data-assumption="${path}"]`);

function estimateUnder(path, setting) {
  const { stdout } = escapement("run", path, "--json", "--set", setting);
  return Math.round(JSON.parse(stdout).results.abundance.total.value).toLocaleString("en");
}

test("two clicks give 2 × 2 on one screen, and a drag moves only the dot, which reads what run gives", async () => {
  const path = studyAt(ALLOWED);
  const page = await openServed(path, []);
  await page.setViewportSize({ width: 1440, height: 900 });
  await show(page, "matrix");
  const section = page.locator('[data-cell="matrix"]');
  const { x, y, width } = await section.locator(".backdrop").boundingBox();
  await page.mouse.move(x + 0.35 * width, y + 60);
  await expectText(page, '[data-cell="matrix"] .cut-line').toMatch(/^\+ \d+ Jul$/);
  await page.mouse.click(x + 0.35 * width, y + 60);
  await expect.poll(() => get(page, "matrix.released")).toHaveLength(2);
  await page.mouse.click(x + 0.75 * width, y + 160);
  await expect.poll(() => get(page, "matrix.examined")).toHaveLength(2);
  await expectText(page, '[data-cell="matrix"] .presets').toContain("Custom");
  await expectText(page, '[data-cell="matrix"] .guide-legend').toMatch(/estimate .* admissible/);
  const table = await section.locator("table").boundingBox();
  expect(table.y + table.height).toBeLessThan(900);

  const drawings = await section.locator(".backdrop > svg, .estimate-room > div > svg").elementHandles();
  const held = await handle(page, "strata.recovery.breaks.0").boundingBox();
  await page.mouse.move(held.x + 12, held.y + 50);
  await page.mouse.down();
  await page.mouse.move(held.x + 60, held.y + 50, { steps: 4 });
  await page.mouse.up();
  const dateOf = (side) => page.locator(`[name="strata.${side}.breaks.0"]`).inputValue();
  const strata = `{by: date, release: {breaks: [${await dateOf("release")}]}, recovery: {breaks: [${await dateOf("recovery")}]}}`;
  await expectText(page, '[data-cell="matrix"] .estimate-dot').toBe(estimateUnder(path, `strata=${strata}`));
  expect(await Promise.all(drawings.map((svg) => svg.evaluate(({ isConnected }) => isConnected)))).toEqual([
    true,
    true,
  ]);

  // Another assumption changes while the boundary keeps the focus, so the curve is out of date.
  await set(page, "allowances.leftRiver.value", 0.5);
  const total = Math.round(await get(page, "abundance.total.value")).toLocaleString("en");
  await expectText(page, '[data-cell="matrix"] .estimate-dot').toBe(total);

  await section.getByRole("button", { name: "Weekly" }).click();
  await expectText(page, '[data-cell="matrix"] [aria-pressed="true"]').toBe("Weekly");
  expect(await get(page, "matrix.released")).toEqual([84, 84, 84]);
  expect(await seriousFaults(page)).toEqual([]);
});

test("one choice makes groups, and a group's own boundary shows the sum of the groups", async () => {
  const path = studyAt(
    `${ALLOWED}\nstrata: {by: date, release: {breaks: [2024-07-11]}, recovery: {breaks: [2024-07-29]}}`,
  );
  const page = await openServed(path, []);
  await show(page, "groups");
  await click(page, "By sex");
  await click(page, "M");
  await handle(page, "groups.each.M.strata.release.breaks.0").press("ArrowLeft");
  await expectText(page, ".group-charts .guide-legend").toMatch(/estimate .* admissible/);
  const own = "{by: date, release: {breaks: [2024-07-10]}, recovery: {breaks: [2024-07-29]}}";
  const expected = estimateUnder(path, `groups={by: sex, each: {M: {strata: ${own}}}}`);
  await expectText(page, ".group-charts .estimate-dot").toBe(expected);
  expect([await get(page, "groups.each.0.matrix.released"), await get(page, "groups.each.1.matrix.released")]).toEqual([
    [60, 66],
    [54, 72],
  ]);
  expect(await seriousFaults(page)).toEqual([]);
});
