// Kenai's estimates are those of Conrad (1988), Table 6.
import { expect, test } from "vitest";
import { click, control, drawAll, expectText, get, PROSE, set, withBrowser } from "../support/browser.js";
import { CHENA, KENAI, KENAI_STRATA } from "../support/notebooks.js";

const { openBuilt } = withBrowser();

const boundary = (page, index) => page.locator(`[role="slider"][data-assumption="strata.breaks.${index}"]`);

/** Where a day falls on the screen, from the boundaries at 4 June and 1 July. */
async function chartScale(page) {
  await boundary(page, 0).scrollIntoViewIfNeeded();
  const [first, last] = [await boundary(page, 0).boundingBox(), await boundary(page, 2).boundingBox()];
  return (daysFromJune4) => [
    first.x + first.width / 2 + (daysFromJune4 * (last.x - first.x)) / 27,
    first.y + first.height / 2,
  ];
}

test("dragging the first boundary to 1 June reads 72,652 in the prose before it is let go, and is one undo", async () => {
  const page = await openBuilt(KENAI);
  const at = await chartScale(page);
  await page.mouse.move(...at(0));
  await page.mouse.down();
  await page.mouse.move(...at(-3), { steps: 6 });
  await expectText(page, PROSE).toBe("72,652 (SE 19,679)");
  // The spawners rise from 65,370 to 68,922.
  await expectText(page, ".answer-lead").toContain("▲ 5.4%");
  await page.mouse.up();
  await click(page, "Undo");
  await expectText(page, PROSE).toBe("68,974 (SE 7,289)");
  expect(await boundary(page, 0).getAttribute("aria-valuetext")).toBe("4 Jun");
});

test("each arrow key moves a boundary one day, however quickly it is pressed, and never past its neighbour", async () => {
  const page = await openBuilt(KENAI_STRATA);
  await boundary(page, 0).focus();
  for (let presses = 0; presses < 3; presses++) await page.keyboard.press("ArrowLeft");
  await expectText(page, PROSE).toBe("72,652 (SE 19,679)");
  await page.keyboard.press("End");
  expect(await boundary(page, 0).getAttribute("aria-valuetext")).toBe("14 Jun");
  await page.keyboard.press("Delete");
  await expectText(page, PROSE).toBe("67,966 (SE 6,849)");
});

test("a boundary added at 16 July leaves no estimate and says why, and removing it brings everything back", async () => {
  const page = await openBuilt(KENAI);
  await drawAll(page);
  const before = await page.locator("main").innerText();
  await page.mouse.click(...(await chartScale(page))(42));
  await expectText(page, '[data-cell="abundance"]').toMatch(
    /no estimate.*−0\.07 in recovery stratum 1–15 Jul.*if you pooled/s,
  );
  expect([await page.locator(PROSE).innerText(), await get(page, "abundance.total")]).toEqual(["[no result]", null]);
  expect(await page.locator(".answer-lead").innerText()).toContain("no estimate");
  expect(await page.locator('[data-cell="chapman"]').innerText()).toContain("63,907");
  await click(page, "Remove boundary 4");
  await expectText(page, "main").toBe(before);
});

test("a boundary can be added and moved by typing its date, and one out of order is refused", async () => {
  const page = await openBuilt(KENAI_STRATA);
  await page.locator('[name="strata.breaks.0"]').fill("1987-06-20");
  await expectText(page, '[data-cell="matrix"]').toContain("Not applied. The breaks would be out of order");
  await click(page, "Remove boundary 3");
  await page.getByLabel("New boundary").fill("1987-07-16");
  await click(page, "Add boundary");
  await expectText(page, PROSE).toBe("72,698 (SE 9,375)");
});

test("a boundary that empties a stratum stays on the chart, so that it can be moved back", async () => {
  const page = await openBuilt(KENAI_STRATA);
  await set(page, "strata.breaks.3", "1987-07-29");
  expect(await page.locator('[data-cell="matrix"]').innerText()).toMatch(/release stratum 29 Jul is empty/);
  expect(await page.locator('[data-cell="abundance"]').innerText()).toContain('waits for "Strata and recaptures"');
  await boundary(page, 3).press("Delete");
  await expectText(page, PROSE).toBe("68,974 (SE 7,289)");
});

test("a click between two rows of the matrix pools dates or sites, in both events", async () => {
  const kenai = await openBuilt(KENAI_STRATA);
  await click(kenai, "Pool release strata 20 May–3 Jun and 4–14 Jun");
  await expectText(kenai, PROSE).toBe("67,966 (SE 6,849)");

  const chena = await openBuilt(CHENA);
  await click(chena, "Pool recovery strata Middle and Lower");
  expect(await get(chena, "matrix.recaptures")).toEqual([
    [19, 23],
    [0, 36],
  ]);
});

test("equal strata replace the breaks, and each event then has its own boundaries", async () => {
  const page = await openBuilt(KENAI_STRATA);
  await (await control(page, '[name="strata.every"]')).fill("35");
  expect(await get(page, "matrix.strata.recovery")).toEqual(["21 May–23 Jun", "24 Jun–28 Jul", "29–31 Jul"]);
  await page.locator('[data-assumption="strata.recovery.breaks.1"]').press("Delete");
  expect(await get(page, "matrix.strata")).toEqual({
    release: ["20 May–23 Jun", "24 Jun–28 Jul"],
    recovery: ["21 May–23 Jun", "24 Jun–31 Jul"],
  });
});

test("the dates on the way to one that is typed are not applied", async () => {
  const page = await openBuilt(KENAI_STRATA, { locale: "en-US" });
  await page.locator('[name="strata.breaks.0"]').focus();
  await page.keyboard.type("0620\n");
  await expectText(page, '[data-cell="matrix"]').toContain("Not applied");
  expect(await get(page, "abundance.total.value")).toBeCloseTo(68973.56, 2);
});

test("a width that is typed and then deleted gives the boundaries back", async () => {
  const page = await openBuilt(KENAI_STRATA);
  await (await control(page, '[name="strata.every"]')).press("7");
  expect(await get(page, "matrix.released")).toHaveLength(10);
  await page.keyboard.press("Backspace");
  expect(await get(page, "matrix.released")).toEqual([397, 494, 581, 1721]);
});

test("a control for both events replaces the rules of each", async () => {
  const page = await openBuilt(KENAI_STRATA);
  await set(page, "strata", { release: { by: "date", every: 20 }, recovery: { by: "date", every: 30 } });
  await (await control(page, '[name="strata.every"]')).fill("40");
  expect(await get(page, "matrix.strata")).toEqual({
    release: ["20 May–28 Jun", "29 Jun–28 Jul"],
    recovery: ["21 May–28 Jun", "29 Jun–31 Jul"],
  });
});

test("a drag draws what is in view at once, and the rest as soon as it pauses or is asked for", async () => {
  const page = await openBuilt(KENAI);
  await page.locator('[data-cell="matrix"]').scrollIntoViewIfNeeded();
  const stream = (days) =>
    page.evaluate(async (days) => {
      for (const day of days) await window.escapement.set("strata.breaks.0", day);
      return document.querySelector(".answer-lead [data-value]").textContent;
    }, days);
  const lead = ["1987-05-28", "1987-05-29", "1987-05-30", "1987-05-31", "1987-06-02"];
  const spawners = '[data-cell="spawners"] [data-value="spawners.total"]';
  const [saved, shown] = [await get(page, "spawners.total"), await page.locator(spawners).innerText()];
  // These are the spawners that `run` prints for Conrad's (1988) estimate of 72,652.
  expect(await stream([...lead, "1987-06-01"])).toBe("68,922 (SE 30,892)");
  await expectText(page, spawners).not.toBe(shown);
  await stream([...lead, "1987-06-04"]);
  expect([await get(page, "spawners.total"), await page.locator(spawners).innerText()]).toEqual([saved, shown]);
});
