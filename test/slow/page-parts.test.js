import { pathToFileURL } from "node:url";
import { expect, test } from "vitest";
import { click, drop, get, show, withBrowser } from "../support/browser.js";
import { escapement, scratch } from "../support/command.js";
import { FIELD_FILES } from "../support/field-files.js";

const { visit, openBuilt } = withBrowser();

const loadedParts = (page) =>
  page.evaluate(() => performance.getEntriesByType("measure").map(({ name }) => name)).then((names) => names.join());

test("a published report loads no parser of workbooks or code until a file needs it", async () => {
  const page = await openBuilt("notebooks/kenai-1987.md");
  await get(page, "spawners");
  expect(await loadedParts(page)).not.toMatch(/xlsx|acorn|flechette/);
  await drop(page, FIELD_FILES);
  await page.getByLabel('Read "Fork (cm)" of lower.xlsx as').waitFor({ state: "attached" });
  expect(await loadedParts(page)).toContain("xlsx");
});

const OWN_CELLS = `---
simulation: {}
---

\`\`\`js cell sums
({
  byD3: d3.sum(d3.range(5)),
  byArquero: aq.table({ n: [1, 2, 3] }).rollup({ sum: (d) => op.sum(2 * d.n) }).get("sum"),
  byArrow: aq.fromArrow(aq.table({ n: [7] }).toArrowIPC()).get("n"),
})
\`\`\`

\`\`\`js cell bars
Plot.barY([sums.byD3, sums.byArquero]).plot()
\`\`\`
`;

test("a published report's own cells are given the whole of each library", async () => {
  const path = scratch({ "own.md": OWN_CELLS });
  escapement("build", path("own.md"), "-o", path("own.html"), "--trust");
  const page = await visit(pathToFileURL(path("own.html")).href);
  await click(page, "Run its code");
  // By hand: 0 + 1 + 2 + 3 + 4, and 2 (1 + 2 + 3).
  await expect.poll(() => get(page, "sums")).toEqual({ byD3: 10, byArquero: 12, byArrow: 7 });
  await show(page, "bars");
  await expect.poll(() => page.locator('[data-cell="bars"] svg rect').count()).toBe(2);
});
