import { createHash } from "node:crypto";
import { readFileSync, writeFileSync } from "node:fs";
import { read, utils, write } from "@e965/xlsx";
import { strFromU8, unzipSync } from "fflate";
import { expect, test } from "vitest";
import { readSeals } from "../../src/publish/published-html.js";
import { escapement, scratch } from "../support/command.js";
import { embeddedStudy, NOTEBOOK, OWN_CELLS, privateStudy } from "../support/private-study.js";
import { callProgram } from "../support/program.js";

async function built(path, ...flags) {
  const { stderr } = await callProgram("build", path("creek.md"), "-o", path("creek.html"), ...flags);
  const html = readFileSync(path("creek.html"), "utf8");
  const verify = (text = html, ...more) => {
    writeFileSync(path("other.html"), text);
    return callProgram("verify", path("other.html"), ...more);
  };
  return { html, stderr, verify, tables: embeddedStudy(html).files.map(({ base64 }) => Buffer.from(base64, "base64")) };
}

async function resealed(html) {
  const { storedSeal, computedSeal } = await readSeals(html);
  return html.replace(storedSeal, computedSeal);
}

test("a published file holds only the columns that are used, says which, and keeps the warning that the rest drew", async () => {
  const { html, stderr, tables, verify } = await built(privateStudy());
  expect(tables.join() + html.replace(/<script>.*/s, "")).not.toMatch(/ZEBRA|YAK|64\.8|Latitude/);
  expect(stderr).toContain("99 rows of marks.csv: tag and sex. Left out: Crew, Latitude and Comments.");
  expect(html).toContain("In columns that this file leaves out, 1 row has a death noted at marking.");
  expect(embeddedStudy(html).record.results.chapman.total.value).toBe(999);
  const hash = createHash("sha256").update(tables[0]).digest("hex");
  expect(await verify()).toMatchObject({ status: 0, stdout: expect.stringContaining(`${hash}  marks.csv`) });
  expect(await verify(html.slice(0, -100_000))).toMatchObject({
    status: 1,
    stderr: expect.stringContaining("cut short"),
  });
});

test("a crew's remark is shown with its question, and is not written into the notebook", async () => {
  const path = privateStudy(NOTEBOOK, { "c.csv": "tag,sex,Comments\n1,F,\n,M,\n,F,\nTL,F,dropped by ZEBRA at camp\n" });
  const files = [path("marks.csv"), path("c.csv")];
  expect((await callProgram("run", ...files)).stderr).toContain("dropped by ZEBRA");
  await callProgram("new", ...files, "-o", path("new.md"));
  expect(readFileSync(path("new.md"), "utf8")).toMatch(/^(?!.*ZEBRA).*FILL IN/s);
});

test("TeX that cannot be read, and a cell that is never closed, are named with their lines", async () => {
  const { stderr } = await built(privateStudy(`${NOTEBOOK}\n$$\\bad{x}$$\n`));
  expect(stderr).toMatch(/^(?!.*quirks).*line 17: the TeX \\bad\{x\} cannot be read/s);
  const path = privateStudy(NOTEBOOK.replace("## Counts", "```js cell two\n1 + 1"));
  expect((await callProgram("run", path("creek.md"))).stderr).toContain("line 13: the code of two never ends");
});

test("a column is kept if an assumption names it; and rows that differ only in a private one are not dropped as copies", async () => {
  const notebook = NOTEBOOK.replace(
    "examined: carcasses.csv}",
    "examined: {file: carcasses.csv, duplicates: drop}}\ninclude: {marks: {crew: ZEBRA}}",
  );
  const { html, tables } = await built(privateStudy(notebook));
  expect([String(tables[0]).includes("ZEBRA"), String(tables[1]).includes("64.8")]).toEqual([true, false]);
  expect(embeddedStudy(html).record.results.tallies.examined).toBe(99);
  expect(String((await built(privateStudy(), "--all-columns")).tables[1])).toContain("64.8");
});

test("of a workbook, only the sheet that is read is embedded", async () => {
  const book = utils.book_new();
  utils.book_append_sheet(
    book,
    utils.aoa_to_sheet([
      ["sex", "age", "Crew"],
      ["F", "1.3", "ZEBRA"],
      ["M", "1.10", "YAK"],
    ]),
    "Fish",
  );
  utils.book_append_sheet(book, utils.aoa_to_sheet([["Phone"], ["555"]]), "Staff");
  const path = privateStudy("---\ndata: {samples: {file: a.xlsx, sheet: Fish}}\n---\n", {
    "a.xlsx": write(book, { type: "buffer" }),
  });
  const { tables, verify } = await built(path);
  const { SheetNames, Sheets } = read(tables[0]);
  expect([SheetNames, utils.sheet_to_csv(Sheets.Fish)]).toEqual([["Fish"], "sex,age\nF,1.3\nM,1.10"]);
  expect((await verify()).status).toBe(0);
});

test("verify finds an altered result, wherever it is and even under a new seal", async () => {
  const { html, verify } = await built(privateStudy());
  const { base64 } = embeddedStudy(html).files[1];
  const alterations = [
    [html.replace(">999 (SE", ">1,999 (SE"), "the displayed abundance.total"],
    [html.replace(">999</td>", ">1,999</td>"), "Table 1"],
    [html.replace('"value":999', '"value":1999'), "the stored chapman.total.value"],
    [
      html.replace(base64, Buffer.from(`${Buffer.from(base64, "base64")},F,7\n`).toString("base64")),
      "the hash of carcasses.csv",
    ],
    [html.replace("</style>", "td{display:none}</style>"), "<style>"],
    [html.replace("</body>", "<script>process.exit(9)</script></body>"), "<body>"],
  ];
  for (const [altered, place] of alterations) {
    for (const text of [altered, await resealed(altered)]) {
      const { status, stderr } = await verify(text);
      expect([status, stderr]).toEqual([1, expect.stringMatching(/has been altered/)]);
      expect(stderr).toContain(place);
    }
  }
  expect((await verify(html.replaceAll("\n", "\r\n"))).status).toBe(0);
});

test("verify tells a file that another version computed differently from an altered one", async () => {
  const { html, verify } = await built(privateStudy());
  const earlier = html.replace(/"version":"[^"]*"/, '"version":"0.0.9"');
  expect(await verify(await resealed(earlier))).toMatchObject({
    status: 0,
    stdout: expect.stringContaining("made by Escapement 0.0.9"),
  });
  for (const [from, to] of [
    ['"value":999', '"value":1000'],
    [">999</td>", ">1,000</td>"],
  ]) {
    const { status, stderr } = await verify(await resealed(earlier.replace(from, to)));
    expect([status, stderr]).toEqual([1, expect.stringContaining("computed differently by another version")]);
  }
  expect(await verify("<p>Hello</p>")).toMatchObject({
    status: 2,
    stderr: expect.stringContaining("not a published report"),
  });
});

test("own cells run only with --trust, and are verified only with it", async () => {
  const path = privateStudy(OWN_CELLS);
  expect(await callProgram("run", path("creek.md"), "--get", "share")).toMatchObject({ status: 0, stdout: "null\n" });
  expect(Number((await callProgram("run", path("creek.md"), "--get", "share", "--trust")).stdout)).toBeCloseTo(
    9 / 99,
    12,
  );
  const { html, verify } = await built(path, "--trust");
  expect(await verify()).toMatchObject({
    status: 0,
    stdout: expect.stringContaining("Not verified: the notebook's own cells share and bars"),
  });
  expect(await verify(html, "--trust")).toMatchObject({
    status: 0,
    stdout: expect.not.stringContaining("Not verified"),
  });
  expect((await verify(await resealed(html.replace(/"share":0\.09\d+/, '"share":0.5')), "--trust")).stderr).toContain(
    "the stored share",
  );
  const untrusted = await built(path);
  expect((await untrusted.verify(undefined, "--trust")).status).toBe(0);
});

const HOSTILE = `---\ntitle: "=1+1 <b>"\ndata: {marks: a.csv, examined: a.csv, recaptures: r.csv}\nstrata: {by: site}\n---\n## Text\n\n*Some* $\\frac{a}{b}$, in {{ table: matrix }}.\n\n::: matrix\n::: chapman`;

function hostile(ending) {
  const path = scratch({
    "a.md": HOSTILE,
    "a.csv": "site,count\n=SUM(A1)&<x>\u0001,100\nB,100\n",
    "r.csv": "release_site,site,count\n=SUM(A1)&<x>\u0001,B,10\nB,B,10\n",
  });
  expect(escapement("build", path("a.md"), "-o", path(`a.${ending}`)).status).toBe(0);
  return readFileSync(path(`a.${ending}`));
}

test("the workbook has a sheet for each table, numbers as numbers, the assumptions and no formula", () => {
  const { SheetNames, Sheets } = read(hostile("xlsx"));
  const cells = SheetNames.flatMap((name) => Object.values(Sheets[name]));
  expect(SheetNames).toEqual(["Contents", "Table 1", "Table 2", "Table 3", "Table 4", "Assumptions", "Notes"]);
  expect([cells.some((cell) => cell.f), cells.some((cell) => cell.t === "s" && cell.v.startsWith("=SUM"))]).toEqual([
    false,
    true,
  ]);
  expect(Sheets["Table 2"].E4).toMatchObject({ t: "n", v: expect.closeTo((201 * 201) / 21 - 1, 9) });
  expect(utils.sheet_to_csv(Sheets.Assumptions)).toContain("alpha,Significance level,0.05,default");
});

test("the Word document has headings, tables, numbered captions, equations and figures", () => {
  const files = unzipSync(hostile("docx"));
  const xml = strFromU8(files["word/document.xml"]);
  for (const part of [
    'w:val="Heading1"',
    "<w:tbl>",
    "SEQ Table",
    "SEQ Figure",
    "<m:f>",
    'w:anchor="Table_1"',
    "=SUM(A1)&amp;&lt;x&gt;",
  ])
    expect(xml).toContain(part);
  expect(xml).not.toContain("\u0001");
  expect(
    Object.keys(files)
      .filter((name) => name.startsWith("word/media"))
      .map((name) => name.slice(-3))
      .sort(),
  ).toEqual(["png", "svg"]);
});
