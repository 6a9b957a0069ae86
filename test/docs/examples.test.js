import { spawnSync } from "node:child_process";
import { cpSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { expect, test } from "vitest";
import { catalogue } from "../../cells/index.js";
import { parseNotebook } from "../../src/notebook/notebook.js";
import { TRUSTED } from "../../src/notebook/own-cells/trusted.js";
import { proseNotes } from "../../src/notebook/quote.js";
import { markdown } from "../../src/report/markdown.js";
import { scratch, serve, setFlags } from "../support/command.js";
import { lendDocument } from "../support/document.js";
import { CHENA, FEW_DRAWS } from "../support/notebooks.js";
import { compute, encodeTables } from "../support/study.js";

const PAGES = [
  "README.md",
  ...readdirSync("docs")
    .filter((name) => name.endsWith(".md"))
    .map((name) => `docs/${name}`),
];

const readFences = (page, language) =>
  markdown
    .parse(readFileSync(page, "utf8"), {})
    .filter(({ type, info }) => type === "fence" && (!language || info === language));

const commandsIn = ({ content }) =>
  [...content.matchAll(/^escapement (.*?)(?: +#.*)?$/gm)].map(([, line]) => line.split(/ +/));

const rows = (header, writeRow) => [header, ...Array.from({ length: 60 }, (_, k) => writeRow(k)), ""].join("\n");

/** A clone's notebooks and data, beside two files of the reader's own. */
function clone() {
  const path = scratch({
    "marks.csv": rows("date,tag", (k) => `2024-07-01,${k + 1}`),
    "carcasses.csv": rows("date,tag", (k) => `2024-08-01,${k < 10 ? k + 1 : ""}`),
  });
  for (const folder of ["notebooks", "data"]) cpSync(folder, path(folder), { recursive: true });
  const run = async (args) => {
    if (args[0] === "open") return expect(await serve(...args.slice(1).map(path))).toContain("127.0.0.1");
    const { status, stderr, stdout } = spawnSync(process.execPath, [resolve("dist/cli.js"), ...args], {
      cwd: path(""),
      encoding: "utf8",
    });
    expect([args.join(" "), status, status && stderr]).toEqual([args.join(" "), 0, 0]);
    return stdout;
  };
  return { path, run };
}

// The lessons' own test builds the workshop.
const readCommands = (page) =>
  readFences(page, "sh")
    .flatMap(commandsIn)
    .filter(([name]) => name !== "lessons");

// `check` keeps all its draws, since it compares them with published figures.
const withFewDraws = (command) =>
  ["run", "build"].includes(command[0]) && command.includes(CHENA) ? [...command, ...setFlags(FEW_DRAWS)] : command;

test.each(PAGES.filter((page) => readCommands(page).length > 0 && !page.includes("tutorial")))(
  "the commands of %s run",
  async (page) => {
    const { run } = clone();
    for (const command of readCommands(page)) await run(withFewDraws(command));
  },
);

test("the tutorial, followed step by step, ends in a report that verifies", async () => {
  const { path, run } = clone();
  const printed = [];
  const fewerDraws = setFlags(["uncertainty.draws=20"]);
  for (const fence of readFences("docs/tutorial.md")) {
    for (const command of commandsIn(fence))
      printed.push(await run(command[0] === "build" ? [...command, ...fewerDraws] : command));
    if (fence.info !== "yaml") continue;
    const source = readFileSync(path("creek.md"), "utf8");
    const isAnswer = fence.content.startsWith(" ");
    writeFileSync(
      path("creek.md"),
      isAnswer ? source.replace(/^ +lost:\n/m, fence.content) : source.replace("\n---\n", `\n${fence.content}---\n`),
    );
  }
  const { fish } = JSON.parse(readFileSync("data/simulated-river/design.json", "utf8"));
  const [low, high] = JSON.parse(printed[2]).ci;
  expect([low < fish && fish < high, printed.at(-1)]).toEqual([true, expect.stringContaining("Verified")]);
});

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
