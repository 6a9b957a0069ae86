import { existsSync, readFileSync, truncateSync, writeFileSync } from "node:fs";
import { expect, test } from "vitest";
import { escapement, scratch } from "../support/command.js";
import { adding, csvOf, EXAMINED, MARKS } from "../support/crew-files.js";
import { FIELD_FILES } from "../support/field-files.js";
import { GROWN } from "../support/single-fish.js";

test("run takes files with no notebook, in either order, and says what it made of them", () => {
  const path = scratch({ "a.csv": GROWN.examined, "b.csv": GROWN.marks });
  const { status, stdout, stderr } = escapement("run", path("a.csv"), path("b.csv"), "--get", "chapman.total.value");
  expect([status, Number(stdout), stderr]).toEqual([
    0,
    expect.closeTo((121 * 196) / 46 - 1, 8),
    expect.stringMatching(/b.csv: First event/),
  ]);
});

test("run stops at an open question, and --set can answer it", () => {
  const file = scratch({ "a.csv": "age\n13\n14\n" })("a.csv");
  expect(escapement("run", file)).toMatchObject({
    status: 2,
    stdout: "",
    stderr: expect.stringMatching(/"13" could be 1.3 or 13 years.*escapement new/s),
  });
  expect(escapement("run", file, "--set", "data.samples.ages=years", "--get", "composition.byAge.0.age").stdout).toBe(
    '"13"\n',
  );
});

test("new writes a notebook that runs once its questions are filled in, from any folder", () => {
  const path = scratch(FIELD_FILES);
  const notebook = path("reports/creek.md");
  expect(escapement("new", ...Object.keys(FIELD_FILES).map(path), "-o", notebook)).toMatchObject({
    status: 0,
    stderr: expect.stringContaining("1 question"),
  });
  const written = readFileSync(notebook, "utf8");
  expect(written).toMatch(/file: "..\/upper.csv".*# FILL IN: grounds.csv, row 197/s);
  expect(escapement("run", notebook).status).toBe(2);
  writeFileSync(notebook, written.replace(" TL:\n", " TL: lost\n").replace(" Maybe:\n", " Maybe: drop\n"));
  expect(JSON.parse(escapement("run", notebook, "--get", "tallies").stdout)).toMatchObject({
    marked: 120,
    examined: 196,
    recaptured: 46,
  });
});

test("new neither overwrites a file nor writes a notebook for what is no table", () => {
  const path = scratch({ "a.csv": "sex\nF\n", "mine.md": "kept", "b.txt": "Dear all,\nthe weir is in.\n" });
  expect([
    escapement("new", path("a.csv"), "-o", path("mine.md")).status,
    readFileSync(path("mine.md"), "utf8"),
  ]).toEqual([2, "kept"]);
  expect([escapement("new", path("b.txt"), "-o", path("b.md")).status, existsSync(path("b.md"))]).toEqual([2, false]);
});

test("a file over the limit is refused", () => {
  const file = scratch({ "a.csv": "sex\nF\n" })("a.csv");
  truncateSync(file, 200_000_001);
  expect(escapement("run", file)).toMatchObject({
    status: 2,
    stderr: expect.stringMatching(/201 MB, and the limit for a table is 200 MB/),
  });
});

test("the simulated study says so, with its notebook or without", () => {
  const tables = ["marks", "carcasses"].map((name) => `data/simulated-river/simulated-${name}.csv`);
  for (const given of [["notebooks/simulated-river.md"], [...tables, "--set", "data.examined.codes.tag.lost=lost"]]) {
    expect(escapement("run", ...given).stdout).toMatch(/^[^\n]*simulated.*These fish are simulated: none/s);
  }
});

test("run puts every question at once, and gives no estimate until one species is chosen", () => {
  const ofTwo = (fish) => csvOf(adding(fish, (_, index) => ({ species: index < 30 ? "coho" : "chum" })));
  const path = scratch({
    "a.csv": ofTwo(MARKS),
    "b.csv": ofTwo(EXAMINED).replace(",,", ",scar,"),
    "c.csv": "Row Labels,Count of tag\nF,12\n",
  });
  const files = ["a.csv", "b.csv", "c.csv"].map(path);
  expect(escapement("run", ...files)).toMatchObject({
    status: 2,
    stdout: "",
    stderr: expect.stringMatching(/"scar".*several species/s),
  });
  const sets = ["data.all.where.species=coho", "data.examined.codes.tag.scar=lost"].flatMap((set) => ["--set", set]);
  const { results, notes } = JSON.parse(escapement("run", ...files, ...sets, "--json").stdout);
  // Every fifth of the 30 coho examined has a tag, and one more had lost it.
  expect(results.tallies).toMatchObject({ marked: 30, examined: 30, recaptured: 7 });
  expect(notes[0].message).toMatch(/c.csv is not used. It is a pivot table/);
});
