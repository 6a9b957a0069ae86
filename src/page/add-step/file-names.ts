import { areSameBytes } from "../../common/equal.js";
import { fileName } from "../../publish/folders.js";
import { isTableName } from "../../publish/server-calls.js";
import type { Files } from "../../read/source.js";
import { requireFile } from "../../read/source.js";
import { findName } from "../intake/same-name.js";
import type { StudyTables } from "../workbench/workbench.js";
import type { GivenFile } from "./given-table.js";

const unfiled = new WeakSet<Uint8Array>();

/** Tells whether a table is in no file of the name that the notebook gives it, since it was pasted or renamed. */
export function isUnfiled(bytes: Uint8Array): boolean {
  return unfiled.has(bytes);
}

/** Adds tables that the user has in no file of those names. */
export function addUnfiled(tables: StudyTables, files: Files): void {
  for (const bytes of files.values()) if (bytes instanceof Uint8Array) unfiled.add(bytes);
  tables.add(files);
}

export function pastedFile(name: string, text: string): GivenFile {
  const bytes = new TextEncoder().encode(text);
  unfiled.add(bytes);
  return { name: `${name}.${text.includes("\t") ? "tsv" : "csv"}`, bytes };
}

/**
 * Gives a file a name under which it can be saved, and that no other file of the study has. A file is never replaced,
 * since Undo may need it again.
 */
export function withFreeName({ name, bytes }: GivenFile, files: Files): GivenFile {
  const same = [...files].find(
    ([path, other]) => fileName(path) === name && other instanceof Uint8Array && areSameBytes(other, bytes),
  );
  if (same) return { name: same[0], bytes: requireFile(files, same[0]) };
  const safe = isTableName(name)
    ? name
    : `table ${name
        .replace(/[^\p{L}\p{N} _-]+/gu, " ")
        .trim()
        .slice(0, 100)}.csv`;
  const free = nextFreeName(safe, files);
  if (free !== name) unfiled.add(bytes);
  return { name: free, bytes };
}

/** Numbers a name as "counts (2).csv" if the study has a file of that name. */
export function nextFreeName(name: string, files: Files): string {
  const taken = [...files.keys()].map(fileName);
  let free = name;
  for (let number = 2; findName(free, taken); number++) free = name.replace(/( \(\d+\))?(?=\.\w+$)/, ` (${number})`);
  return free;
}
