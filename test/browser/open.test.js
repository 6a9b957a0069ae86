import { rmSync, writeFileSync } from "node:fs";
import { expect, test } from "vitest";
import { expectText, PROSE, set, withBrowser } from "../support/browser.js";
import { scratch, serve } from "../support/command.js";

const { visit } = withBrowser();

const notebook = (assumptions) =>
  `---\ndata: {marks: m.csv, examined: c.csv, recaptures: r.csv}\n${assumptions}\n---\n{{ abundance.total }}\n`;

async function openStudy() {
  const path = scratch({
    "a.md": notebook("title: First"),
    "m.csv": "count\n99\n",
    "c.csv": "count\n99\n",
    "r.csv": "count\n9\n",
  });
  return { path, page: await visit(await serve(path("a.md"))) };
}

test("with no notebook, open lists the bundled studies", async () => {
  const page = await visit(await serve());
  await page.getByRole("link", { name: /Kenai/ }).click();
  await expectText(page, PROSE).toBe("68,974 (SE 7,289)");
});

test("the page follows its tables on disk, through the loss of one, and keeps the reader's edits", async () => {
  const { path, page } = await openStudy();
  await expectText(page, PROSE).toMatch(/^999 /);
  await set(page, "confidence", 0.8);
  rmSync(path("r.csv"));
  await expectText(page, '[data-cell="data"]').toContain("r.csv does not exist");
  writeFileSync(path("r.csv"), "count\n19\n");
  await expectText(page, '[data-cell="abundance"]').toMatch(/499 \(SE \d+\) fish, with an? 80% interval/);
});

test("a notebook saved with a fault shows it, and comes back when mended", async () => {
  const { path, page } = await openStudy();
  writeFileSync(path("a.md"), notebook("titel: Second"));
  await expectText(page, "main").toContain('Did you mean "title"');
  writeFileSync(path("a.md"), notebook("title: Second"));
  await expectText(page, "h1").toBe("Second");
});

test("a change on disk to another key is taken up, and the reader's edit stays", async () => {
  const { path, page } = await openStudy();
  await set(page, "confidence", 0.8);
  writeFileSync(path("a.md"), notebook("title: Second"));
  await expectText(page, "h1").toBe("Second");
  await expect.poll(() => page.locator('[name="confidence"]').inputValue()).toBe("0.8");
});
