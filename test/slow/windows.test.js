// What Windows does is mocked in a script that Node loads before the built command. No browser is started.
import { spawn, spawnSync } from "node:child_process";
import { readdirSync, readFileSync } from "node:fs";
import { resolve } from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { scratch } from "../support/command.js";

const NOTEBOOK = "---\ndata: {matrix: {recaptures: [[12]], released: [70], unmarked: [55]}}\n---\n";

const mocked = (path, ...args) => ["-r", path("mock.cjs"), resolve("dist/cli.js"), ...args];

/** Makes the first calls of a function of the file system fail. */
const failing = (name, code, times, meanwhile = "") => `{
  const fs = require("node:fs");
  const real = fs.${name};
  let left = ${times};
  fs.${name} = (...args) => {
    if (left-- <= 0) return real(...args);
    ${meanwhile};
    throw Object.assign(new Error("held"), { code: "${code}" });
  };
}`;

function buildOverOwnWork(mock) {
  const path = scratch({ "mock.cjs": mock, "a.md": NOTEBOOK, "a.docx": "mine" });
  const args = mocked(path, "build", path("a.md"), "-o", path("a.docx"));
  const { status, stderr } = spawnSync(process.execPath, args, { encoding: "utf8" });
  const left = readdirSync(path("")).filter((name) => !["mock.cjs", "a.md"].includes(name));
  return { status, stderr, files: left.map((name) => `${name} ${readFileSync(path(name), "latin1").slice(0, 2)}`) };
}

test.each(["EPERM", "EBUSY", "EACCES"])("build outlasts a short hold that gives %s", (code) => {
  expect(buildOverOwnWork(failing("renameSync", code, 3) + failing("copyFileSync", code, 2))).toMatchObject({
    status: 0,
    files: ["a.docx PK", "a.replaced-1.docx mi"],
  });
});

test("a lasting hold is put down to Word, Excel or a sync program, and leaves all as it was", () => {
  expect(buildOverOwnWork(failing("renameSync", "EPERM", Infinity))).toEqual({
    status: 2,
    stderr: expect.stringMatching(/open in Word or Excel.*sync program.*Close it/),
    files: ["a.docx mi"],
  });
});

test("what the holder saves meanwhile is not lost", () => {
  expect(buildOverOwnWork(failing("renameSync", "EBUSY", 1, 'fs.writeFileSync(args[1], "newer")'))).toEqual({
    status: 2,
    stderr: expect.stringContaining("changed by another program"),
    files: ["a.docx ne"],
  });
});

/** Runs `open` with a launcher that only records its call and then ends as told. Resolves to all that is printed. */
function openOn(platform, ending) {
  const path = scratch({
    "mock.cjs": `Object.defineProperty(process, "platform", { value: "${platform}" });
      require("node:child_process").spawn = (program, args) => {
        console.log(JSON.stringify([program, ...args]));
        const child = Object.assign(new (require("node:events"))(), { exitCode: null, signalCode: null, unref() {} });
        const ending = ${JSON.stringify(ending)};
        const steps = ending === "missing"
          ? [() => child.emit("error", new Error("ENOENT"))]
          : [() => child.emit("spawn"), () => child.emit("exit", (child.exitCode = ending)), () => child.emit("close", ending)];
        const next = () => (steps.length > 0 ? setImmediate(() => (steps.shift()(), next())) : setImmediate(process.exit));
        next();
        return child;
      };`,
  });
  const server = spawn(process.execPath, mocked(path, "open"));
  onTestFinished(() => server.kill());
  const output = { stdout: "", stderr: "" };
  for (const stream of Object.keys(output)) server[stream].on("data", (text) => (output[stream] += text));
  return new Promise((done) => server.on("close", () => done(output)));
}

test.each([
  ["darwin", "open"],
  ["linux", "xdg-open"],
])("on %s the address goes to %s", async (platform, program) => {
  const { stdout, stderr } = await openOn(platform, 0);
  const [address, call] = stdout.split("\n");
  expect([JSON.parse(call), stderr]).toEqual([[program, address], expect.not.stringContaining("No browser")]);
});

test("on Windows, PowerShell starts the whole address, with its token", async () => {
  const { stdout, stderr } = await openOn("win32", 0);
  const [address, call] = stdout.split("\n");
  const [program, ...args] = JSON.parse(call);
  expect([program, args.at(-2)]).toEqual([expect.stringMatching(/\\powershell\.exe$/), "-EncodedCommand"]);
  expect(Buffer.from(args.at(-1), "base64").toString("utf16le")).toContain(`Start '${address}'`);
  expect([address, stderr]).toEqual([expect.stringContaining("?token="), expect.not.stringContaining("No browser")]);
});

test.each([
  ["win32", "missing"],
  ["win32", 1],
  ["linux", "missing"],
  ["linux", 3],
])("on %s, a launcher that ends as %s leaves advice", async (platform, ending) => {
  expect((await openOn(platform, ending)).stderr).toContain("No browser could be started");
});

test("npm scripts run in turn, pass their arguments to the last, and stop at a failure", () => {
  const inTurn = `node "${resolve(".ci/in-turn.mjs")}"`;
  const scripts = {
    good: `${inTurn} say say -- "a b"`,
    bad: `${inTurn} fail say`,
    say: "node say.cjs",
    fail: "node x",
  };
  const path = scratch({
    "package.json": JSON.stringify({ scripts }),
    "say.cjs": "console.log(process.argv.slice(2).join())",
  });
  const run = (words) => spawnSync(`npm run --silent ${words}`, { cwd: path(""), shell: true, encoding: "utf8" });
  expect(run("good c")).toMatchObject({ status: 0, stdout: "\na b,c\n" });
  expect(run("bad")).toMatchObject({ status: 1, stdout: "" });
});
