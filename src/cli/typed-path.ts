import { existsSync } from "node:fs";
import { resolve, sep } from "node:path";

/** Windows puts these invisible marks around a path that is copied from a file's properties. */
const DIRECTION_MARKS = /[\u200e\u200f\u202a-\u202e]/g;

/**
 * The path that was meant, without the quotation marks that a shell or a paste left on it, and with backslashes as
 * separators on any system. A file that really has the typed name wins.
 */
export function meantPath(typed: string, folder = "."): string {
  const bare = typed
    .replace(DIRECTION_MARKS, "")
    .trim()
    .replace(/^['‘](.+)['’]$/, "$1")
    // A shell on Windows turns "C:\my site\" into C:\my site".
    .replace(/^["“”]|["“”]$/g, "");
  const meant = sep === "/" ? bare.replaceAll("\\", "/") : bare;
  return meant === typed || meant === "" || existsSync(resolve(folder, typed)) ? typed : meant;
}

/** Writes a path for a command that we suggest, so that cmd, PowerShell and sh all take it as one argument. */
export function quotePath(path: string): string {
  const name = path.replaceAll(sep, "/").replace(/^-/, "./-");
  if (/^[\p{L}\p{M}\p{N}_./:-]+$/u.test(name)) return name;
  // PowerShell and sh act on these even within double quotes. Single quotes suit both, and `readArguments` allows for cmd.
  if (/[$`!"“”\\]/.test(name)) return `'${name.replaceAll("'", sep === "/" ? "'\\''" : "''")}'`;
  return `"${name}"`;
}
