import { spawn, spawnSync } from "node:child_process";
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join, resolve } from "node:path";
import { onTestFinished } from "vitest";

const CLI = resolve("dist/cli.js");

export const setFlags = (sets) => sets.flatMap((set) => ["--set", set]);

/** Runs the built command to its end. */
export function escapement(...args) {
  const { status, stdout, stderr } = spawnSync(process.execPath, [CLI, ...args], {
    encoding: "utf8",
    maxBuffer: 2 ** 26,
  });
  return { status, stdout, stderr };
}

/** Writes the files to a folder that lasts as long as the test. Returns a function from a name to its path there. */
export function scratch(files = {}) {
  const folder = mkdtempSync(join(tmpdir(), "escapement-"));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
  for (const [name, text] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), text);
  }
  return (name) => join(folder, name);
}

/** Starts `open` for the length of the test, with any flags for Node itself. Resolves to its address and its process. */
export function startServer(args, nodeFlags = []) {
  const server = spawn(process.execPath, [...nodeFlags, CLI, "open", ...args, "--no-browser"]);
  onTestFinished(() => server.kill());
  return new Promise((resolve, reject) => {
    server.stdout.once("data", (line) => resolve({ url: String(line).trim(), server }));
    server.once("exit", (status) => reject(new Error(`open ended with status ${status}`)));
  });
}

/** Starts `open` for the length of the test, and resolves to its address. */
export const serve = async (...args) => (await startServer(args)).url;
