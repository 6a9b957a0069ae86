import "./document.js";
import { constants, copyFileSync, readFileSync, rmSync, statSync, utimesSync } from "node:fs";
import { InputError } from "../common/errors.js";
import { readSeals } from "../publish/published-html.js";
import { isIntactArchive, isIntactPage } from "./digest.js";
import { isSameFile } from "./file-identity.js";
import { errorCode, retryWhileHeld } from "./held-file.js";
import { log } from "./terminal.js";
import { checkWritable, explainingFailure, type StagedFile, stageFile } from "./write-atomically.js";

export interface Output {
  readonly path: string;
  readonly content: string | Uint8Array;
}

/** No output is this large, and Node could not hold a much larger file as text. */
const MOST_BYTES = 500e6;

/** Refuses a path that leads to one of the study's inputs, or to anything that may not be written. */
export function checkOutput(path: string, inputs: readonly string[]): void {
  if (inputs.some((input) => isSameFile(path, input)))
    throw new InputError(`-o ${path} would overwrite one of the study's own files. Choose another name.`);
  checkWritable(path);
}

/**
 * Writes the files, and first keeps a copy of any that holds somebody's work. None is replaced until all are on the
 * disk.
 */
export async function writeOutputs(outputs: readonly Output[]): Promise<void> {
  const staged: { path: string; file: StagedFile; mustKeep: boolean }[] = [];
  try {
    for (const { path, content } of outputs) {
      const entry = { path, file: stageFile(path, content), mustKeep: true };
      staged.push(entry);
      entry.mustKeep = await holdsWork(path);
    }
    for (const { path, file, mustKeep } of staged) {
      if (mustKeep) keepAndReplace(path, file);
      else file.commit();
    }
  } finally {
    for (const { file } of staged.toReversed()) file.discard();
  }
}

/** Tells whether a file holds anything but what Escapement wrote. */
async function holdsWork(path: string): Promise<boolean> {
  const size = statSync(path, { throwIfNoEntry: false })?.size ?? 0;
  if (size === 0) return false;
  if (size > MOST_BYTES) return true;
  const bytes = explainingFailure(path, () => retryWhileHeld(path, () => readFileSync(path)));
  if (isIntactArchive(bytes)) return false;
  const text = bytes.toString();
  const { storedSeal, computedSeal } = await readSeals(text);
  return storedSeal !== computedSeal && !isIntactPage(text);
}

function keepAndReplace(path: string, file: StagedFile): void {
  const copy = explainingFailure(path, () => keepCopy(path));
  try {
    file.commit();
  } catch (error) {
    explainingFailure(copy, () => retryWhileHeld(copy, () => rmSync(copy)));
    throw error;
  }
  log(`Kept the earlier ${path} as ${copy}, since Escapement did not write it or it has been changed.`);
}

/** Copies a file, with its date, to the first name of the form NAME.replaced-N.EXT that is free. */
function keepCopy(path: string): string {
  const { atime, mtime } = statSync(path);
  for (let number = 1; ; number++) {
    const copy = path.replace(/(\.\w+)?$/, `.replaced-${number}$1`);
    try {
      retryWhileHeld(path, () => copyFileSync(path, copy, constants.COPYFILE_EXCL));
    } catch (error) {
      if (errorCode(error) === "EEXIST") continue;
      throw error;
    }
    try {
      utimesSync(copy, atime, mtime);
    } catch {
      // Some network drives refuse to set a date, and the copy is whole without it.
    }
    return copy;
  }
}
