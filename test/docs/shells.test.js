import { readdirSync, readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { markdown } from "../../src/report/markdown.js";
import { PAGES, readFences } from "../support/manual.js";

// The rules are from the shells' own manuals: cmd's `cmd /?`, and PowerShell's about_Parsing and about_Quoting_Rules.
const OUTSIDE_QUOTES = {
  "Windows PowerShell has no && or ||": /&&|\|\|/,
  "only sh sets a variable before a command": /^\w+=/,
  "cmd has no comments": /(^|\s)#/,
  "cmd has no single quotes": /'/,
  "PowerShell drops a bare -- that is given to npm": /^np[mx] .*\s--(\s|$)/,
  "one of the shells acts on this character": /[&;<(){}[\],@^*?~\\]/,
  "cmd does not start a program by a path with slashes": /^\S*\//,
};
const ANYWHERE = {
  "one of the shells expands this, even in quotes": /[$`%!]/,
  "Windows PowerShell drops inner double quotes": /\\"|""/,
};

function faultsOf(command) {
  const bare = command.replace(/"[^"]*"/g, "quoted");
  const broken = (rules, text) => Object.keys(rules).filter((rule) => rules[rule].test(text));
  return [...broken(OUTSIDE_QUOTES, bare), ...broken(ANYWHERE, command)].map((rule) => `${command}: ${rule}`);
}

function commandsOf(page) {
  const spans = markdown
    .parse(readFileSync(page, "utf8"), {})
    .flatMap(({ children }) => children ?? [])
    .filter(
      ({ type, content }) => type === "code_inline" && /^(\w+=\S+ )*(np[mx]|node|escapement|--set) /.test(content),
    );
  return [...readFences(page, "sh"), ...spans].flatMap(({ content }) => content.trim().split(/\r?\n/));
}

test.each([
  "npm pack && npm install",
  "DRAWS=5 npm test",
  "npm start # opens it",
  "npm run bench -- --against main",
  "escapement run a.md --set 'title=A b'",
  "escapement run a.md --set strata={by:date}",
  'escapement run a.md --set "title=\\"A\\""',
])("%s is known not to suit every shell", (command) => {
  expect(faultsOf(command)).not.toEqual([]);
});

test("every command in the manual suits cmd, PowerShell and sh", () => {
  const pages = [...PAGES, ...readdirSync("data").map((study) => `data/${study}/README.md`)];
  expect(pages.flatMap(commandsOf).flatMap(faultsOf)).toEqual([]);
});

test("every npm script suits cmd, PowerShell and sh", () => {
  const scripts = Object.values(JSON.parse(readFileSync("package.json", "utf8")).scripts);
  const programs = scripts.flatMap((script) => script.split(" | ")).map((command) => command.split(" ")[0]);
  expect(scripts.flatMap(faultsOf)).toEqual([]);
  // Windows has no rm, cp or bash.
  expect(programs.filter((name) => !["node", "tsc", "biome", "esbuild", "vitest"].includes(name))).toEqual([]);
});
