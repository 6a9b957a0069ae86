import { existsSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { pathToFileURL } from "node:url";
import { afterAll, beforeAll, expect, test } from "vitest";
import { isIntactPage } from "../../src/cli/digest.js";
import { withBrowser } from "../support/browser.js";
import { escapement } from "../support/command.js";
import { takeLesson } from "../support/lessons.js";
import { LESSONS } from "../support/notebooks.js";

const { visit } = withBrowser();
const folder = mkdtempSync(join(tmpdir(), "escapement-"));

beforeAll(() => {
  writeFileSync(join(folder, "index.html"), "mine");
  escapement("lessons", "-o", folder);
}, 600_000);
afterAll(() => rmSync(folder, { recursive: true, force: true }));

test("a page that was there is kept, and the index can be told for ours", () => {
  const read = (name) => readFileSync(join(folder, name), "utf8");
  expect([read("index.replaced-1.html"), isIntactPage(read("index.html"))]).toEqual(["mine", true]);
});

test("every link of the workshop leads to a file in its folder", () => {
  const pages = readdirSync(folder, { recursive: true }).filter((name) => name.endsWith(".html"));
  const links = pages.flatMap((name) =>
    [...readFileSync(join(folder, name), "utf8").matchAll(/<a href="([^"#]+)"/g)].map(([, href]) =>
      join(folder, dirname(name), href),
    ),
  );
  expect([links.length > 30, links.filter((path) => !existsSync(path))]).toEqual([true, []]);
});

test.each(LESSONS.map((_, index) => index + 1))(
  "lesson %d is predicted, tried, explained and solved",
  async (number) => {
    const page = await visit(pathToFileURL(join(folder, "index.html")).href);
    await page.getByRole("link", { name: `Lesson ${number}.` }).click();
    await takeLesson(page, number);
  },
);
