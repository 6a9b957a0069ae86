import { accessSync, constants, readFileSync, statSync, writeFileSync } from "node:fs";
import { basename } from "node:path";
import { catalogue, tablesNamedBy } from "../../../cells/index.js";
import { InputError } from "../../common/errors.js";
import { parseNotebook } from "../../notebook/notebook.js";
import type { OnDisk, ServerCalls } from "../../publish/server-calls.js";
import { decode } from "../../read/decode.js";
import { loadStudy, pathBeside, type Study } from "../load.js";
import { writeAtomically } from "../write-atomically.js";

type Save = ServerCalls["/save"];

/** The one file that the server may write. */
export interface NotebookFile {
  /** Reads the study afresh from the disk. `tables` is the stamp that its tables had just before. */
  load(): { study: Study; tables: string };
  onDisk(): OnDisk;
  save(request: Save["request"]): Save["reply"];
}

/** Opens the notebook for serving, and throws if its study cannot be read. */
export function notebookFile(path: string, initialSets: readonly string[]): NotebookFile {
  const name = basename(path);
  let sets = initialSets;
  let tablePaths = [...loadStudy(path, sets).files.keys()];
  const knownTables = new Set(tablePaths);
  const stamp = (): string => tablePaths.map((table) => fileStamp(pathBeside(path, table))).join();
  const read = (): { bytes: Uint8Array; source: string | null } => {
    try {
      const bytes = readFileSync(path);
      return { bytes, source: decode(bytes, name).text };
    } catch {
      return { bytes: new Uint8Array(), source: null };
    }
  };

  return {
    load() {
      tablePaths = [...loadStudy(path, sets).files.keys()];
      for (const table of tablePaths) knownTables.add(table);
      const tables = stamp();
      return { tables, study: loadStudy(path, sets) };
    },
    onDisk: () => ({ source: read().source, tables: stamp() }),
    save({ base, source, keepsBase }) {
      const unknownTable = tablesNamedBy(parseNotebook(source, name, catalogue)).find(
        (table) => !knownTables.has(table),
      );
      const current = read();
      if (current.source !== base)
        return {
          conflict: { source: current.source, tables: stamp() },
          copy: keepCopy(path, "mine", encodeLike(current.bytes, source)),
        };
      // A new table is refused, because the next load would serve whatever file the page had named.
      if (unknownTable)
        throw new InputError(
          `${unknownTable} is not one of this notebook's tables. Name a new table in a text editor.`,
        );
      if (current.source !== null && !isWritable(path))
        throw new InputError(`${name} is read-only. Allow writing to it.`);
      const copy = keepsBase && current.source !== null ? keepCopy(path, "theirs", current.bytes) : undefined;
      if (source !== current.source) writeAtomically(path, encodeLike(current.bytes, source));
      sets = [];
      return copy ? { copy } : {};
    },
  };
}

function fileStamp(path: string): string {
  const stats = statSync(path, { throwIfNoEntry: false });
  return stats ? `${stats.mtimeMs} ${stats.ctimeMs} ${stats.size}` : "missing";
}

function isWritable(path: string): boolean {
  try {
    accessSync(path, constants.W_OK);
    return true;
  } catch {
    return false;
  }
}

/** Gives the source the line endings and byte-order mark that the file had. Any other encoding becomes UTF-8. */
function encodeLike(earlier: Uint8Array, source: string): string {
  const text = new TextDecoder("utf-8", { ignoreBOM: true }).decode(earlier);
  const isWindows = 2 * text.split("\r\n").length > text.split("\n").length + 1;
  return (text.startsWith("\uFEFF") ? "\uFEFF" : "") + (isWindows ? source.replaceAll("\n", "\r\n") : source);
}

/** Writes a copy beside the notebook under an unused name, and returns that name. */
function keepCopy(path: string, whose: string, content: string | Uint8Array): string {
  for (let number = 1; ; number++) {
    const copy = path.replace(/(\.\w+)?$/, `.${whose}-${number}$1`);
    try {
      writeFileSync(copy, content, { flag: "wx" });
      return basename(copy);
    } catch (error) {
      const { code } = error as NodeJS.ErrnoException;
      if (code !== "EEXIST")
        throw new InputError(`${basename(path)} changed on disk, and no copy can be kept beside it (${code}).`);
    }
  }
}
