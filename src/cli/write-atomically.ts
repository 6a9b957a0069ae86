import { randomBytes } from "node:crypto";
import {
  chmodSync,
  closeSync,
  existsSync,
  fsyncSync,
  lstatSync,
  mkdirSync,
  openSync,
  readlinkSync,
  realpathSync,
  renameSync,
  rmdirSync,
  rmSync,
  statSync,
  writeFileSync,
} from "node:fs";
import { dirname, join, resolve } from "node:path";
import { InputError } from "../common/errors.js";
import { isReadOnly } from "./file-identity.js";
import { errorCode, retryWhileHeld } from "./held-file.js";
import { causeOf } from "./system-fault.js";

/** New content that waits on the disk, beside the file that it is to replace. */
export interface StagedFile {
  /** Puts the content in place, unless the file has changed since it was staged. */
  commit(): void;
  /** Removes whatever was made for content that is not in place. */
  discard(): void;
}

/**
 * Writes by way of a temporary file, so that a failure leaves the earlier file as it was. A symbolic link is followed,
 * and permissions are kept.
 */
export function writeAtomically(path: string, content: string | Uint8Array): void {
  const staged = stageFile(path, content);
  try {
    staged.commit();
  } finally {
    staged.discard();
  }
}

/** Refuses a path that holds a folder, a device or a read-only file. */
export function checkWritable(path: string): void {
  const stats = explainingFailure(path, () => statSync(path, { throwIfNoEntry: false }));
  if (!stats) return;
  if (!stats.isFile())
    throw new InputError(
      `${path} is ${stats.isDirectory() ? "a folder" : "not an ordinary file"}. Choose another name.`,
    );
  if (isReadOnly(path)) throw new InputError(`${path} is read-only. Choose another name, or allow writing to it.`);
}

export function stageFile(path: string, content: string | Uint8Array): StagedFile {
  checkWritable(path);
  const target = explainingFailure(path, () => followLinks(path));
  const stampBefore = stamp(target);
  const temporary = join(dirname(target), `escapement-${randomBytes(6).toString("hex")}.tmp`);
  const newFolders = missingFolders(dirname(resolve(path)));
  const discard = (): void => {
    try {
      if (existsSync(temporary)) retryWhileHeld(temporary, () => rmSync(temporary));
      for (const folder of newFolders.filter(existsSync)) rmdirSync(folder);
    } catch {
      // A folder that now holds a file stays. No failure here may hide the one that is being cleared up.
    }
  };
  try {
    explainingFailure(path, () => {
      if (newFolders.length > 0) mkdirSync(dirname(path), { recursive: true });
      writeAndFlush(temporary, content);
      if (stampBefore !== undefined) chmodSync(temporary, statSync(target).mode);
    });
  } catch (error) {
    discard();
    throw error;
  }
  const rename = (): void => {
    // The program that holds the file may be saving it.
    if (stamp(target) !== stampBefore)
      throw new InputError(`${path} was changed by another program just now, and is left as it is. Try again.`);
    renameSync(temporary, target);
  };
  return { discard, commit: () => explainingFailure(path, () => retryWhileHeld(path, rename)) };
}

/** Words a failure of the file system for the user. */
export function explainingFailure<Result>(path: string, step: () => Result): Result {
  try {
    return step();
  } catch (error) {
    const code = errorCode(error);
    if (code === undefined) throw error;
    const remedy =
      code === "ENOSPC" ? "Make room on it, and try again." : "Choose a file in a folder that you may write to.";
    throw new InputError(`${path} cannot be written, because ${causeOf(code)}. ${remedy}`);
  }
}

/** The file that a path leads to, which need not exist yet. */
function followLinks(path: string): string {
  if (existsSync(path)) return realpathSync(path);
  const isLink = lstatSync(path, { throwIfNoEntry: false })?.isSymbolicLink();
  return isLink ? followLinks(resolve(realpathSync(dirname(path)), readlinkSync(path))) : path;
}

/** The folder and those above it that do not exist, innermost first. */
function missingFolders(folder: string): string[] {
  return existsSync(folder) || dirname(folder) === folder ? [] : [folder, ...missingFolders(dirname(folder))];
}

function stamp(path: string): string | undefined {
  const stats = statSync(path, { throwIfNoEntry: false });
  return stats && `${stats.mtimeMs} ${stats.size}`;
}

function writeAndFlush(path: string, content: string | Uint8Array): void {
  const descriptor = openSync(path, "wx");
  try {
    writeFileSync(descriptor, content);
    fsyncSync(descriptor);
  } finally {
    closeSync(descriptor);
  }
}
