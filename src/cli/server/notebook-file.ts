import { writeFileSync } from "node:fs";
import { basename, resolve } from "node:path";
import { catalogue, tablesNamedBy } from "../../../cells/index.js";
import { InputError } from "../../common/errors.js";
import { unique } from "../../common/lists.js";
import { embeddedFiles } from "../../notebook/embedded.js";
import { parseNotebook } from "../../notebook/notebook.js";
import type { OnDisk, ServerCalls } from "../../publish/server-calls.js";
import { decode } from "../../read/decode.js";
import type { Files } from "../../read/source.js";
import { isReadOnly } from "../file-identity.js";
import { loadStudy, parseStudy, pathBeside, readBeside, type Study } from "../load.js";
import { causeOf } from "../system-fault.js";
import { writeAtomically } from "../write-atomically.js";
import { createDiskQueue } from "./disk-queue.js";
import { type Found, lookUp } from "./look-up.js";
import { writeNewTables } from "./new-tables.js";

type Save = ServerCalls["/save"];

/** The one file that the server may replace. */
export interface NotebookFile {
  /** Reads the study afresh from the disk. `tables` is the stamp that its tables had just before. */
  load(): Promise<{ study: Study; tables: string }>;
  onDisk(): Promise<OnDisk>;
  save(request: Save["request"]): Promise<Save["reply"]>;
}

const stampOf = (tables: readonly Found[]): string => tables.map(({ stamp }) => stamp).join();

/** Opens the notebook for serving, and throws if its study cannot be read. */
export function notebookFile(givenPath: string, initialSets: readonly string[]): NotebookFile {
  let sets = initialSets;
  let tableNames = [...loadStudy(givenPath, sets).files.keys()];
  const knownTables = new Set(tableNames);
  // The working folder does not come back with a drive that is mounted again, but its path does.
  const path = resolve(givenPath);
  const name = basename(path);
  // The tables may be on another drive, whose silence must not hold up a save.
  const [notebookQueue, tableQueue] = [createDiskQueue(), createDiskQueue()];
  let lastSave: Promise<unknown> = Promise.resolve();

  const lookUpTable = (table: string, isRead = false) => lookUp(tableQueue, pathBeside(path, table), table, isRead);
  const lookUpTables = () => Promise.all(tableNames.map((table) => lookUpTable(table)));

  async function read(): Promise<{ bytes: Uint8Array; source: string | null; trouble: string | undefined }> {
    const { bytes, trouble } = await lookUp(notebookQueue, path, name, true);
    return { bytes: bytes ?? new Uint8Array(), source: bytes ? textOf(bytes, name) : null, trouble };
  }

  async function readTable(table: string): Promise<Found & { files: Files }> {
    const found = await lookUpTable(table, true);
    const content = found.isSilent ? { problem: `${found.trouble}` } : found.bytes;
    // Where the disk has answered with a fault, the usual reader words it.
    return { ...found, files: content ? new Map([[table, content]]) : readBeside(path, [table]) };
  }

  async function save({ base, source, keepsBase, tables = [] }: Save["request"]): Promise<Save["reply"]> {
    const named = tablesNamedBy(parseNotebook(source, name, catalogue));
    const added = embeddedFiles({ files: tables.filter((table) => named.includes(table.path)) });
    const unknownTable = named.find((table) => !knownTables.has(table) && !added.has(table));
    const current = await read();
    if (current.trouble) throw new InputError(`${current.trouble} Save again when it is back.`);
    // The tables come first, since the copy that is kept in a conflict names them too.
    const taken = writeNewTables(path, added);
    if (taken.length > 0) return { taken };
    if (current.source !== base && current.source !== source) {
      const copy = keepCopy(path, "mine", encodeLike(current.bytes, source));
      return { conflict: { source: current.source, tables: stampOf(await lookUpTables()) }, copy };
    }
    // A new table that the page has not sent is refused, because the next load would serve whatever file the page had named.
    if (unknownTable)
      throw new InputError(`${unknownTable} is not one of this notebook's tables. Name a new table in a text editor.`);
    if (current.source !== null && isReadOnly(path)) throw new InputError(`${name} is read-only. Allow writing to it.`);
    const copy = keepsBase && current.source !== null ? keepCopy(path, "theirs", current.bytes) : undefined;
    if (source !== current.source) writeAtomically(path, encodeLike(current.bytes, source));
    sets = [];
    for (const table of added.keys()) knownTables.add(table);
    tableNames = unique([...tableNames, ...added.keys()]);
    return copy ? { copy } : {};
  }

  return {
    async load() {
      const { source, trouble } = await read();
      if (trouble) throw new InputError(trouble);
      const study = source === null ? loadStudy(path, sets) : parseStudy(path, source, sets, () => new Map());
      tableNames = tablesNamedBy(study.notebook);
      for (const table of tableNames) knownTables.add(table);
      const tables = await Promise.all(tableNames.map(readTable));
      return {
        tables: stampOf(tables),
        study: { ...study, files: new Map(tables.flatMap(({ files }) => [...files])) },
      };
    },
    async onDisk() {
      // The notebook is read last, so that a save made while the tables were slow is not reported as undone.
      const tables = await lookUpTables();
      const notebook = await read();
      const trouble = [notebook, ...tables].find((found) => found.trouble)?.trouble;
      return { source: notebook.source, tables: stampOf(tables), ...(trouble && { trouble }) };
    },
    save(request) {
      // Saves take turns, so that each of two tabs is checked against what the other wrote.
      const saving = lastSave.then(() => save(request));
      lastSave = saving.catch(() => undefined);
      return saving;
    },
  };
}

function textOf(bytes: Uint8Array, name: string): string | null {
  try {
    return decode(bytes, name).text;
  } catch {
    return null;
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
        throw new InputError(
          `${basename(path)} changed on disk, and no copy can be kept beside it, because ${causeOf(code)}.`,
        );
    }
  }
}
