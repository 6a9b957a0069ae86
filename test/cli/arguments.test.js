import { writeFileSync } from "node:fs";
import { relative } from "node:path";
import { zipSync } from "fflate";
import { expect, onTestFinished, test, vi } from "vitest";
import { namedFile, namedFiles, readArguments } from "../../src/cli/arguments.js";
import { archiveWithDigest } from "../../src/cli/digest.js";
import { quotePath } from "../../src/cli/typed-path.js";
import { scratch } from "../support/command.js";
import { callProgram } from "../support/program.js";

const NAMES = ["b.csv", "a.csv", "C1.CSV", ".a.csv", "old.csv/x.txt", "in [2] (b)/w.xlsx", "in [2] (b)/~$w.xlsx"];

function folder() {
  const path = scratch(Object.fromEntries(NAMES.map((name) => [name, "x"])));
  const logged = vi.spyOn(process.stderr, "write").mockReturnValue(true);
  onTestFinished(() => logged.mockRestore());
  const named = (...typed) => namedFiles(typed.map(path)).map((file) => relative(path(""), file).replace("\\", "/"));
  return { path, named, logged };
}

test.each([
  [["*.csv"], ["C1.CSV", "a.csv", "b.csv"]],
  [["?.csv"], ["a.csv", "b.csv"]],
  [
    ["?.csv", "a.csv", "b*"],
    ["b.csv", "a.csv"],
  ],
  [["in [2] (b)\\*.xlsx"], ["in [2] (b)/w.xlsx"]],
  [["*\\w.xls?"], ["in [2] (b)/w.xlsx"]],
  [["in [2] (b)/w.xlsx", "in [2] (b)/~$w.xlsx"], ["in [2] (b)/w.xlsx"]],
])("%j names %j", (typed, files) => {
  expect(folder().named(...typed)).toEqual(files);
});

test("a pattern leaves out a report that build wrote, and says so", () => {
  const { path, named, logged } = folder();
  writeFileSync(path("in [2] (b)/report.xlsx"), archiveWithDigest(zipSync({})));
  expect(named("*/*.xlsx")).toEqual(["in [2] (b)/w.xlsx"]);
  expect(logged.mock.calls.join()).toContain("report.xlsx is left out");
});

test("a pattern must match, and match once where one file is wanted", () => {
  const { path, named } = folder();
  expect(() => named("*.tsv")).toThrow(/No file matches .*\*\.tsv/);
  expect(() => namedFile(path("?.csv"))).toThrow(/a\.csv and .*b\.csv\. Name one/);
  expect(namedFile(path("a*"))).toBe(path("a.csv"));
});

test("a file that really has the typed name wins", () => {
  const { path, named } = folder();
  // Windows allows no * in a name.
  const odd = process.platform === "win32" ? "a.csv”" : "*.csv";
  writeFileSync(path(odd), "x");
  expect(named(odd)).toEqual([odd]);
});

test.each(['"@"', "'@'", "“@”", '@"', "\u202a@", "@ "])("the stray marks of %j are dropped", (form) => {
  const { path } = folder();
  expect(namedFile(form.replace("@", path("a.csv")))).toBe(path("a.csv"));
});

test("single quotes work though cmd splits them, and a hidden closing quote is explained", () => {
  expect(readArguments(["run", "'Birch", "Slough.md'", "--set", "'alpha=0.1'", "'98.csv"])).toEqual([
    "run",
    "Birch Slough.md",
    "--set",
    "alpha=0.1",
    "'98.csv",
  ]);
  expect(() => readArguments(["-o", 'D:\\my work" --trust'])).toThrow(/Leave that backslash out/);
});

test.each([
  ["field/rivière-2.md", "field/rivière-2.md"],
  ["Birch Slough.md", '"Birch Slough.md"'],
  ["R&D(2),Kim's.md", `"R&D(2),Kim's.md"`],
  ["-a.md", "./-a.md"],
  ["$5 tags.md", "'$5 tags.md'"],
])("a suggested command names %s as %s", (path, quoted) => {
  expect(quotePath(path)).toBe(quoted);
});

test("new takes a pattern, and quotes the notebook in the command that it suggests", async () => {
  const path = scratch({ "field/ages.csv": "sex,age\nF,1.3\nM,1.2\n" });
  const { status, stderr } = await callProgram("new", path("field\\*.csv"), "-o", path("Birch Slough.md"));
  expect([status, stderr]).toEqual([0, expect.stringMatching(/escapement open ".*Birch Slough\.md"/)]);
});

test("a table that is not found because a # cut its name says so", async () => {
  const path = scratch({ "a.md": "---\ndata:\n  samples: net #3.csv\n---\n" });
  expect((await callProgram("run", path("a.md"))).stderr).toMatch(/net does not exist.*write 'net #3\.csv'/s);
});
