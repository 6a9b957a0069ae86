import { execSync, spawnSync } from "node:child_process";
import { cpSync, readFileSync } from "node:fs";
import { resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { expect, test } from "vitest";
import { scratch } from "../support/command.js";

const manifest = JSON.parse(readFileSync("package.json", "utf8"));

/** A project that has only the files that the package ships, and none of its dependencies. */
function projectWith(files) {
  const path = scratch({ "package.json": '{"type": "module"}', ...files });
  for (const shipped of ["package.json", ...manifest.files])
    cpSync(shipped, path(`node_modules/escapement/${shipped}`), { recursive: true });
  return (...args) => spawnSync(process.execPath, args, { cwd: path(""), encoding: "utf8" });
}

test("the shipped command builds a bundled study", () => {
  const root = "node_modules/escapement";
  expect(
    projectWith({})(
      `${root}/${manifest.bin.escapement}`,
      "build",
      `${root}/notebooks/chena-1991.md`,
      "-o",
      "chena.html",
    ).status,
  ).toBe(0);
});

test("the library exports chapman, darroch and ksTest, and nothing else", () => {
  const node = projectWith({ "use.js": 'import * as all from "escapement"; console.log(Object.keys(all).join());' });
  expect(node("use.js").stdout.trim()).toBe("chapman,darroch,ksTest");
});

test("the library's types accept a right call and refuse a wrong one", () => {
  const node = projectWith({
    "use.ts": `import { chapman, darroch } from "escapement";
      export const se: number | null = chapman({ marked: 9, examined: 9, recaptured: 1 }).se;
      export const total: number | undefined = darroch({ recaptures: [[1]], released: [9], unmarked: [8] }).total?.value;
      // @ts-expect-error
      chapman({ marked: 9 });`,
  });
  expect(
    node(resolve("node_modules/typescript/bin/tsc"), "--noEmit", "--strict", "--module", "nodenext", "use.ts"),
  ).toMatchObject({ status: 0, stdout: "" });
});

test("our prepare script leaves a built package after a global install from a git URL", () => {
  // A stand-in package with no dependencies, so that the test needs no registry.
  const path = scratch({
    "package.json": JSON.stringify({
      name: "stand-in",
      version: "1.0.0",
      scripts: { prepare: manifest.scripts.prepare, setup: "node build.cjs" },
    }),
    "build.cjs":
      'require("node:fs").writeFileSync("built.txt", "global: " + (process.env.npm_config_global === "true"));',
  });
  cpSync(".ci/prepare.mjs", path(".ci/prepare.mjs"));
  const run = (command) => execSync(command, { cwd: path(""), encoding: "utf8", stdio: "pipe" }).trim();
  run("git init && git add . && git -c user.name=test -c user.email=test@example.invalid commit -m test");
  const globally = `--global --prefix "${scratch()("")}"`;
  run(`npm install ${globally} --no-audit "git+${pathToFileURL(path(""))}"`);
  expect(readFileSync(resolve(run(`npm root ${globally}`), "stand-in/built.txt"), "utf8")).toBe("global: false");
});
