import { readFileSync } from "node:fs";
import { read, utils } from "@e965/xlsx";
import { strFromU8, unzipSync } from "fflate";
import { expect, test } from "vitest";
import { escapement, scratch } from "../support/command.js";

const NOTEBOOK = String.raw`---
title: "Odd \uFFFF \uD83D \x01 creek"
data: {marks: PRIVATE/a/fish.csv, examined: PRIVATE/b/fish.csv}
strata: {by: site}
seed: 20240
abundance: {estimator: chapman}
---
Some TeX, $\text{a${"\uFFFE"}}$, and [a link](https://example.org/${"\uFFFF"}).

::: matrix
`;

// Each of 70 made-up sites has one mark, which is recovered there beside one unmarked fish.
const sites = Array.from({ length: 70 }, (_, index) => `s${index + 1}\uFFFE`);

function built(ending) {
  const path = scratch({
    "a.md": NOTEBOOK,
    "PRIVATE/a/fish.csv": `tag,site\n${sites.map((site, index) => `${index + 1},${site}\n`).join("")}`,
    "PRIVATE/b/fish.csv": `tag,site\n${sites.map((site, index) => `${index + 1},${site}\n,${site}\n`).join("")}`,
  });
  expect(escapement("build", path("a.md"), "-o", path(`a.${ending}`))).toMatchObject({ status: 0 });
  const bytes = readFileSync(path(`a.${ending}`));
  const parts = Object.entries(unzipSync(bytes)).filter(([name]) => !name.endsWith(".png"));
  // The decoder refuses the bytes of a lone surrogate, and the pattern is the rest of what XML 1.0 forbids.
  const text = parts.map(([, part]) => new TextDecoder("utf-8", { fatal: true }).decode(part)).join("");
  expect(text).not.toMatch(/PRIVATE|[^\t\n\r -\uFFFD\u{10000}-\u{10FFFF}]/u);
  return bytes;
}

test("Word splits a table that is too wide, and each part names the rows", () => {
  const tables = strFromU8(unzipSync(built("docx"))["word/document.xml"]).match(/<w:tbl>.*?<\/w:tbl>/gs);
  const widths = tables.map((table) => table.match(/<w:gridCol /g).length);
  expect(Math.max(...widths)).toBeLessThanOrEqual(63);
  const parts = tables.filter((_, index) => widths[index] > 10);
  expect(parts.length).toBeGreaterThan(1);
  for (const part of parts) expect(part).toMatch(/>s1\uFFFD<.*>s70\uFFFD</s);
});

test("Excel shows an assumption as it was typed", () => {
  expect(utils.sheet_to_csv(read(built("xlsx")).Sheets.Assumptions)).toMatch(/^seed,.*,20240,notebook$/m);
});
