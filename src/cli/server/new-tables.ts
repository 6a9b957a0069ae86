import { lstatSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { areSameBytes } from "../../common/equal.js";
import { InputError } from "../../common/errors.js";
import { isTableName } from "../../publish/server-calls.js";
import type { Files } from "../../read/source.js";
import { requireFile } from "../../read/source.js";
import { readBytes } from "../load.js";
import { explainingFailure } from "../write-atomically.js";

/**
 * Writes tables beside a notebook, and never over a file. One that is there with the same bytes is left as it is. If
 * other files have some of the names, nothing is written, and those names are returned.
 */
export function writeNewTables(notebookPath: string, tables: Files): string[] {
  const places = [...tables.keys()].map((name) => {
    if (!isTableName(name))
      throw new InputError(`${name} is no name for a table beside the notebook. Rename the file.`);
    const path = join(dirname(notebookPath), name);
    const isThere = explainingFailure(name, () => lstatSync(path, { throwIfNoEntry: false })) !== undefined;
    return { name, path, isThere, bytes: requireFile(tables, name) };
  });
  const taken = places.filter(({ path, isThere, bytes }) => {
    const found = isThere && readBytes(path, "");
    return isThere && !(found instanceof Uint8Array && areSameBytes(found, bytes));
  });
  if (taken.length > 0) return taken.map(({ name }) => name);
  for (const { name, path, bytes } of places.filter(({ isThere }) => !isThere))
    explainingFailure(name, () => writeFileSync(path, bytes, { flag: "wx", flush: true }));
  return [];
}
