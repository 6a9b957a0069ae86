import { readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import type { Assets } from "../publish/page-html.js";

/** Resolves a path against the folder of the built command. */
export function packagedPath(path: string): string {
  return fileURLToPath(new URL(path, import.meta.url));
}

/** Reads the style sheet and, if one is named, a script. `packed.js` is `page.js` compressed, for a published file. */
export function readAssets(script?: "page.js" | "packed.js"): Assets {
  return {
    css: readFileSync(packagedPath("page.css"), "utf8"),
    script: script && readFileSync(packagedPath(script), "utf8"),
  };
}
