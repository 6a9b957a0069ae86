import { chmodSync, linkSync, lstatSync, readdirSync, readFileSync, symlinkSync, writeFileSync } from "node:fs";
import { unzipSync, zipSync } from "fflate";
import { expect, test } from "vitest";
import { isIntactPage, pageWithDigest } from "../../src/cli/digest.js";
import { writeOutputs } from "../../src/cli/outputs.js";
import { scratch } from "../support/command.js";
import { callProgram } from "../support/program.js";

function study(files = {}) {
  const path = scratch({
    "birch.md": "---\ndata: {samples: ages.xlsx}\npublished: [{file: printed.xlsx}]\n---\n",
    "ages.xlsx": "sex\nF\nM\n",
    "printed.xlsx": "path,value\n",
    "other.csv": "sex\nF\nF\nM\n",
    ...files,
  });
  const build = (name, ...flags) =>
    callProgram("build", path("birch.md"), "-o", path(name), "--set", "data.samples=other.csv", ...flags);
  const copies = () => readdirSync(path("")).filter((name) => /replaced|tmp$/.test(name));
  return { path, build, copies, text: (name) => readFileSync(path(name), "utf8") };
}

test.each(["html", "xlsx"])("build keeps a stranger's .%s, and replaces its own", async (ending) => {
  const { build, copies, text } = study({ [`r.${ending}`]: "mine", [`r.replaced-1.${ending}`]: "older" });
  expect((await build(`r.${ending}`)).stderr).toMatch(/Kept the earlier .* as .*r\.replaced-2\./);
  expect((await build(`r.${ending}`, "--set", "title=Again")).stderr).not.toContain("Kept");
  expect(copies().map(text)).toEqual(["older", "mine"]);
});

test("an empty file is replaced, and a report that was edited or saved again is kept", async () => {
  const { path, build, copies, text } = study({ "r.html": "", "r.xlsx": "" });
  for (const name of ["r.html", "r.xlsx"]) await build(name);
  expect(copies()).toEqual([]);
  writeFileSync(path("r.html"), text("r.html").replace("<body>", "<body>Draft"));
  writeFileSync(path("r.xlsx"), zipSync(unzipSync(readFileSync(path("r.xlsx")))));
  for (const name of ["r.html", "r.xlsx"]) await build(name);
  expect(copies()).toEqual(["r.replaced-1.html", "r.replaced-1.xlsx"]);
});

test("a page's digest ignores line endings and nothing else", () => {
  const page = pageWithDigest("<p>One</p>\n");
  const changed = [page.replaceAll("\n", "\r\n"), page.replace("One", "Two"), `${page}more`, "<p>One</p>\n"];
  expect(changed.map(isIntactPage)).toEqual([true, false, false, false]);
});

test("an input is refused under any name, even one that --set puts aside", async () => {
  const { path, build } = study();
  symlinkSync(path(""), path("here"), "junction");
  linkSync(path("other.csv"), path("twin.xlsx"));
  linkSync(path("birch.md"), path("twin.html"));
  for (const name of ["here/ages.xlsx", "printed.xlsx", "twin.xlsx", "twin.html"])
    expect(await build(name)).toMatchObject({ status: 2, stderr: expect.stringContaining("the study's own files") });
});

test("a read-only file and a folder are refused, whoever runs the command", async () => {
  const { path, build, text, copies } = study({ "locked.docx": "mine", "site.html/a": "" });
  chmodSync(path("locked.docx"), 0o444);
  expect(await build("locked.docx")).toMatchObject({ status: 2, stderr: expect.stringContaining("is read-only") });
  expect(await build("site.html")).toMatchObject({ status: 2, stderr: expect.stringContaining("is a folder") });
  expect([text("locked.docx"), copies()]).toEqual(["mine", []]);
});

test("a link stays a link, whether or not its file exists yet", async () => {
  const { path, build, text } = study({ "shared/a.xlsx": "mine" });
  for (const name of ["a.xlsx", "b.xlsx"]) {
    symlinkSync(`shared/${name}`, path(name));
    await build(name);
    expect([lstatSync(path(name)).isSymbolicLink(), text(`shared/${name}`).slice(0, 2)]).toEqual([true, "PK"]);
  }
  expect(text("a.replaced-1.xlsx")).toBe("mine");
});

test("if one of several outputs cannot be written, nothing is changed", async () => {
  const path = scratch({ "index.html": "mine", blocked: "" });
  const outputs = ["index.html", "new/deep/a.html", "blocked/b.html"].map((name) => ({
    path: path(name),
    content: "x",
  }));
  await expect(writeOutputs(outputs)).rejects.toThrow(/b\.html cannot be written/);
  expect([readdirSync(path("")), readFileSync(path("index.html"), "utf8")]).toEqual([
    ["blocked", "index.html"],
    "mine",
  ]);
});

test("lessons refuses a read-only page before it writes any other", async () => {
  const path = scratch({ "index.html": "mine" });
  chmodSync(path("index.html"), 0o444);
  expect([(await callProgram("lessons", "-o", path(""))).status, readdirSync(path(""))]).toEqual([2, ["index.html"]]);
});
