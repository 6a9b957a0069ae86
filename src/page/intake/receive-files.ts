import { describeError, InputError } from "../../common/errors.js";
import { normaliseName } from "../../common/words.js";
import { hasNotebookName } from "../../notebook/front-matter.js";
import { sizeFault } from "../../read/limits.js";
import { findTables } from "../../starter/tables.js";
import { isResavedReport, reasonToSkip, reportSkipped } from "./own-output.js";

/** Hands over files that are dropped anywhere on the page, which the browser would otherwise open in its place. */
export function listenForDrops(receive: (files: File[]) => void): void {
  const hasFiles = ({ dataTransfer }: DragEvent): boolean => dataTransfer?.types.includes("Files") === true;
  const highlight = (isOn: boolean): boolean => document.body.classList.toggle("dropping", isOn);
  addEventListener("dragover", (event) => {
    if (!hasFiles(event)) return;
    event.preventDefault();
    highlight(true);
  });
  addEventListener("dragleave", ({ relatedTarget }) => relatedTarget || highlight(false));
  addEventListener("drop", (event) => {
    if (!hasFiles(event)) return;
    event.preventDefault();
    highlight(false);
    receive([...(event.dataTransfer?.files ?? [])]);
  });
}

/** Hands over the files picked in an input, and then empties it so that the same file can be picked again. */
export function listenForPickedFiles(input: HTMLInputElement, receive: (files: File[]) => void): void {
  input.addEventListener("change", () => {
    receive([...(input.files ?? [])]);
    input.value = "";
  });
}

interface DroppedFiles {
  readonly files: Map<string, Uint8Array>;
  /** Why each file is refused that is neither a table nor a notebook. */
  readonly refusals: string[];
  /** Why each file is left out that only lay among the data, such as a report of them. */
  readonly skips: string[];
}

export async function readDroppedFiles(dropped: readonly File[]): Promise<DroppedFiles> {
  const skips: string[] = [];
  const files = new Map<string, Uint8Array>();
  const refusals: string[] = [];
  for (const [index, file] of dropped.entries()) {
    try {
      if (dropped.findIndex(({ name }) => normaliseName(name) === normaliseName(file.name)) < index)
        throw new InputError(`Two files are named ${file.name}. Rename one, and add it.`);
      const bytes = await readFileBytes(file);
      const reason = reasonToSkip(file.name, bytes);
      const tables = reason || hasNotebookName(file.name) ? [] : findTables(new Map([[file.name, bytes]]));
      if (reason || isResavedReport(bytes, tables)) skips.push(reason ?? reportSkipped(file.name));
      else files.set(file.name, bytes);
    } catch (error) {
      refusals.push(describeError(error));
    }
  }
  return { files, refusals, skips };
}

async function readFileBytes(file: File): Promise<Uint8Array> {
  const fault = sizeFault(file.size, file.name);
  if (fault) throw new InputError(fault);
  try {
    return new Uint8Array(await file.arrayBuffer());
  } catch {
    throw new InputError(`${file.name} cannot be read. If it is a folder, drop the files that are in it.`);
  }
}
