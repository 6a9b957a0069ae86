import { spawnSync } from "node:child_process";
import { pathToFileURL } from "node:url";
import { expect, test } from "vitest";
import { catalogue } from "../../cells/index.js";
import { parseNotebook } from "../../src/notebook/notebook.js";
import { TRUSTED } from "../../src/notebook/own-cells/trusted.js";
import { proseNotes } from "../../src/notebook/quote.js";
import { lendDocument } from "../support/document.js";
import { PAGES, readFences } from "../support/manual.js";
import { compute, encodeTables } from "../support/study.js";

const EXAMPLES = PAGES.filter((page) => !/tutorial|own-files/.test(page)).flatMap((page) =>
  readFences(page, "yaml").map(({ content, map }) => [`${page}, line ${map[0] + 1}`, content]),
);

/** An example may show one source, or one key of a source, alone. */
function inItsPlace(keys) {
  const indented = (spaces) => keys.replace(/^/gm, " ".repeat(spaces));
  if (keys.startsWith("marks:")) return `data:\n  examined: b.csv\n${indented(2)}`;
  if (keys.startsWith("examined:")) return `data:\n  marks: a.csv\n${indented(2)}`;
  if (keys.startsWith("length:")) return `data:\n  samples:\n    file: a.csv\n${indented(4)}`;
  return /^(data|simulation):/m.test(keys) ? keys : `data: {marks: a.csv, examined: b.csv}\n${keys}`;
}

test.each(EXAMPLES)("the keys at %s are valid", (_, yaml) => {
  // A block may show several ways to write one key.
  const blocks = yaml.split(/^(?=\w)/m).filter((block) => /^\w/.test(block));
  const areAlternatives = new Set(blocks.map((block) => block.split(":")[0])).size < blocks.length;
  for (const keys of areAlternatives ? blocks : [yaml]) {
    expect(() => parseNotebook(`---\n${inItsPlace(keys)}\n---\n`, "example.md", catalogue)).not.toThrow();
  }
});

test.each(["docs/writing.md", "docs/simulation.md"])("the Markdown of %s computes", async (page) => {
  lendDocument();
  const [{ content }] = readFences(page, "markdown");
  const { report } = await compute(
    parseNotebook(`---\nsimulation: {}\n---\n${content}`, "example.md", catalogue, [], TRUSTED),
    encodeTables({}),
  );
  expect([proseNotes(report), report.sections.filter(({ isAtFault }) => isAtFault)]).toEqual([[], []]);
});

test("the library's example gives the numbers in its comments", () => {
  const [{ content }] = readFences("docs/commands.md", "ts");
  const script = content
    .replace('"escapement"', JSON.stringify(pathToFileURL("dist/index.js").href))
    .replace(/^(\w+\(.*?);$/gms, "console.log(JSON.stringify($1));");
  const { stdout } = spawnSync(process.execPath, ["--input-type=module", "-e", script], { encoding: "utf8" });
  for (const [, digits] of content.matchAll(/([\d.]+)…/g)) expect(stdout).toContain(digits);
});
