import { availableParallelism } from "node:os";
import { fileURLToPath } from "node:url";
import { defineConfig } from "vitest/config";

/** Ends the output with one line that a script can read. A test that did not run counts as failed. */
const tally = {
  onTestRunEnd(modules, errors) {
    const states = modules.flatMap((module) => [...module.children.allTests()].map((test) => test.result().state));
    const passed = states.filter((state) => state === "passed").length;
    const broken = modules.filter((module) => module.errors().length > 0).length;
    const failed = states.length - passed + broken + errors.length;
    process.once("exit", () => console.log(`${passed} passed, ${failed} failed`));
  },
};

export default defineConfig({
  test: {
    root: fileURLToPath(new URL("..", import.meta.url)),
    include: ["test/**/*.test.js"],
    globalSetup: "test/support/global-setup.js",
    setupFiles: "test/support/worker-setup.js",
    // Loading the product takes longer than most files' tests, so each worker loads it once.
    isolate: false,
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
