// The expected numbers are those of the terminal, which runs on another engine, and Chapman's formula.
import { readFileSync, statSync } from "node:fs";
import { pathToFileURL } from "node:url";
import { expect, test } from "vitest";
import { get, show } from "../support/browser.js";
import { escapement, scratch, startServer } from "../support/command.js";
import { simulateFieldStudy } from "../support/field-study.js";
import { startFirefox } from "../support/firefox.js";

const { tables } = simulateFieldStudy({ fish: 2500, recaptures: 90 }, 11);
const [marks, examined] = Object.values(tables).map((table) => table.split("\n").slice(1));
const recaptured = examined.filter((row) => !row.startsWith(",")).length;

const SLOW = { timeout: 60_000 };
const expectText = (page, selector) =>
  expect.poll(() => page.evaluate((selector) => document.querySelector(selector)?.textContent, selector), SLOW);
const whenDownloaded = (path) => expect.poll(() => statSync(path).size, SLOW).toBeGreaterThan(0);

/** Finds an element, and brings it out from under the bar. */
async function find(page, selector) {
  const found = await page.waitForSelector(selector, { visible: true, ...SLOW });
  await found.evaluate((element) => element.closest(".bar") ?? element.scrollIntoView({ block: "center" }));
  return found;
}

const click = async (page, text) =>
  (await find(page, `xpath///*[self::button or self::label][normalize-space()="${text}"]`)).click();

async function retype(page, selector, text) {
  const input = await find(page, selector);
  await input.evaluate((element) => element.select());
  await input.type(text);
}

test("in Firefox, files become a report that is edited, saved, published and opened from its file", async ({
  skip,
}) => {
  const path = scratch({ ...tables, "examined.csv": `${tables["examined.csv"]}\nMaybe,2024-07-10,Upriver,F,700,1.3` });
  const browser = await startFirefox(skip, path("."));
  const page = await browser.newPage();
  const faults = [];
  page.on("pageerror", ({ message }) => faults.push(message));
  page.on("console", (message) => message.type() === "error" && faults.push(message.text()));
  const { url, server } = await startServer([]);
  await page.goto(url);

  await (await find(page, ".drop input")).uploadFile(path("marks.csv"), path("examined.csv"));
  await expectText(page, "dialog").toContain("1 question to answer");
  await click(page, "Leave the row out");
  await click(page, "Read the report");
  await expectText(page, ".answer-lead").toContain("(SE");
  const chapman = ((marks.length + 1) * (examined.length + 1)) / (recaptured + 1) - 1;
  expect(await get(page, "chapman.total.value")).toBeCloseTo(chapman, 8);

  await page.evaluate(() => window.escapement.set("strata", { by: "date", breaks: ["2024-07-01"], lag: 7 }));
  const boundary = await find(page, '[role="slider"][data-assumption="strata.breaks.0"]');
  const boundaryDay = () => boundary.evaluate((element) => element.ariaValueText);
  await boundary.press("ArrowLeft");
  await expect.poll(boundaryDay).toBe("30 Jun");
  const { x, y, width, height } = await boundary.boundingBox();
  await page.mouse.move(x + width / 2, y + height / 2);
  await page.mouse.down();
  await page.mouse.move(x + width / 2 + 50, y + height / 2, { steps: 3 });
  await page.mouse.up();
  await expect.poll(boundaryDay).toMatch(/^\d+ Jul$/);
  await show(page, "abundance");
  await (await find(page, 'details:has([name="confidence"]) > summary')).click();
  await retype(page, '[name="confidence"]', "0.9");
  await expectText(page, '[data-cell="abundance"]').toContain("90% interval");
  await page.evaluate(() => window.escapement.set("bootstrap", { draws: 200 }));
  const bootstrap = await get(page, "bootstrap.chapman.mean");

  await click(page, "Write");
  await click(page, "Edit");
  await retype(page, "textarea.source", "The crew marked {{ tallies.marked }} fish, so $M$ is known.");
  await click(page, "Save notebook");
  await whenDownloaded(path("study.md"));
  expect(readFileSync(path("study.md"), "utf8")).toMatch(/confidence: 0\.9\n.*The crew marked/s);
  const inTerminal = JSON.parse(escapement("run", path("study.md"), "--json").stdout).results;
  expect(bootstrap).toBeCloseTo(inTerminal.bootstrap.chapman.mean, 6);
  expect(await get(page, "abundance.total.value")).toBeCloseTo(inTerminal.abundance.total.value, 6);

  await click(page, "Publish");
  await click(page, "Web page");
  await whenDownloaded(path("study.html"));
  server.kill();
  await expectText(page, ".bar").toContain("has stopped");
  await page.goto(pathToFileURL(path("study.html")).href);
  await expectText(page, "main:not([data-still])").toContain(`The crew marked ${marks.length} fish`);
  expect(await get(page, "bootstrap.chapman.mean")).toBeCloseTo(bootstrap, 6);
  await page.evaluate(() => window.escapement.set("seed", 2));
  expect(await get(page, "bootstrap.chapman.mean")).not.toBeCloseTo(bootstrap, 6);
  // Firefox logs each try to reach the server that the test stopped.
  expect(faults.filter((fault) => !fault.includes("/changes?token="))).toEqual([]);
});
