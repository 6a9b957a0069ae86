import { createHash } from "node:crypto";
import { existsSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import axe from "axe-core";
import { chromium } from "playwright-core";
import { afterAll, beforeAll, expect, inject, onTestFinished } from "vitest";
import { escapement, setFlags } from "./command.js";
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

/** Starts a browser for the tests of one file. */
export function withBrowser() {
  let browser;
  beforeAll(async () => {
    const { executablePath, env } = inject("browser");
    browser = await chromium.launch({ executablePath, env: { ...process.env, ...env }, args: ["--disable-gpu"] });
  });
  afterAll(() => browser?.close());

  /** Opens a page. The test fails if the page reports an error, or asks for anything beyond its own origin and memory. */
  async function visit(url, options = {}) {
    const page = await browser.newPage({ viewport: { width: 1280, height: 900 }, ...options });
    const faults = [];
    page.on("pageerror", ({ message }) => faults.push(message));
    page.on("console", (message) => ["error", "warning"].includes(message.type()) && faults.push(message.text()));
    page.on(
      "request",
      (request) =>
        request.url().startsWith(url.replace(/[^/]*([?#].*)?$/, "")) ||
        request.url().startsWith("data:") ||
        request.url().startsWith("blob:") ||
        faults.push(`asked for ${request.url()}`),
    );
    onTestFinished(async () => {
      await page.context().close();
      expect(faults).toEqual([]);
    });
    await page.goto(url);
    await page.waitForSelector(options.javaScriptEnabled === false ? "h1" : "main:not([data-still]) h1");
    return page;
  }

  /** Opens a notebook's published page. Its slow cells are off, unless `sets` is given in place of the quick ones. */
  function openBuilt(notebook, { sets = quickSets(notebook), ...options } = {}) {
    return visit(pathToFileURL(buildOnce(notebook, sets)).href, options);
  }

  return { visit, openBuilt };
}

export const set = (page, path, value) =>
  page.evaluate(([path, value]) => window.escapement.set(path, value), [path, value]);

export const get = (page, path) => page.evaluate((path) => window.escapement.get(path), path);

/** Starts an assertion on text that a redraw is about to change. */
export const expectText = (page, selector) => expect.poll(() => page.locator(selector).first().innerText());

export const PROSE = "main .prose [data-value='abundance.total']";

export const click = (page, name) => page.getByRole("button", { name, exact: true }).click();

/** Lists the serious and critical faults of accessibility that axe finds. */
export async function seriousFaults(page) {
  await page.evaluate(axe.source);
  // Every rule is still run. Describing the elements that pass would take most of the time.
  const violations = await page.evaluate(
    async () => (await window.axe.run({ resultTypes: ["violations"] })).violations,
  );
  return violations
    .filter(({ impact }) => ["serious", "critical"].includes(impact))
    .map(({ id, nodes }) => [id, nodes[0].html]);
}
