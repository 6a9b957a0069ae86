import { spawnSync } from "node:child_process";
import { cpSync, readFileSync, writeFileSync } from "node:fs";
import { resolve } from "node:path";
import { expect, test } from "vitest";
import { scratch, serve, setFlags } from "../support/command.js";
import { PAGES, readFences } from "../support/manual.js";
import { CHENA, FEW_DRAWS } from "../support/notebooks.js";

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
