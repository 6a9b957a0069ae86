import { expect, test } from "vitest";
import { set, withBrowser } from "../support/browser.js";
import { scratch } from "../support/command.js";
import { CHENA, KENAI } from "../support/notebooks.js";

const { openBuilt } = withBrowser();

test("on a phone, the tables that scroll say so, and no others", async () => {
  const page = await openBuilt(CHENA, { viewport: { width: 360, height: 800 } });
  const states = () =>
    page.locator(".table").evaluateAll((tables) =>
      tables.map((table) => {
        const { scrollWidth, clientWidth } = table.querySelector(".scroller");
        const hint = getComputedStyle(table.querySelector(".caption"), "::after").content;
        return `${scrollWidth > clientWidth ? "scrolls" : "fits"}, ${hint.includes("Scroll") ? "hint" : "no hint"}`;
      }),
    );
  await expect.poll(async () => new Set(await states())).toEqual(new Set(["fits, no hint", "scrolls, hint"]));
});

test("the sections that should have a figure do, and tables and figures are numbered in order", async () => {
  const page = await openBuilt(CHENA);
  const illustrated = await page
    .locator("[data-cell]:has(svg.plot)")
    .evaluateAll((sections) => sections.map(({ dataset }) => dataset.cell));
  expect(illustrated).toEqual(["matrix", "abundance", "composition", "eggs", "aerial"]);
  expect(await page.locator("figcaption b").allInnerTexts()).toEqual(
    [1, 2, 3, 4, 5, 6].map((number) => `Figure ${number}.`),
  );
});

test("a printout drops the controls, and lists what the reader changed", async () => {
  const page = await openBuilt(KENAI);
  await set(page, "alpha", 0.01);
  await page.emulateMedia({ media: "print" });
  expect(await page.locator("button:visible, input:visible, select:visible").count()).toBe(0);
  expect(await page.locator("main").innerText()).toMatch(
    /differ from the notebook.*Significance level\s+not set\s+0\.01/s,
  );
});

test("markup in a title, a table, a reason or the prose stays text", async () => {
  const markup = "</script><!--<img src=x onerror=alert(1)>";
  const tally = `site,count\n${markup},100\nB,100\n`;
  const path = scratch({
    "a.md": `---\ntitle: "${markup}"\ndata: {marks: a.csv, examined: a.csv, recaptures: r.csv}\nstrata: {by: site}
abundance: {estimator: darroch, reason: "${markup}"}\n---\n${markup} [link](javascript:alert(1)) ![picture](x.png) {{ matrix.strata.release }}`,
    "a.csv": tally,
    "r.csv": `release_site,site,count\n${markup},${markup},10\nB,B,10\n`,
  });
  const page = await openBuilt(path("a.md"));
  expect([await page.title(), await page.locator("h1").innerText()]).toEqual([markup, markup]);
  for (const cell of ["matrix", "abundance"])
    expect(await page.locator(`[data-cell="${cell}"]`).innerText()).toContain(markup);
  expect(await page.locator('img, a[href^="javascript"]').count()).toBe(0);
});
