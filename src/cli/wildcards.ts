import { readdirSync, statSync } from "node:fs";
import { join, parse, sep } from "node:path";

export const hasWildcard = (path: string): boolean => /[*?]/.test(path.replace(/^\\\\\?\\/, ""));

/**
 * The files that match a path with `*` and `?`, in order of name. Letter case is ignored, as on Windows, and so are
 * hidden files. No other character is special, since folders are often named like `Weir [2024] (final)`.
 */
export function matchingFiles(pattern: string): string[] {
  const { root } = parse(pattern);
  return pattern
    .slice(root.length)
    .replaceAll(sep, "/")
    .split("/")
    .reduce(
      (folders, step) =>
        folders.flatMap((folder) =>
          (hasWildcard(step) ? matchesIn(folder, step) : [step]).map((name) => join(folder, name)),
        ),
      [root],
    )
    .filter(isFile)
    .sort();
}

function matchesIn(folder: string, step: string): string[] {
  const source = step
    .replace(/[$()+.[\\\]^{|}]/g, "\\$&")
    .replaceAll("?", ".")
    .replace(/\*+/g, ".*");
  const expression = new RegExp(`^${source}$`, "iu");
  try {
    return readdirSync(folder || ".").filter((name) => !name.startsWith(".") && expression.test(name));
  } catch {
    // What is no folder holds no match.
    return [];
  }
}

function isFile(path: string): boolean {
  try {
    return statSync(path).isFile();
  } catch {
    return false;
  }
}
