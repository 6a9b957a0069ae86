import { existsSync, readFileSync, statSync } from "node:fs";
import { basename, resolve } from "node:path";
import { InputError } from "../common/errors.js";
import { joinWords } from "../common/words.js";
import { isIntactArchive } from "./digest.js";
import { log } from "./terminal.js";
import { meantPath } from "./typed-path.js";
import { hasWildcard, matchingFiles } from "./wildcards.js";

/** Mends what the shells of Windows do to quotation marks, or else says what they did. */
export function readArguments(given: readonly string[]): string[] {
  const [first, ...rest] = given;
  if (first === undefined) return [];
  if (/^[^"]*\\[^"]*" +\S[^"]*$/.test(first) && !first.includes("=") && !existsSync(first))
    throw new InputError(
      `${first} came as one argument, since a backslash before a closing quotation mark hides it. Leave that backslash out.`,
    );
  // To cmd a single quote is a letter like any other, so it splits 'Alder Creek.md' in two.
  const last = first.startsWith("'") && !existsSync(first) ? given.findIndex((word) => /.'$/.test(word)) : -1;
  if (last < 0) return [first, ...readArguments(rest)];
  const joined = given.slice(0, last + 1).join(" ");
  return [joined.slice(1, -1), ...readArguments(given.slice(last + 1))];
}

/** The files that the arguments name. The shells of Windows leave `*` and `?` for the command to expand. */
export function namedFiles(typed: readonly string[]): string[] {
  const paths = typed.map((path) => meantPath(path));
  const isPattern = (path: string): boolean => hasWildcard(path) && !existsSync(path);
  const named = new Set(paths.filter((path) => !isPattern(path)).map((path) => resolve(path)));
  const isNew = (path: string): boolean => named.size < named.add(resolve(path)).size;
  const files = paths.flatMap((path) => (isPattern(path) ? expand(path).filter(isNew) : [path]));
  // Another shell has expanded its own patterns, and may have matched what ours would not.
  return files.length > 1 ? withoutByproducts(files) : files;
}

/** The one file that an argument names. */
export function namedFile(typed: string): string {
  const files = namedFiles([typed]);
  if (files.length > 1) throw new InputError(`${typed} matches ${joinWords(files)}. Name one of them.`);
  return files[0] ?? typed;
}

function expand(pattern: string): string[] {
  const matches = matchingFiles(pattern).filter((path) => !isLockFile(path));
  if (matches.length === 0) throw new InputError(`No file matches ${pattern}. Check the folder and the ending.`);
  return matches;
}

/** Leaves out the files that Excel and `build` leave among the data, unless there are no others. */
function withoutByproducts(paths: readonly string[]): string[] {
  const reasons = paths.map((path) => {
    if (isLockFile(path)) return "it only shows that a file is open in Excel or Word";
    return isBuilt(path) ? "it is a report that Escapement wrote" : undefined;
  });
  if (reasons.every(Boolean)) return [...paths];
  for (const [index, reason] of reasons.entries()) if (reason) log(`${paths[index]} is left out, since ${reason}.`);
  return paths.filter((_, index) => !reasons[index]);
}

const isLockFile = (path: string): boolean => basename(path).startsWith("~$");

/** A report is far smaller than this, so a larger workbook is spared a second reading. */
const MOST_REPORT_BYTES = 20e6;

function isBuilt(path: string): boolean {
  try {
    return (
      /\.(xlsx|docx)$/i.test(path) && statSync(path).size < MOST_REPORT_BYTES && isIntactArchive(readFileSync(path))
    );
  } catch {
    // Whoever reads the file will say what is wrong with it.
    return false;
  }
}
