import { onTestFinished, vi } from "vitest";
import "../../src/cli/document.js";
import "@observablehq/plot";

// The command's document is global, and test files share a process. So it is taken away here, and lent to one test at a time.
const globals = ["document", "Node", "Element", "window"].map((name) => [name, globalThis[name]]);
for (const [name] of globals) delete globalThis[name];

/** Gives the running test a document to draw in. */
export function lendDocument() {
  for (const [name, value] of globals) vi.stubGlobal(name, value);
  onTestFinished(() => vi.unstubAllGlobals());
}
