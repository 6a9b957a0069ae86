import { chmodSync, readdirSync, readFileSync, statSync, writeFileSync } from "node:fs";
import { request } from "node:http";
import { expect, test } from "vitest";
import { click, expectText, PROSE, set, typeProse, withBrowser } from "../support/browser.js";
import { serve } from "../support/command.js";
import { NOTEBOOK, privateStudy } from "../support/private-study.js";

const { visit } = withBrowser();

async function openCreek(notebook = NOTEBOOK) {
  const path = privateStudy(notebook);
  const url = await serve(path("creek.md"));
  return { path, url, page: await visit(url), onDisk: (name = "creek.md") => readFileSync(path(name), "utf8") };
}

test("prose and an assumption are edited, saved and there on reopening; no other byte changes", async () => {
  const windows = (text) => `\uFEFF${text.replaceAll("\n", "\r\n")}`;
  const { path, url, page, onDisk } = await openCreek(windows(NOTEBOOK));
  chmodSync(path("creek.md"), 0o640);
  const { mode } = statSync(path("creek.md"));
  await set(page, "alpha", 0.1);
  await typeProse(page, "With $R$ = ");
  await page.getByLabel("Find a result").fill("tallies.recaptured");
  await page.getByRole("button", { name: "tallies.recaptured 9" }).click();
  await page.keyboard.type(": ");
  await expectText(page, ".preview").toMatch(/= 9: An estimated 999/);
  expect(await page.locator(".preview math").count()).toBe(1);
  await page.keyboard.press("Control+s");
  await expect
    .poll(onDisk)
    .toBe(windows(NOTEBOOK.replace("0.950\n---\n", "0.950\nalpha: 0.1\n---\nWith $R$ = {{ tallies.recaptured }}: ")));
  expect([statSync(path("creek.md")).mode, readdirSync(path(".")).length]).toEqual([mode, 3]);
  const again = await visit(url);
  await click(again, "Report");
  await expectText(again, "main").toContain("= 9: An estimated 999");
  expect(await again.locator('[name="alpha"]').inputValue()).toBe("0.1");
});

test("sections are moved with their headings, hidden and added, and each is one step to undo", async () => {
  const { page, onDisk } = await openCreek();
  const order = () => page.locator("[data-cell]").evaluateAll((all) => all.map(({ dataset }) => dataset.cell).join());
  await click(page, "Write");
  await click(page, "Move down: Unstratified estimate");
  await expect.poll(order).toBe("tallies,chapman,data");
  await click(page, "Hide: Data");
  await page.getByLabel("Add below Unstratified estimate").selectOption("methods");
  await expect.poll(order).toBe("tallies,chapman,methods");
  await click(page, "Save");
  await expect
    .poll(onDisk)
    .toContain("## Counts\n\n::: tallies\n\n## Estimate\n\n::: chapman\n\n::: methods\n\n::: data hidden\n");
  await click(page, "Undo");
  await expect.poll(order).toBe("tallies,chapman");
});

test("text with a fault is not taken, and leaving with unsaved text warns", async () => {
  const { page } = await openCreek();
  await typeProse(page, "{{ abundence.total }} ");
  await click(page, "Done");
  await expectText(page, ".text-editor .problem").toContain('Did you mean "abundance"');
  const warned = page.waitForEvent("dialog");
  await page.evaluate(() => void setTimeout(() => location.reload()));
  const dialog = await warned;
  expect(dialog.type()).toBe("beforeunload");
  await dialog.dismiss();
});

test.each([
  ["Mine", "0.8"],
  ["The one on disk", "0.9"],
])("a save that conflicts keeps both versions and asks; the answer %s stands", async (answer, kept) => {
  const { path, page, onDisk } = await openCreek();
  const [mine, theirs] = ["0.8", "0.9"].map((level) => NOTEBOOK.replace("0.950", level));
  await set(page, "confidence", 0.8);
  writeFileSync(path("creek.md"), theirs);
  await expectText(page, "header").toContain("changed on disk, and you have edits");
  await click(page, "Save");
  await expectText(page, "header").toContain("Which should creek.md be?");
  expect([onDisk(), onDisk("creek.mine-1.md")]).toEqual([theirs, mine]);
  await click(page, answer);
  await expect.poll(onDisk).toBe(answer === "Mine" ? mine : theirs);
  await expect.poll(() => page.locator('[name="confidence"]').inputValue()).toBe(kept);
  if (answer === "Mine") expect(onDisk("creek.theirs-1.md")).toBe(theirs);
});

test("an edit made while a conflict is in question is not given up unasked", async () => {
  const { path, page } = await openCreek();
  await set(page, "confidence", 0.8);
  writeFileSync(path("creek.md"), NOTEBOOK.replace("0.950", "0.9"));
  await expectText(page, "header").toContain("changed on disk, and you have edits");
  await click(page, "Save");
  await expectText(page, "header").toContain("Which should creek.md be?");
  await typeProse(page, "Later words. ");
  await click(page, "Done");
  const asked = new Promise((resolve) => page.once("dialog", (dialog) => dialog.dismiss().then(() => resolve(dialog))));
  await click(page, "The one on disk");
  expect((await asked).message()).toContain("edits that creek.mine-1.md does not have");
  await expectText(page, "main").toContain("Later words.");
});

test("changes are kept as a scenario, beside the report's own numbers", async () => {
  const { page } = await openCreek();
  await set(page, "abundance.estimator", "bailey");
  await click(page, "Changes (1)");
  // Bailey's 99 × 100 / 10.
  await expectText(page, ".panel").toMatch(/Abundance\s+999 \(\d+\)\s+990 \(\d+\)\s+−0\.9/);
  await page.getByLabel("A name for these changes").fill("With replacement");
  await click(page, "Keep as a scenario");
  await click(page, "Report");
  await expectText(page, '[data-cell="scenarios"]').toMatch(/Abundance\s+999\s+990/);
  await expectText(page, PROSE).toMatch(/^999 /);
});

test("the server refuses a call without its token, from another host or origin, or for another file", async () => {
  const { url, page, onDisk } = await openCreek();
  const { origin, search, port } = new URL(url);
  const status = (path, headers = {}, body) =>
    new Promise((resolve) =>
      request(origin, { path, headers, method: body ? "POST" : "GET" }, (reply) =>
        resolve(reply.resume().statusCode),
      ).end(body && JSON.stringify(body)),
    );
  const save = { base: NOTEBOOK, source: `${NOTEBOOK}More.\n` };
  const refusals = await Promise.all([
    status("/"),
    status("/?token=wrong"),
    status("/changes"),
    status(`/${search}`, { host: `example.test:${port}` }),
    status(`/${search}`, { origin: "http://example.test" }),
    status("/save", { origin }, save),
    status(`/save${search}`, {}, save),
    status(`/save${search}`, { origin: "null" }, save),
    status(`/marks.csv${search}`),
    status(`/../creek.md${search}`),
    status(`/save${search}`, { origin }, { ...save, path: "other.md" }),
    status(`/save${search}`, { origin }, { ...save, source: NOTEBOOK.replace("marks.csv", "../other.csv") }),
  ]);
  expect(refusals).toEqual([403, 403, 403, 403, 403, 403, 403, 403, 404, 404, 400, 400]);
  expect(onDisk()).toBe(NOTEBOOK);
  const bare = await page.context().browser().newPage();
  await bare.goto(origin);
  expect(await bare.innerText("body")).toContain("lacks the right token");
  await bare.close();
});
