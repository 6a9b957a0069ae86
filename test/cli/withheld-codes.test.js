import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { scratch } from "../support/command.js";
import { embeddedStudy } from "../support/private-study.js";
import { callProgram } from "../support/program.js";

// The tables are made up, and the counts are by eye. Words in capitals are private.
const TABLES = {
  "m.csv": "tag,species\n1,chum\n2,chum\n3,chum\n4,pk\n",
  "e.csv": "tag,species\n1,chum\n2,chum\ntorn,chum\n,chum\nSEIZED,pk\n,pk\n",
};

async function build(settings) {
  const path = scratch({ ...TABLES, "a.md": `---\n${settings}\n---\n::: chapman\n` });
  const { stderr } = await callProgram("build", path("a.md"), "-o", path("a.html"));
  const { source } = embeddedStudy(readFileSync(path("a.html"), "utf8"));
  return { stderr, source, verify: () => callProgram("verify", path("a.html")) };
}

test("a code for a word that only withheld rows have is not published, and nor are the comments on it", async () => {
  const { source, verify } = await build(`# One was SEIZED.
data:
  marks: {file: m.csv, where: {species: chum}}
  examined:
    file: e.csv
    where: {species: chum}
    codes:
      species: {pk: pink}
      tag:
        # A hole in the fin.
        torn: lost
        # Ask the WARDEN.
        SEIZED: unmarked # at the RANCH`);
  expect(source).not.toMatch(/SEIZED|WARDEN|RANCH/);
  expect(source).toMatch(/A hole in the fin\.\s+torn: lost/);
  expect((await verify()).status).toBe(0);
});

test("build counts the fish that include leaves out and that are embedded even so", async () => {
  const { stderr, source } = await build(
    "data: {marks: m.csv, examined: {file: e.csv, codes: {tag: {torn: lost, SEIZED: unmarked}}}}\ninclude: {species: chum}",
  );
  expect(stderr).toMatch(/leaves 1 fish of m\.csv and 2 fish of e\.csv out.*rows are embedded.*"where"/);
  expect(source).toContain("SEIZED");
});
