import { readFileSync } from "node:fs";
import { read, write } from "@e965/xlsx";
import { expect, test } from "vitest";
import { click, drop, expectText, get, set, typeProse, withBrowser } from "../support/browser.js";
import { escapement, scratch, serve, startServer } from "../support/command.js";
import { privateStudy } from "../support/private-study.js";

const { visit, newWindow } = withBrowser();

const table = (count, row) => `tag,length\n${Array.from({ length: count }, (_, k) => row(k)).join("\n")}\n`;
const MARKS = table(50, (k) => `${k + 301},${600 + ((37 * k) % 101)}`);
/** A table of this many fish, of which the first 20 have tags. */
const examined = (count) => table(count, (k) => `${k < 20 ? k + 301 : ""},${600 + ((37 * k) % 101)}`);
const FILES = { "marks.csv": MARKS, "examined.csv": examined(70) };
const NOTEBOOK = "---\ndata: {marks: marks.csv, examined: examined.csv}\n---\nFirst words.\n\n::: chapman\n";

const expectExamined = (page) => expect.poll(() => get(page, "tallies.examined"));
const expectTables = (page) => expect.poll(() => page.locator("dialog h3").allTextContents());

/** Presses Escape, declines the question that follows, and resolves to it. */
async function questionOnEscape(page) {
  const asked = page.waitForEvent("dialog").then((dialog) => dialog.dismiss().then(() => dialog.message()));
  await page.keyboard.press("Escape");
  return asked;
}

async function openFiles() {
  const path = scratch(FILES);
  const page = await visit(await serve(path("marks.csv"), path("examined.csv")));
  await expectExamined(page).toBe(70);
  return page;
}

test("Reset leaves the text, and a corrected file is named, in any letter case, and is not lost unasked", async () => {
  const page = await openFiles();
  await set(page, "alpha", 0.2);
  await typeProse(page, "My own words. ");
  await click(page, "Done");
  await click(page, "Reset");
  await expect.poll(() => page.locator('[name="alpha"]').inputValue()).not.toBe("0.2");
  await drop(page, { "Examined.CSV": examined(85) });
  await expectText(page, "dialog").toContain("The Examined.CSV that you dropped replaces the earlier examined.csv.");
  expect(await questionOnEscape(page)).toContain("replacement of examined.csv");
  await click(page, "Read the report");
  await expectExamined(page).toBe(85);
  await expectText(page, "main").toContain("My own words.");
  await click(page, "Files");
  await expectText(page, "dialog").not.toContain("replaces");
});

test("one more file starts a new study or joins the open one, and closing names the answers at stake", async () => {
  const page = await openFiles();
  await set(page, "alpha", 0.2);
  await drop(page, { "scales.csv": "sex,age\nF,13\nM,12\n" });
  await expectText(page, "dialog").toContain("starts a new study");
  await page.getByLabel("European").click();
  expect(await questionOnEscape(page)).toMatch(/answers \(ages as european in scales\.csv\)/i);
  await click(page, "Add to the open study instead");
  await expectTables(page).toEqual(["marks.csv", "examined.csv", "scales.csv"]);
  await click(page, "Start a new study instead");
  await expectTables(page).toEqual(["scales.csv"]);
  await click(page, "Add to the open study instead");
  await click(page, "Read the report");
  await expect.poll(async () => (await get(page, "data.rows")).length).toBe(3);
  expect(await page.locator('[name="alpha"]').inputValue()).toBe("0.2");
});

test("a notebook on disk says where to correct its tables, and its own reports are left out by name", async () => {
  const path = scratch({ ...FILES, "a.md": NOTEBOOK });
  const page = await visit(await serve(path("a.md")));
  await drop(page, { "EXAMINED.csv": examined(85) });
  await expectText(page, "dialog").toMatch(/To correct examined\.csv in a\.md.*replace the file on disk/);
  await click(page, "Close");

  for (const name of ["r.html", "r.xlsx"]) escapement("build", path("a.md"), "-o", path(name));
  const workbook = readFileSync(path("r.xlsx"));
  const reports = {
    "r.html": readFileSync(path("r.html")).subarray(0, 20_000),
    "r.xlsx": workbook,
    "resaved.xlsx": write(read(workbook), { type: "buffer" }),
  };
  await drop(page, { ...reports, "marks.csv": MARKS });
  await expectTables(page).toEqual(["marks.csv"]);
  for (const name of Object.keys(reports)) await expectText(page, "dialog").toContain(`${name} is left out, since`);
  await expectText(page, "dialog").toContain("Notebook and data");
  await click(page, "Close");
  await drop(page, { ...reports, "b.md": NOTEBOOK, "MARKS.csv": MARKS, "examined.csv": examined(90) });
  await expectExamined(page).toBe(90);
});

test("Publish cautions before any download, and is turned off once the server has stopped", async () => {
  const { url, server } = await startServer([privateStudy()("creek.md")]);
  const page = await (await newWindow())(url);
  await set(page, "include.sex", "F");
  await click(page, "Publish");
  await expectText(page, ".panel").toMatch(/49 fish of marks\.csv.*can quote the crews' remarks/s);
  server.kill();
  await expectText(page, ".panel").toContain("Nothing can be published now");
  await expectText(page, ".panel").not.toContain("will disclose");
  expect(await page.locator('.panel button[aria-disabled="true"]').count()).toBe(3);
});
