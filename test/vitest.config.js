import { availableParallelism } from "node:os";
import { fileURLToPath } from "node:url";
import { defineConfig } from "vitest/config";

/** Ends the output with one line that a script can read. A test that did not run counts as failed, unless it said why. */
const tally = {
  onTestRunEnd(modules, errors) {
    const results = modules.flatMap((module) => [...module.children.allTests()].map((test) => test.result()));
    const excused = results.filter(({ state, note }) => state === "skipped" && note);
    const states = results.filter((result) => !excused.includes(result)).map(({ state }) => state);
    const passed = states.filter((state) => state === "passed").length;
    const broken = modules.filter((module) => module.errors().length > 0).length;
    const failed = states.length - passed + broken + errors.length;
    const lines = [...excused.map(({ note }) => `Skipped: ${note}`), `${passed} passed, ${failed} failed`];
    process.once("exit", () => console.log(lines.join("\n")));
  },
};

/** Lets the command's source find the page's script and the workers' in dist/, as the built command does. */
const builtAssets = {
  name: "built assets",
  transform(code, path) {
    if (!path.endsWith("src/cli/assets.ts")) return;
    return code.replace("import.meta.url", JSON.stringify(new URL("../dist/cli.js", import.meta.url)));
  },
};

export default defineConfig({
  plugins: [builtAssets],
  test: {
    root: fileURLToPath(new URL("..", import.meta.url)),
    include: ["test/**/*.test.js"],
    globalSetup: "test/support/global-setup.js",
    setupFiles: "test/support/worker-setup.js",
    // Loading the product takes longer than most files' tests, so each worker loads it once.
    isolate: false,
    experimental: { fsModuleCache: true },
    // No test uses the network, and reading extra certificates slows the start of every command.
    env: { NODE_EXTRA_CA_CERTS: "" },
    maxWorkers: Math.max(2, availableParallelism() - 1),
    reporters: ["default", tally],
    // Generous, since these only catch a hang; no test measures speed.
    testTimeout: 300_000,
    hookTimeout: 120_000,
    expect: { requireAssertions: true, poll: { timeout: 20_000 } },
  },
});
