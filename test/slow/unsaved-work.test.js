import { readFileSync, writeFileSync } from "node:fs";
import { expect, test } from "vitest";
import { click, drop, expectText, get, set, typeProse, withBrowser } from "../support/browser.js";
import { scratch, serve } from "../support/command.js";

const { visit } = withBrowser();

const table = (count, row) => `tag,length\n${Array.from({ length: count }, (_, k) => row(k)).join("\n")}\n`;
const MARKS = table(60, (k) => `${k + 101},${600 + ((37 * k) % 101)}`);
/** A table of this many fish, of which the first 20 have tags. */
const examined = (count) => table(count, (k) => `${k < 20 ? k + 101 : ""},${600 + ((37 * k) % 101)}`);
const FILES = { "marks.csv": MARKS, "examined.csv": examined(80) };
const NOTEBOOK = "---\ndata: {marks: marks.csv, examined: examined.csv}\n---\nFirst words.\n\n::: chapman\n";

/** Does something that draws a question, gives the answer, and resolves to the question. */
async function answering(page, isAccepted, act) {
  const asked = page.waitForEvent("dialog").then(async (dialog) => {
    await (isAccepted ? dialog.accept() : dialog.dismiss());
    return dialog.message();
  });
  await act();
  return asked;
}

const wouldWarn = (page) => page.evaluate(() => !dispatchEvent(new Event("beforeunload", { cancelable: true })));
const alpha = (page) => page.locator('[name="alpha"]').inputValue();
const expectExamined = (page) => expect.poll(() => get(page, "tallies.examined"));
const openText = (page) => page.getByLabel("Text", { exact: true });

async function dropAndRead(page, files) {
  await drop(page, files);
  await expectText(page, "dialog").toContain("Ready.");
  await click(page, "Read the report");
}

test("a corrected file keeps assumptions and open text, even with a fault; other files ask first", async () => {
  const path = scratch(FILES);
  const page = await visit(await serve(path("marks.csv"), path("examined.csv")));
  await expectExamined(page).toBe(80);
  expect(await wouldWarn(page)).toBe(false);
  await set(page, "alpha", 0.2);
  await typeProse(page, "Unfinished. ");
  await dropAndRead(page, { "examined.csv": examined(90) });
  await expectExamined(page).toBe(90);
  await expectText(page, "main").toContain("Unfinished.");

  await typeProse(page, "{{ abundence }} ");
  await dropAndRead(page, { "examined.csv": examined(100) });
  await expectExamined(page).toBe(100);
  expect(await openText(page).inputValue()).toContain("{{ abundence }} Unfinished.");

  const others = { "m (1).csv": MARKS, "c (1).csv": examined(70) };
  expect(await answering(page, false, () => dropAndRead(page, others))).toContain("unsaved text and assumptions");
  expect([await alpha(page), await get(page, "tallies.examined")]).toEqual(["0.2", 100]);
  await answering(page, true, () => click(page, "Read the report"));
  await expectExamined(page).toBe(70);
  expect(await wouldWarn(page)).toBe(false);
});

test("answers and choices are guarded from the first, through Remove file and Escape, until they are saved", async () => {
  const page = await visit(await serve());
  await drop(page, { "scales.csv": "sex,age\nF,13\nM,12\n" });
  await expectText(page, "dialog").toContain("to answer");
  expect(await wouldWarn(page)).toBe(false);
  await page.getByLabel("European").click();
  expect(await wouldWarn(page)).toBe(true);
  expect(await answering(page, false, () => click(page, "Remove file of scales.csv"))).toContain("unsaved answers");
  await click(page, "Read the report");
  await click(page, "Files");
  await page.getByLabel('Read "sex" of scales.csv as').selectOption("");
  expect(await answering(page, false, () => page.keyboard.press("Escape"))).toContain("roles and columns");
  expect(await page.getByLabel('Read "sex" of scales.csv as').inputValue()).toBe("");
  await answering(page, true, () => click(page, "Close"));
  expect(await wouldWarn(page)).toBe(true);
  await Promise.all([page.waitForEvent("download"), click(page, "Save notebook")]);
  expect(await wouldWarn(page)).toBe(false);
});

test("a dropped notebook asks about open text, and then takes a corrected table with its edits kept", async () => {
  const page = await visit(await serve(scratch({ ...FILES, "a.md": NOTEBOOK })("a.md")));
  await typeProse(page, "Unfinished. ");
  const dropNotebook = () => drop(page, { ...FILES, "b.md": NOTEBOOK.replace("First", "Other") });
  expect(await answering(page, false, dropNotebook)).toContain("unsaved text");
  await click(page, "Close");
  expect(await openText(page).inputValue()).toContain("Unfinished.");
  await answering(page, true, dropNotebook);
  await expectText(page, ".bar-title").toBe("b");
  await click(page, "Report");
  await expectText(page, "main").toContain("Other words.");
  await set(page, "alpha", 0.2);
  await drop(page, { "examined.csv": examined(90) });
  await expectExamined(page).toBe(90);
  expect([await alpha(page), await wouldWarn(page)]).toEqual(["0.2", true]);
});

test("unsaved text survives a reload, and is not saved unasked over text that changed on disk", async () => {
  const path = scratch({ ...FILES, "a.md": NOTEBOOK });
  const page = await visit(await serve(path("a.md")));
  await set(page, "alpha", 0.2);
  await typeProse(page, "Unfinished. ");
  await answering(page, true, () => page.reload());
  expect([await openText(page).inputValue(), await alpha(page)]).toEqual(["Unfinished. First words.", "0.2"]);
  await click(page, "Done");
  const theirs = NOTEBOOK.replace("First", "Their");
  writeFileSync(path("a.md"), theirs);
  await expectText(page, "header").toContain("changed on disk");
  await answering(page, true, () => page.reload());
  await expectText(page, "main").toContain("Unfinished. First words.");
  await click(page, "Save");
  await expectText(page, "header").toContain("Which should a.md be?");
  expect(readFileSync(path("a.md"), "utf8")).toBe(theirs);
  await click(page, "The one on disk");
  await expectText(page, "main").toContain("Their words.");
  expect(await wouldWarn(page)).toBe(false);
});
