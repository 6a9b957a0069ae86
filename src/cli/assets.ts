import { readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import type { Assets } from "../publish/page-html.js";

/** Resolves a path against the folder of the built command. */
export function packagedPath(path: string): string {
  return fileURLToPath(new URL(path, import.meta.url));
}

/** Reads the style sheet and, if it is named, the page's script. */
export function readAssets(script?: "page.js"): Assets {
  return {
    css: readFileSync(packagedPath("page.css"), "utf8"),
    script: script && readFileSync(packagedPath(script), "utf8"),
  };
}
