import { expect, test } from "vitest";
import { click, expectText, get, seriousFaults, set, show, withBrowser } from "../support/browser.js";
import { CHENA, KENAI } from "../support/notebooks.js";

const { openBuilt, openServed } = withBrowser();

const PANE = "[data-pane=answer]";
const PHONE = { width: 390, height: 844 };

const boxOf = (page, selector) => page.locator(selector).first().boundingBox();

test("Kenai's spawners lead, keep up with a drag, and are then announced", async () => {
  const page = await openServed(KENAI);
  const lead = page.locator(`${PANE} [data-value]`).first();
  expect(await lead.getAttribute("data-value")).toBe("spawners.total");
  expect(await lead.textContent()).toBe(await page.locator(".prose [data-value='spawners.total']").textContent());

  await show(page, "matrix");
  const handle = await boxOf(page, "[role=slider][data-assumption='strata.breaks.1']");
  await page.mouse.move(handle.x + handle.width / 2, handle.y + 8);
  await page.mouse.down();
  await page.mouse.move(handle.x + 50, handle.y + 8, { steps: 5 });
  await expectText(page, ".lead-bar").toContain("Saved 65,370");
  await page.mouse.up();
  const spawners = Math.round(await get(page, "spawners.total.value")).toLocaleString("en-US");
  expect(await lead.textContent()).toContain(spawners);
  await expectText(page, ".answer-announcement").toContain(`Spawners: ${spawners}`);
});

test("pins are live, outlast a reload, say when they are gone, and never push the answer away", async () => {
  const page = await openServed(CHENA);
  await show(page, "composition");
  await page
    .getByRole("button", { name: /^Pin: Composition by age/ })
    .first()
    .click();
  await click(page, "+ Pin any figure or number");
  await page.keyboard.type("figure egg production");
  await page.keyboard.press("Enter");
  await click(page, "+ Pin any figure or number");
  expect(await seriousFaults(page)).toEqual([]);
  await page.keyboard.type("share males 1.2");
  await page.keyboard.press("Enter");
  await expectText(page, ".pin:last-child").toMatch(/^Share of males aged 1\.2 in the run.*%/s);
  expect(await seriousFaults(page)).toEqual([]);
  await page.locator(".rail").evaluate((rail) => rail.scrollTo(0, rail.scrollHeight));
  expect((await boxOf(page, ".answer-lead")).y).toBeCloseTo((await boxOf(page, ".rail")).y, -1);

  await page.reload();
  await expect.poll(() => page.locator(".pin svg.plot").count()).toBe(2);
  await set(page, "harvest", [{ value: 100 }]);
  await expectText(page, ".answer-lead h2").toBe("Spawners");
  expect(await page.locator(".answer-lead .difference").count()).toBe(0);
  expect(await page.locator(`${PANE} [data-value='eggs.spawned']`).count()).toBe(1);

  await set(page, "eggs", null);
  await expectText(page, ".pin:nth-child(2)").toContain("The report no longer has this.");
  await page.getByRole("button", { name: /^Unpin: Potential egg production/ }).click();
  expect(await page.locator(".pin").count()).toBe(2);
  await set(page, "harvest", [{ period: "Spring", value: 100 }]);
  await expectText(page, ".answer-lead").toContain("no estimate");
  expect(await page.locator(".answer-lead a").getAttribute("href")).toBe("#section-harvest");
});

test("on a phone the summary is on the first screen, with scripts or without, and its links lead somewhere", async () => {
  for (const javaScriptEnabled of [false, true]) {
    const page = await openBuilt(KENAI, { viewport: PHONE, javaScriptEnabled });
    await expectText(page, ".summary-answer").toContain("65,370");
    const { x, y, width, height } = await boxOf(page, ".summary");
    expect([x + width <= PHONE.width, y + height <= PHONE.height]).toEqual([true, true]);
    const links = await page.locator(".contents a").all();
    expect(links.length).toBeGreaterThan(10);
    for (const link of links) expect(await page.locator(await link.getAttribute("href")).count()).toBe(1);
  }
});
