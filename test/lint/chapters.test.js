import { spawnSync } from "node:child_process";
import { readdirSync, readFileSync } from "node:fs";
import { resolve } from "node:path";
import { expect, test } from "vitest";
import { scratch } from "../support/command.js";

// The order of docs/architecture.md. A chapter may import only from those before it.
const CHAPTERS = [
  "common",
  "data",
  "selectivity",
  "sources",
  "run",
  "composition",
  "escapement",
  "checks",
  "variants",
  "planning",
  "methods",
  "overview",
];

/** Lints the files under the project's rules, and returns each fault as "rule file". */
function lint(files) {
  const path = scratch({ ...files, ".biome.json": readFileSync(".biome.json") });
  const flags = ["--vcs-enabled=false", "--reporter=github", "--max-diagnostics=none"];
  const biome = resolve("node_modules/@biomejs/biome/bin/biome");
  const { stdout } = spawnSync(process.execPath, [biome, "lint", ...flags, "cells"], {
    cwd: path(""),
    encoding: "utf8",
  });
  const faults = stdout.matchAll(/^::error title=lint\/\w+\/(\w+),file=.*?(cells[^,]+)/gm);
  return [...faults].map(([, rule, file]) => `${rule} ${file.replaceAll("\\", "/")}`).sort();
}

const reexport = (chapter) => `export { value } from "../${chapter}/value.js";\n`;

test("cells/ has at most 14 folders, and each has a place in the order", () => {
  const folders = readdirSync("cells", { withFileTypes: true }).filter((entry) => entry.isDirectory());
  expect(folders.length).toBeLessThanOrEqual(14);
  expect(folders.map(({ name }) => name).sort()).toEqual(CHAPTERS.toSorted());
});

test("the linter refuses every import from a later chapter, and allows one from the first", () => {
  const files = {};
  const refusals = [];
  for (const [position, chapter] of CHAPTERS.entries()) {
    files[`cells/${chapter}/value.ts`] = "export const value = 1;\n";
    files[`cells/${chapter}/from-first.ts`] = reexport(CHAPTERS[0]);
    for (const later of CHAPTERS.slice(position + 1)) {
      files[`cells/${chapter}/from-${later}.ts`] = reexport(later);
      refusals.push(`noRestrictedImports cells/${chapter}/from-${later}.ts`);
    }
  }
  expect(lint(files)).toEqual(refusals.sort());
});

test("the linter refuses a circle of types alone", () => {
  expect(
    lint({
      "cells/data/a.ts": 'import type { B } from "./b.js";\nexport type A = { next?: B };\n',
      "cells/data/b.ts": 'import type { A } from "./a.js";\nexport type B = { next?: A };\n',
    }),
  ).toEqual(["noImportCycles cells/data/a.ts", "noImportCycles cells/data/b.ts"]);
});
