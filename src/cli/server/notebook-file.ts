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
  /** Read afresh from the disk, with the stamp that its tables had just before. */
  load(): { study: Study; tables: string };
  onDisk(): OnDisk;
  save(request: Save["request"]): Save["reply"];
}

/** Throws if the study cannot be read to begin with. */
export function notebookFile(path: string, given: readonly string[]): NotebookFile {
  const name = basename(path);
  let sets = given;
  let named = [...loadStudy(path, sets).files.keys()];
  const everNamed = new Set(named);
  const stamp = (): string => named.map((table) => fileStamp(pathBeside(path, table))).join();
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
      named = [...loadStudy(path, sets).files.keys()];
      for (const table of named) everNamed.add(table);
      const tables = stamp();
      return { tables, study: loadStudy(path, sets) };
    },
    onDisk: () => ({ source: read().source, tables: stamp() }),
    save({ base, source, keepsBase }) {
      const stranger = tablesNamedBy(parseNotebook(source, name, catalogue)).find((table) => !everNamed.has(table));
      const now = read();
      if (now.source !== base)
        return {
          conflict: { source: now.source, tables: stamp() },
          copy: keepCopy(path, "mine", encodeLike(now.bytes, source)),
        };
      // The next load would serve whatever file the page had named.
      if (stranger)
        throw new InputError(`${stranger} is not one of this notebook's tables. Name a new table in a text editor.`);
      if (now.source !== null && !isWritable(path)) throw new InputError(`${name} is read-only. Allow writing to it.`);
      const copy = keepsBase && now.source !== null ? keepCopy(path, "theirs", now.bytes) : undefined;
      if (source !== now.source) writeAtomically(path, encodeLike(now.bytes, source));
      sets = [];
      return copy ? { copy } : {};
    },
  };
}

function fileStamp(path: string): string {
  const found = statSync(path, { throwIfNoEntry: false });
  return found ? `${found.mtimeMs} ${found.ctimeMs} ${found.size}` : "missing";
}

function isWritable(path: string): boolean {
  try {
    accessSync(path, constants.W_OK);
    return true;
  } catch {
    return false;
  }
}

/** With the line endings and the byte-order mark that the file had. Any other encoding becomes UTF-8. */
function encodeLike(earlier: Uint8Array, source: string): string {
  const text = new TextDecoder("utf-8", { ignoreBOM: true }).decode(earlier);
  const isWindows = 2 * text.split("\r\n").length > text.split("\n").length + 1;
  return (text.startsWith("\uFEFF") ? "\uFEFF" : "") + (isWindows ? source.replaceAll("\n", "\r\n") : source);
}

/** Beside the notebook, under a name that no file has. */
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
