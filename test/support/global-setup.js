import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { findBrowser } from "./find-browser.js";

/** Finds a browser, and makes the folder of published pages that the tests of one run share. */
export default async function setup(project) {
  project.provide("browser", await findBrowser());
  const builtPages = mkdtempSync(join(tmpdir(), "escapement-"));
  project.provide("builtPages", builtPages);
  return () => rmSync(builtPages, { recursive: true, force: true });
}
