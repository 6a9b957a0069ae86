import { read, utils, write } from "@e965/xlsx";
import { strFromU8, strToU8, unzipSync, zipSync } from "fflate";
import { expect, test } from "vitest";
import { catalogue } from "../../cells/index.js";
import { parseNotebook } from "../../src/notebook/notebook.js";
import { cutDown } from "../../src/publish/cut-down.js";
import { describeCutFiles } from "../../src/publish/disclosure.js";
import { withoutFolders } from "../../src/publish/folders.js";
import { encodeTables, runNotebook } from "../support/study.js";

// The tables are made up, and every expected count is counted from them by eye. Words in capitals are private.
const notebookOf = (settings) => `---\n${settings}\n---\n`;

/** Cuts a study down. `rerun` reads the published tables, under other settings if they are given. */
async function publish(settings, tables, allRows) {
  const cut = await cutDown(parseNotebook(notebookOf(settings), "a.md", catalogue), encodeTables(tables), allRows);
  const rerun = (other = settings) => runNotebook(notebookOf(other), Object.fromEntries(cut.files), ["data"]);
  const [whole, published] = [await runNotebook(notebookOf(settings), tables, ["data"]), await rerun()];
  expect([published.results.data.rows, published.info("data")]).toEqual([whole.results.data.rows, whole.info("data")]);
  const text = [...cut.files.values()].map((bytes) => new TextDecoder().decode(bytes)).join("\n");
  return { ...cut, text, rerun, said: describeCutFiles(cut).lines.join("\n"), rows: published.results.data.rows };
}

const WEIR = {
  "w.csv":
    "Weir kept by OTTER, 2022 / species,year,sex,site,count / sockeye,2022,F,weir,12 / PINK,2022,F,HERON,7 / " +
    "sockeye,2021,M,MINK,5 / ,2022,M,LOON,3 / sockeye,2022,M,weir,18 / coho,2022,F,weir,30 / sockeye,2022,X,STOAT,2 / " +
    "Total,,,,77 / Counted by OTTER at dawn",
};

const weir = (where = "{species: [sockeye, coho], year: {min: 2022}}", codes = "{sex: {X: drop}}") =>
  `data: {samples: {file: w.csv, where: ${where}, codes: ${codes}}}`;

test("rows that where and drop leave out are gone, with totals and remarks, and are still counted", async () => {
  const { text, rows, said, rerun } = await publish(weir(), WEIR);
  expect(text).not.toMatch(/PINK|HERON|MINK|LOON|STOAT|OTTER|77/);
  expect(rows).toMatchObject([{ read: 9, counted: 3 }]);
  expect(said).toMatch(/from 3 rows of w\.csv.*The 4 rows that you set aside are counted, and not embedded/);
  // Of the rows that remain, 30 is 12 + 18, and must not pass for a total.
  expect((await rerun()).results.data.findings).toEqual([]);
});

test("a source that would keep a withheld row is refused, and a narrower one is not", async () => {
  const { rerun } = await publish(weir(), WEIR);
  for (const settings of [
    weir("{species: [sockeye, coho, pink], year: {min: 2022}}"),
    weir("{species: [sockeye, coho], year: {min: 2021}}"),
    weir("{year: {min: 2022}}"),
    weir(undefined, "{sex: {X: drop}, species: {pink: coho}}"),
    weir(undefined, "{sex: {X: F}}"),
  ])
    expect((await rerun(settings)).error("data")).toMatch(/w\.csv was published without \d rows? that its source may/);
  const narrower = await rerun(weir("{species: sockeye, year: {min: 2022, max: 2023}}"));
  expect(narrower.results.data).toMatchObject({ rows: [{ read: 9, counted: 2 }], tables: [{ fish: 30 }] });
});

test("the rows are embedded if the author asks, and rows that were already withheld stay counted", async () => {
  const { text, said } = await publish(weir(), WEIR, true);
  expect([/HERON.*STOAT/s.test(text), text.includes("OTTER")]).toEqual([true, false]);
  expect(said).toContain("That includes 4 that you set aside");
  const { files } = await publish(weir(), WEIR);
  expect((await publish(weir(), Object.fromEntries(files))).files).toEqual(files);
});

test("a row stays if any source keeps it", async () => {
  const source = (gear) => `{file: f.csv, where: {gear: ${gear}}}`;
  const { text, rows } = await publish(`data: {marks: ${source("seine")}, examined: ${source("spear")}}`, {
    "f.csv": "gear;tag / seine;1 / seine;2 / TRAP;903 / spear;1 / spear;",
  });
  expect(text).not.toMatch(/TRAP|903/);
  expect(rows.map(({ read, counted }) => [read, counted])).toEqual([
    [5, 2],
    [5, 2],
  ]);
});

test("a column is kept for a scenario that divides by it, and not for a key or a word that is spelt like it", async () => {
  const table = (tags) => `tag,Reach,Name,By,Stricter / ${tags.map((tag, k) => `${tag},r${k % 2},A,B,C`).join(" / ")}`;
  const { extracts } = await publish(
    "data: {marks: m.csv, examined: e.csv}\nscenarios: [{name: Stricter, strata: {by: reach}}]",
    { "m.csv": table([1, 2, 3, 4]), "e.csv": table([1, 2, "", ""]) },
  );
  expect([...extracts.values()].map(({ columns }) => columns.join())).toEqual(["tag,Reach", "tag,Reach"]);
});

test("a sheet keeps a name that Excel refuses, and an unused one leaves no trace", async () => {
  const names = ["Scale samples of the lower river, first", "Scale samples of the lower river, second", "a/b?", "PAY"];
  const sheet = utils.aoa_to_sheet([
    ["sex", "age"],
    ["F", "1.2"],
  ]);
  // The library will not write such names, so they are put in afterwards.
  const book = utils.book_new();
  for (const index of names.keys()) utils.book_append_sheet(book, sheet, `tab${index}`);
  const parts = unzipSync(write(book, { type: "buffer", bookType: "ods" }));
  const content = strFromU8(parts["content.xml"]).replace(/"tab(\d)"/g, (_, index) => `"${names[index]}"`);
  const { files } = await publish(`data: {samples: {file: s.ods, sheet: ${JSON.stringify(names.slice(0, 3))}}}`, {
    "s.ods": zipSync({ ...parts, "content.xml": strToU8(content) }),
  });
  expect(read(files.get("s.ods")).SheetNames).toEqual([
    "Scale samples of the lower rive",
    "Scale samples of the lower  (2)",
    "a_b_",
  ]);
});

test("no folder is left in a notebook, and two files of one name stay two", () => {
  const paths = ["C:\\Users\\JO DOE\\fish.csv", "../OLD/Fish.csv", "/SRV/pairs.csv", "NEW/c.csv"];
  const source = String.raw`---
# Lengths are from mid-eye to fork, as in https://example.org/a/b.pdf. M/F is by eye.

data:
  # A copy is in ~/HOME
  # OFFICE/copy.xlsx
  marks:
    file: ['C:\Users\JO DOE\fish.csv', ../OLD/Fish.csv] # ../OLD/Fish.csv is the older
    where:
      # The tables hold chum and PINK.
      species: chum
    # Converted.
    length: {pairs: /SRV/pairs.csv}
  examined: REPLACED/c.csv
  # book.xlsx (sheet PAY) is not used. It is hidden.
published: [{file: DRAFTS/figures.csv}]
---
See ![the map](MAPS/site.png), [notes](<../MY NOTES/a.md>), [a study](../b.md) and C:/Users/JO DOE/fish.csv.
`;
  const edits = [
    { path: "data.examined", value: "NEW/c.csv" },
    { path: "alpha", value: "0.1" },
  ];
  const moved = withoutFolders({
    name: "WORK\\a.md",
    source,
    edits,
    files: new Map(paths.map((path, index) => [path, Uint8Array.of(index)])),
  });
  expect(moved).toEqual({
    name: "a.md",
    edits: edits.slice(1),
    files: new Map(
      ["fish.csv", "Fish (2).csv", "pairs.csv", "c.csv"].map((name, index) => [name, Uint8Array.of(index)]),
    ),
    source: `---
# Lengths are from mid-eye to fork, as in https://example.org/a/b.pdf. M/F is by eye.

data:
  #
  #
  marks:
    file: [fish.csv, Fish (2).csv] # Fish (2).csv is the older
    where:
      #
      species: chum
    # Converted.
    length: {pairs: pairs.csv}
  examined: c.csv
  #
published: [{file: figures.csv}]
---
See ![the map](site.png), [notes](<a.md>), [a study](../b.md) and fish.csv.
`,
  });
});

test("a merged cell stands in each row that is embedded, and the workbook's notes are given again", async () => {
  const rows = [
    ["species", "site", "sex"],
    ["PINK", "weir", "M"],
    ["chum", null, "F"],
    ["chum", null, "M"],
  ];
  const sheet = { ...utils.aoa_to_sheet(rows), "!merges": [utils.decode_range("B2:B4")] };
  const book = { SheetNames: ["Fish", "PAY"], Sheets: { Fish: sheet, PAY: utils.aoa_to_sheet([["x"]]) } };
  const { files, rerun } = await publish("data: {samples: {file: s.xlsx, sheet: Fish, where: {species: chum}}}", {
    "s.xlsx": write(book, { type: "buffer" }),
  });
  expect(utils.sheet_to_csv(read(files.get("s.xlsx")).Sheets.Fish)).toMatch(/^(?!.*PINK).*chum,weir,F.*chum,weir,M/s);
  expect((await rerun()).info("data")).toContain("s.xlsx (sheet Fish): a cell that is merged");
});

test("a table of which no row is kept is still counted", async () => {
  const { text, rows } = await publish("data: {samples: {file: [a.csv, b.csv], where: {year: 2020}}}", {
    "a.csv": "year,sex / 2020,F / 2020,M",
    "b.csv": "year,sex / 1987,F",
  });
  expect([text.includes("1987"), rows[1]]).toMatchObject([false, { read: 1, counted: 0 }]);
});

test("the reason that a file could not be read names no folder", () => {
  const files = new Map([["D:\\CREW\\a.csv", { problem: "D:\\CREW\\a.csv does not exist." }]]);
  const moved = withoutFolders({
    name: "a.md",
    source: notebookOf("data: {samples: D:\\CREW\\a.csv}"),
    edits: [],
    files,
  });
  expect(JSON.stringify([moved.source, ...moved.files])).not.toContain("CREW");
});
