import { statSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { chromium } from "playwright-core";
import { findBrowser } from "../support/find-browser.js";
import { costOfCommand, folder, medianOf, studyOf } from "./support.js";

const EDITS = 120;

async function withReport(root, notebook, measure) {
  const output = join(folder, "report.html");
  costOfCommand(root, "build", notebook, "-o", output);
  const { executablePath, env } = await findBrowser();
  const browser = await chromium.launch({ executablePath, env: { ...process.env, ...env }, args: ["--disable-gpu"] });
  const open = async () => {
    const page = await browser.newPage({ viewport: { width: 1440, height: 900 } });
    await page.goto(pathToFileURL(output).href);
    const live = await page.evaluate(() => window.escapement.get("data").then(() => performance.now()));
    await page.waitForFunction(() => !document.querySelector('[data-status="pending"]'), null, { timeout: 120_000 });
    return { page, live };
  };
  return measure(open).finally(() => browser.close());
}

/** Each edit waits for the last to be drawn. The time for one is set against an idle frame of the same page. */
function framesAnEdit(root, notebook, { cell, control }, path, values, most) {
  return withReport(root, notebook, async (open) => {
    const { page } = await open();
    // An earlier release has no steps to show.
    await page.evaluate((cell) => window.escapement.show?.(cell), cell);
    await page
      .locator(control)
      .first()
      .evaluate((held) => {
        held.scrollIntoView({ block: "show" in window.escapement ? "nearest" : "center" });
        held.focus();
      });
    const drag = async ({ path, values, edits }) => {
      const frame = () => new Promise(requestAnimationFrame);
      const timed = async (step) => {
        await frame();
        const start = performance.now();
        for (let edit = 0; edit < edits; edit++) await step(edit);
        await frame();
        return (performance.now() - start) / edits;
      };
      // What the last drag put off must not be counted among the idle frames.
      await window.escapement.get("uncertainty");
      await new Promise((resolve) => setTimeout(resolve, 2500));
      const idle = await timed(frame);
      return (await timed((edit) => window.escapement.set(path, values[edit % values.length]))) / idle;
    };
    return [
      { value: await medianOf(3, () => page.evaluate(drag, { path, values, edits: EDITS })), most, unit: "frames" },
    ];
  });
}

/** A report is live once it has computed, and answers `get`. */
export const timeToLive = (root, name) =>
  withReport(root, `notebooks/${name}.md`, (open) => medianOf(3, async () => (await open()).live));

const sweep = (count, valueAt) =>
  Array.from({ length: 2 * count - 2 }, (_, step) => valueAt(step < count ? step : 2 * count - 2 - step));

const BOUNDARY = { cell: "matrix", control: '[data-assumption="strata.breaks.1"]' };

/** Each row measures the page of the checkout at `root`. */
export const PAGE_ROWS = {
  "Dragging a Kenai boundary": (root) =>
    framesAnEdit(
      root,
      "notebooks/kenai-1987.md",
      BOUNDARY,
      "strata.breaks.1",
      sweep(12, (step) => `1987-06-${12 + step}`),
      1.1,
    ),
  "Dragging a selectivity slider": (root) =>
    framesAnEdit(
      root,
      "notebooks/simulated-gears.md",
      { cell: "selectivity", control: '[name="selectivity.pearson.sigma"]' },
      "selectivity.adjust.sigma",
      sweep(20, (step) => 0.8 + step / 100),
      1.1,
    ),
  "Dragging a boundary among 60,000 single fish": (root) =>
    framesAnEdit(
      root,
      studyOf(60_000),
      BOUNDARY,
      "strata.breaks.1",
      sweep(9, (step) => `2024-07-0${1 + step}`),
      1.25,
    ),
  "Published Chena and Kenai, from opening to live": async (root) => {
    const timeOf = (name) => timeToLive(root, name);
    return [await timeOf("chena-1991"), await timeOf("kenai-1987")].map((value) => ({ value, most: 1000, unit: "ms" }));
  },
  "The largest published file"(root) {
    const output = join(folder, "report.html");
    const sizes = ["yukon-border-2018", "kenai-1987", "chickamin-2005", "simulated-gears"].map((name) => {
      costOfCommand(root, "build", `notebooks/${name}.md`, "-o", output);
      return statSync(output).size / 1e6;
    });
    return [{ value: Math.max(...sizes), most: 2, unit: "MB" }];
  },
  "The chum bootstrap in the page, and the longest task meanwhile": (root) =>
    withReport(root, "notebooks/yukon-chum-1997.md", async (open) => {
      const { page } = await open();
      await page.locator("#section-bootstrap").scrollIntoViewIfNeeded();
      const resample = async (draws) => {
        // The longest gap between two turns of the event loop, since a browser reports no task under 50 ms.
        let [last, longest] = [performance.now(), 0];
        const start = last;
        const timer = setInterval(() => {
          longest = Math.max(longest, performance.now() - last);
          last = performance.now();
        });
        await window.escapement.set("bootstrap", { draws });
        await window.escapement.get("bootstrap.draws");
        const time = performance.now() - start;
        await new Promise((resolve) => setTimeout(resolve, 100));
        clearInterval(timer);
        return { time, longest };
      };
      const runs = [];
      for (const draws of [10_001, 10_002, 10_003]) runs.push(await page.evaluate(resample, draws));
      const middle = (key) => runs.map((run) => run[key]).sort((a, b) => a - b)[1];
      return [
        { value: middle("time"), most: 1000, unit: "ms" },
        { value: middle("longest"), most: 50, unit: "ms" },
      ];
    }),
};
