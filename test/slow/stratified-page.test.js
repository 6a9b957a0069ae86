// Kenai's figures are those of Conrad (1988), Table 6, and of an independent enumeration.
import { expect, test } from "vitest";
import { click, control, expectText, get, PROSE, set, show, unfolded, withBrowser } from "../support/browser.js";
import { CHENA, CHICKAMIN, CHUM, KENAI, KENAI_STRATA } from "../support/notebooks.js";

const { openBuilt, openServed } = withBrowser();

const SCAN = '[data-cell="sensitivity"]';

async function openWithScan() {
  const page = await openServed(KENAI_STRATA, ["sensitivity=true"]);
  await show(page, "sensitivity");
  return unfolded(page);
}

test("the scan runs in a worker, and a click on its figure adopts the strata that the point promised", async () => {
  const page = await openWithScan();
  expect(await get(page, "sensitivity.admissible")).toBe(12755);
  await page.locator(`${SCAN} svg circle`).nth(200).hover({ force: true });
  const [, promised] = /: ([\d,]+ \(SE [\d,]+\))/.exec(await page.locator(`${SCAN} .readout`).innerText());
  await page.mouse.down();
  await page.mouse.up();
  await expectText(page, PROSE).toBe(promised);
  expect(await page.locator(SCAN).getAttribute("data-status")).toBe("done");
  await page.getByRole("button", { name: /^Adopt.*94,325/ }).press("Enter");
  await expectText(page, PROSE).toMatch(/^94,325/);
});

test("a new scan dims the old result and shows its progress, and gives way to a newer edit", async () => {
  const page = await openWithScan();
  await get(page, "sensitivity");
  await page.locator(`${SCAN} .results button`).first().focus();
  await set(page, "darroch.method", "likelihood");
  await expectText(page, `${SCAN} .waiting`).toMatch(/out of date/);
  expect(await page.locator(`${SCAN} .results`).evaluate(({ inert }) => inert)).toBe(true);
  await expect.poll(() => page.locator(`${SCAN} progress`).evaluate(({ value }) => value)).toBeGreaterThan(0);
  const ended = Promise.any(page.workers().map((worker) => worker.waitForEvent("close")));
  await set(page, "strata.breaks", ["1987-06-15"]);
  expect(await get(page, "sensitivity.tried")).toBe(69);
  await ended;
  expect(await page.locator(`${SCAN} .waiting`).isHidden()).toBe(true);
  expect(await page.locator(`${SCAN}:focus-within`).count()).toBe(1);
});

test("a drag halts a scan that it does not change, which then begins again and gives its result", async () => {
  const page = await openBuilt(KENAI_STRATA);
  // These fits take a few seconds, so that the scan is still running when the drag begins.
  await set(page, "strata.breaks.3", "1987-07-20");
  await set(page, "darroch.method", "likelihood");
  await set(page, "sensitivity", { draws: 8000 });
  await expect.poll(() => page.locator(`${SCAN} progress`).evaluate(({ value }) => value)).toBeGreaterThan(0);
  const halted = Promise.any(page.workers().map((worker) => worker.waitForEvent("close")));
  const boundary = page.locator('[data-assumption="strata.breaks.1"]').first();
  await boundary.hover();
  await page.mouse.down();
  const { x, y } = await boundary.boundingBox();
  await page.mouse.move(x - 30, y, { steps: 3 });
  await halted;
  await page.mouse.up();
  expect(await get(page, "sensitivity.tried")).toBe(8000);
});

test("the scan is switched on beside the stratified estimate", async () => {
  const page = await openBuilt(CHENA);
  await set(page, "strata.levels", ["Upper", ["Middle", "Lower"]]);
  await (await control(page, '[name="sensitivity"]')).selectOption("true");
  await expectText(page, "#section-sensitivity").toMatch(/Of the 3 ways/);
});

test("a held boundary shows where it would be admissible, and the fit agrees at the ends of the strip", async () => {
  const page = await openBuilt(KENAI_STRATA);
  await page.locator('[data-assumption="strata.breaks.2"]').focus();
  await expectText(page, ".guide-legend").toMatch(/admissible: 17 Jun to 17 Jul and 19 Jul to 22 Jul/);
  expect(await page.locator(".guide .passes").count()).toBe(2);
  const verdicts = [];
  for (const day of ["06-16", "06-17", "07-17", "07-18", "07-22", "07-23"]) {
    await set(page, "strata.breaks.2", `1987-${day}`);
    verdicts.push((await get(page, "darroch.total")) !== null);
  }
  expect(verdicts).toEqual([false, true, true, false, true, false]);
});

test("Apply takes an offered pooling, an alternative, or the likelihood", async () => {
  const page = await openBuilt(KENAI);
  await set(page, "strata.breaks.3", "1987-07-16");
  await click(page, "Apply the pooling (15–30 Jun + 1–15 Jul)");
  await expectText(page, PROSE).toBe("72,698 (SE 9,375)");
  await click(page, "Apply Three periods");
  await expectText(page, PROSE).toBe("67,966 (SE 6,849)");
  const chena = await openBuilt(CHENA);
  await click(chena, "Apply maximum likelihood");
  await expectText(chena, '[data-cell="darroch"] [data-value="darroch.total"]').toBe("3,187 (SE 557)");
});

test("within a group, a pooling or a control changes that group alone", async () => {
  const page = await unfolded(await openServed(CHICKAMIN));
  const [offer] = await get(page, "groups.each.1.darroch.poolings");
  await click(page, `Apply the pooling ${offer.pools}`);
  expect(await get(page, "abundance.groups")).toMatchObject([
    { total: { value: 624 } },
    { total: { value: expect.closeTo(offer.total.value, 4) } },
  ]);
  await click(page, "Undo");
  await (await control(page, '[name="groups.each.large.darroch.unknownRelease"]')).selectOption("share");
  await expect.poll(() => get(page, "abundance.groups.1.total.value")).toBeCloseTo(4622, 0);
});

test("with a lag, pooling two recovery weeks pools both events and keeps the lag", async () => {
  const page = await openServed(CHUM);
  await click(page, "Pool recovery strata 21–28 Jul and 29 Jul–4 Aug");
  const { release, recovery } = await get(page, "matrix.strata");
  expect([release[0], recovery[0], release.length, recovery.length]).toEqual(["21 Jul–3 Aug", "21 Jul–4 Aug", 8, 8]);
});
