import { readdirSync, readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { notebookFile } from "../../src/cli/server/notebook-file.js";
import { scratch } from "../support/command.js";

const notebook = (more = "") => `---\ndata: {samples: s.csv${more}}\n---\n`;
const COUNTS = "year,count\n2024,50\n";

function save(path, name, sent = name) {
  const tables = [{ path: sent, base64: btoa(COUNTS) }];
  return notebookFile(path("study/a.md"), []).save({
    base: notebook(),
    source: notebook(`, surveys: ${name}`),
    tables,
  });
}

const folder = (more) => scratch({ "study/a.md": notebook(), "study/s.csv": "sex\nF\n", ...more });

test("a table that is already beside the notebook is used, and another file of its name stops the save", async () => {
  const path = folder({ "study/same.csv": COUNTS, "study/other.csv": "Other." });
  expect(await save(path, "other.csv")).toEqual({ taken: ["other.csv"] });
  expect(["a.md", "other.csv"].map((name) => readFileSync(path(`study/${name}`), "utf8"))).toEqual([
    notebook(),
    "Other.",
  ]);
  expect(await save(path, "same.csv")).toEqual({});
});

test("nothing is written in another folder, under a name that is no table's, or that the notebook does not name", async () => {
  const path = folder();
  await expect(save(path, "../counts.csv")).rejects.toThrow(/no name for a table/);
  await expect(save(path, "counts.js")).rejects.toThrow(/no name for a table/);
  await expect(save(path, "counts.csv", "unnamed.csv")).rejects.toThrow(/not one of this notebook's tables/);
  expect([readdirSync(path(".")), readdirSync(path("study"))]).toEqual([["study"], ["a.md", "s.csv"]]);
});
