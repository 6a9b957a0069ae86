import { readFileSync } from "node:fs";
import { pathToFileURL } from "node:url";
import { unzipSync } from "fflate";
import { expect, test } from "vitest";
import { click, expectText, get, PROSE, set, show, withBrowser } from "../support/browser.js";
import { escapement, scratch, serve, setFlags } from "../support/command.js";
import { CHENA, FEW_DRAWS, KENAI_STRATA } from "../support/notebooks.js";
import { embeddedStudy, NOTEBOOK, OWN_CELLS, privateStudy } from "../support/private-study.js";

const { visit, openBuilt } = withBrowser();

async function downloaded(page, name) {
  const [download] = await Promise.all([
    page.waitForEvent("download"),
    page.getByRole("button", { name }).first().click(),
  ]);
  const path = scratch()(download.suggestedFilename());
  await download.saveAs(path);
  return path;
}

test("a published file reads without scripts, with its figures, equations and resampled results", async () => {
  const page = await openBuilt(CHENA, { sets: FEW_DRAWS, javaScriptEnabled: false });
  expect(await page.locator(PROSE).innerText()).toBe("3,025 (SE 282)");
  expect(await page.locator('[data-cell="bootstrap"] svg.plot rect').count()).toBeGreaterThan(20);
  expect(await page.locator('[data-cell="methods"] math').count()).toBeGreaterThan(3);
  expect(await page.innerText("body")).toMatch(/seed 1\b.*marks-by-site\.csv\s+site, count\s+[0-9a-f]{64}/s);
});

test("a worker draws the numbers that the terminal does, and gives way to a newer edit", async () => {
  const page = await openBuilt(CHENA, { sets: FEW_DRAWS });
  await set(page, "seed", 2);
  await set(page, "seed", 3);
  const inTerminal = JSON.parse(
    escapement("run", CHENA, ...setFlags([...FEW_DRAWS, "seed=3"]), "--get", "bootstrap.darroch.mean").stdout,
  );
  expect(await get(page, "bootstrap.darroch.mean")).toBeCloseTo(inTerminal, 6);
});

test("a link carries the reader's assumptions; one that is not valid, or names a file, changes nothing", async () => {
  const page = await openBuilt(KENAI_STRATA);
  await set(page, "strata.breaks.0", "1987-06-01");
  await click(page, "Changes (1)");
  const other = await visit(await page.getByLabel("A link to this report").inputValue());
  // Conrad (1988).
  await expectText(other, PROSE).toBe("72,652 (SE 19,679)");
  await expectText(other, "header").toContain("This link changes 1 assumption");
  for (const carried of ['{"alpha":"7"}', '{"data.marks":"other.csv"}', '{"body":"x"}']) {
    const refused = await visit(`${page.url()}#set=${encodeURIComponent(carried)}`);
    await expectText(refused, "header").toContain("This link was not followed");
    await expectText(refused, PROSE).toBe("68,974 (SE 7,289)");
  }
});

test("a reader's copy says that it was changed, and verifies", async () => {
  const page = await openBuilt(CHENA, { sets: FEW_DRAWS, deviceScaleFactor: 2 });
  await set(page, "abundance.estimator", "darroch");
  await click(page, "File");
  const copy = await downloaded(page, "Save a copy");
  expect(escapement("verify", copy)).toMatchObject({
    status: 0,
    stderr: "",
    stdout: expect.stringContaining("changed in abundance.estimator"),
  });
  const reopened = await visit(pathToFileURL(copy).href);
  await expectText(reopened, PROSE).toBe("3,172 (SE 575)");
  await expectText(reopened, "aside").toContain("changed from the original");
});

test("a published file gives back a notebook and data that run, and each table and figure", async () => {
  const page = await openBuilt(CHENA);
  await click(page, "File");
  const path = scratch(unzipSync(readFileSync(await downloaded(page, "Notebook and data"))));
  expect(Number(escapement("run", path("chena-1991.md"), "--get", "abundance.total.value").stdout)).toBeCloseTo(
    3025.2,
    1,
  );
  expect(readFileSync(await downloaded(page, /^CSV: Chapman/), "utf8")).toMatch(/Pooled,612,389,78,3025\.20/);
  expect(readFileSync(await downloaded(page, /^SVG: Composition by age/), "utf8")).toMatch(
    /^<svg xmlns(?!.*var\().*Females/s,
  );
  expect(
    readFileSync(await downloaded(page, /^PNG: Composition by age/))
      .subarray(1, 4)
      .toString(),
  ).toBe("PNG");
});

test("an own cell waits for the reader's yes, then follows the results, and can be edited", async () => {
  const path = privateStudy(OWN_CELLS);
  const page = await visit(await serve(path("creek.md")));
  await expectText(page, '[data-cell="share"]').toContain("has not been run");
  await expectText(page, PROSE).toMatch(/^999 /);
  await click(page, "Run its code");
  await expectText(page, ".prose [data-value='share']").toBe("9.1%");
  await show(page, "bars");
  expect(await page.locator('[data-cell="bars"] svg rect').count()).toBe(2);
  await set(page, "include.sex", "F");
  await expectText(page, ".prose [data-value='share']").toBe("10.0%");
  await click(page, "Write");
  await click(page, "Edit: share");
  await page.getByLabel("Text", { exact: true }).fill("```js cell share\nshare + 1\n```");
  await click(page, "Done");
  await expectText(page, '[data-cell="share"]').toContain("share uses share");
});

test("in the report, an own cell's figure is drawn once it is trusted, and follows an edit", async () => {
  const page = await visit(await serve(privateStudy(OWN_CELLS)("creek.md")));
  await click(page, "Report");
  await click(page, "Run its code");
  const figure = page.locator('[data-cell="bars"] svg').first();
  const before = await figure.innerHTML();
  await set(page, "include.sex", "F");
  await expect.poll(() => figure.innerHTML()).not.toBe(before);
});

test("the served page publishes what it shows, in each format", async () => {
  const path = privateStudy();
  const page = await visit(await serve(path("creek.md")));
  await set(page, "abundance.estimator", "bailey");
  await click(page, "Publish");
  const html = await downloaded(page, "Web page");
  await expectText(page, ".panel").toContain("Left out: Crew");
  expect([escapement("verify", html).status, readFileSync(html, "utf8").includes(">990 (SE")]).toEqual([0, true]);
  expect(Object.keys(unzipSync(readFileSync(await downloaded(page, "Word"))))).toContain("word/document.xml");
  expect(Object.keys(unzipSync(readFileSync(await downloaded(page, "Excel"))))).toContain("xl/workbook.xml");
});

test("Publish says what the page will disclose before it is made, and a reader cannot widen where", async () => {
  const path = privateStudy(NOTEBOOK.replace("marks.csv", "{file: OFFICE/m.csv, where: {site: weir}}"), {
    "OFFICE/m.csv": "tag,site\n1,weir\n2,weir\n700,ELSEWHERE\n",
  });
  const page = await visit(await serve(path("creek.md")));
  const marksIn = (html) => atob(embeddedStudy(readFileSync(html, "utf8")).files[0].base64);
  await click(page, "Publish");
  await expectText(page, ".panel").toMatch(/2 rows of m\.csv: tag and site\. The 1 row that you set aside/);
  const html = await downloaded(page, "Web page");
  expect(marksIn(html) + readFileSync(html, "utf8")).not.toMatch(/ELSEWHERE|OFFICE/);
  await page.getByLabel("Embed the 1 row").check();
  await expectText(page, ".panel").toContain("3 rows of m.csv");
  expect(marksIn(await downloaded(page, "Web page"))).toContain("ELSEWHERE");

  const reader = await visit(pathToFileURL(html).href);
  expect(await get(reader, "data.rows.0")).toMatchObject({ read: 3, counted: 2, leftOut: [{ firstRows: [4] }] });
  await set(reader, "data.marks.where", null);
  expect(await get(reader, "abundance.total")).toBe(null);
  await expectText(reader, '[data-cell="tallies"]').toContain("m.csv was published without 1 row");
});
