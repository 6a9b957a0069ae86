import { createHash } from "node:crypto";
import { existsSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import axe from "axe-core";
import { chromium } from "playwright-core";
import { afterAll, beforeAll, expect, inject, onTestFinished } from "vitest";
import { escapement, serve, setFlags } from "./command.js";
import { quickSets } from "./notebooks.js";

/** Publishes a notebook as a web page, once for all the tests of a run. */
function buildOnce(notebook, sets) {
  const name = createHash("sha256")
    .update(JSON.stringify([notebook, sets]))
    .digest("hex");
  const output = join(inject("builtPages"), `${name}.html`);
  if (!existsSync(output)) {
    const { stderr } = escapement("build", notebook, "-o", output, ...setFlags(sets));
    if (!existsSync(output)) throw new Error(`${notebook} was not built. ${stderr}`);
  }
  return output;
}

const VIEWPORT = { width: 1280, height: 900 };

// The title of a live report, in either view, or of a page that has none.
const LIVE = ".workbench h1:visible, body > main:not([data-still]) h1";

/** Collects a page's errors and warnings, and its requests for anything beyond the folder of `url` and memory. */
function watchFaults(page, url) {
  const faults = [];
  const allowed = [url.replace(/[^/]*([?#].*)?$/, ""), "data:", "blob:"];
  page.on("pageerror", ({ message }) => faults.push(message));
  page.on("console", (message) => ["error", "warning"].includes(message.type()) && faults.push(message.text()));
  page.on("request", (request) => {
    if (!allowed.some((start) => request.url().startsWith(start))) faults.push(`asked for ${request.url()}`);
  });
  return faults;
}

/** Leaves a tab blank and as a new one would be. */
async function clearTab(page) {
  page.removeAllListeners();
  // A served page stores its edits as it is left.
  await page.evaluate(() => addEventListener("pagehide", () => sessionStorage.clear()));
  await page.mouse.move(0, 0);
  await page.goto("about:blank");
  await page.emulateMedia({ media: null, colorScheme: "light" });
  await page.setViewportSize(VIEWPORT);
}

/** Starts a browser for the tests of one file. */
export function withBrowser() {
  let browser;
  // A tab that has run the page's script loads it faster again, so a test that passes leaves its tabs to the next.
  const spareTabs = [];
  beforeAll(async () => {
    const { executablePath, env } = inject("browser");
    browser = await chromium.launch({ executablePath, env: { ...process.env, ...env }, args: ["--disable-gpu"] });
  });
  afterAll(() => browser?.close());

  /** Animations end at once in a new tab, since drawing the fade of each changed number is a fifth of a test's work. */
  async function newTab(options) {
    const page = await browser.newPage({ viewport: VIEWPORT, ...options });
    const session = await page.context().newCDPSession(page);
    await session.send("Animation.setPlaybackRate", { playbackRate: 1000 });
    return page;
  }

  /** Opens a page, and fails the test if the page has any fault. `options` are those of Playwright's `newPage`. */
  async function visit(url, options = {}) {
    const isPlain = Object.keys(options).length === 0;
    const page = (isPlain && spareTabs.pop()) || (await newTab(options));
    const faults = watchFaults(page, url);
    onTestFinished(async ({ task }) => {
      if (isPlain && task.result.state === "pass") {
        await clearTab(page);
        spareTabs.push(page);
      } else await page.context().close();
      expect(faults).toEqual([]);
    });
    await page.goto(url);
    await page.waitForSelector(options.javaScriptEnabled === false ? "h1" : LIVE);
    return page;
  }

  /** Opens a notebook's published page. Its slow cells are off, unless `sets` is given in place of the quick ones. */
  function openBuilt(notebook, { sets = quickSets(notebook), ...options } = {}) {
    return visit(pathToFileURL(buildOnce(notebook, sets)).href, options);
  }

  /** Opens a notebook through `escapement open`, which is cheaper than publishing a page that few tests share. */
  async function openServed(notebook, sets = quickSets(notebook)) {
    return visit(await serve(notebook, ...setFlags(sets)));
  }

  /** Opens a window whose tabs share their connections. Their consoles are not watched, since a lost server is logged. */
  async function newWindow() {
    const context = await browser.newContext({ viewport: VIEWPORT });
    onTestFinished(() => context.close());
    return async (url) => {
      const page = await context.newPage();
      await page.goto(url);
      await page.waitForSelector(LIVE);
      return page;
    };
  }

  return { visit, openBuilt, openServed, newWindow };
}

export const set = (page, path, value) =>
  page.evaluate(([path, value]) => window.escapement.set(path, value), [path, value]);

export const get = (page, path) => page.evaluate((path) => window.escapement.get(path), path);

export const show = (page, cell) => page.evaluate((cell) => window.escapement.show(cell), cell);

/** Starts an assertion on text that a redraw is about to change. */
export const expectText = (page, selector) => expect.poll(() => page.locator(selector).first().innerText());

export const PROSE = "main .prose [data-value='abundance.total']";

export const click = (page, name) => page.getByRole("button", { name, exact: true }).click();

/** Finds a control by its hook, and opens any folds around it. */
export async function control(page, selector) {
  const found = page.locator(selector).first();
  await found.evaluate((element) => {
    for (let fold = element.closest("details"); fold; fold = fold.parentElement.closest("details")) fold.open = true;
  });
  return found;
}

/** Opens every fold of sections and settings, and gives the page. */
export async function unfolded(page) {
  await page.locator("details.fold").evaluateAll((folds) => {
    for (const fold of folds) fold.open = true;
  });
  return page;
}

/** Has the page draw at once what it would draw when idle, as it does for a printout. */
export const drawAll = (page) =>
  page.evaluate(() => {
    for (const type of ["beforeprint", "afterprint"]) dispatchEvent(new Event(type));
  });

/** Lists the serious and critical faults of accessibility that axe finds. */
export async function seriousFaults(page, within = "html") {
  await page.evaluate(axe.source);
  // Every rule is still run. Describing the elements that pass would take most of the time.
  const violations = await page.evaluate(
    async (within) => (await window.axe.run(within, { resultTypes: ["violations"] })).violations,
    within,
  );
  return violations
    .filter(({ impact }) => ["serious", "critical"].includes(impact))
    .map(({ id, nodes }) => [id, nodes[0].html]);
}

/** Opens the first text of the report for editing, and types at its start. */
export async function typeProse(page, text) {
  await click(page, "Write");
  await page.getByRole("button", { name: "Edit: this text" }).first().click();
  await page.getByLabel("Text", { exact: true }).press("Control+Home");
  await page.keyboard.type(text);
}

/** Drops files, each given as text or bytes, on the page. */
export async function drop(page, files) {
  const sent = Object.entries(files).map(([name, content]) => [name, [...Buffer.from(content)]]);
  const dataTransfer = await page.evaluateHandle((sent) => {
    const transfer = new DataTransfer();
    for (const [name, bytes] of sent) transfer.items.add(new File([Uint8Array.from(bytes)], name));
    return transfer;
  }, sent);
  await page.dispatchEvent("body", "drop", { dataTransfer });
}
