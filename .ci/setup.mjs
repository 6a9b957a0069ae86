// Installs and builds, and skips either step if nothing that it reads or writes has changed since it last succeeded.
import { execSync } from "node:child_process";
import { createHash } from "node:crypto";
import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync } from "node:fs";

const STAMPS = "node_modules/.cache/setup";

const MANIFESTS = ["package.json", "package-lock.json"];
// npm keeps its own list of what is installed in this file.
const INSTALLED = "node_modules/.package-lock.json";
// The build runs a bundled notebook, to keep what V8 compiles.
const SOURCES = ["src", "cells", "notebooks", "data", "esbuild.config.mjs", ".ci/page-parts.mjs", "tsconfig.json"];

function listFiles(path) {
  if (!existsSync(path)) return [];
  if (!statSync(path).isDirectory()) return [path];
  return readdirSync(path).flatMap((name) => listFiles(`${path}/${name}`));
}

function hashFiles(paths) {
  const hash = createHash("sha256").update(`${process.version} ${process.platform} ${process.arch}`);
  for (const file of paths.flatMap(listFiles).sort()) hash.update(`\0${file}\0`).update(readFileSync(file));
  return hash.digest("hex");
}

function runIfStale(name, { command, reads, writes }) {
  const stamp = `${STAMPS}/${name}`;
  // The inputs are hashed first, so that an edit made during the step leaves it stale.
  const inputs = hashFiles(reads);
  const state = () => `${inputs} ${hashFiles(writes)}`;
  if (existsSync(stamp) && readFileSync(stamp, "utf8") === state()) return console.log(`The ${name} is up to date.`);
  rmSync(stamp, { force: true });
  try {
    execSync(command, { stdio: "inherit" });
  } catch ({ status }) {
    process.exit(status || 1);
  }
  mkdirSync(STAMPS, { recursive: true });
  writeFileSync(stamp, state());
}

runIfStale("install", {
  command: "npm install --include=dev --ignore-scripts --no-audit --no-fund",
  reads: MANIFESTS,
  writes: [INSTALLED],
});
runIfStale("build", { command: "npm run build", reads: [...SOURCES, ...MANIFESTS, INSTALLED], writes: ["dist"] });
