import {
  chmodSync,
  closeSync,
  existsSync,
  fsyncSync,
  mkdirSync,
  openSync,
  realpathSync,
  renameSync,
  rmSync,
  statSync,
  writeFileSync,
} from "node:fs";
import { dirname } from "node:path";
import { InputError } from "../common/errors.js";

/**
 * Writes by way of a temporary file, so that a failure leaves the earlier file as it was. A symbolic link is followed,
 * and permissions are kept.
 */
export function writeAtomically(path: string, content: string | Uint8Array): void {
  const exists = existsSync(path);
  const target = exists ? realpathSync(path) : path;
  const temporary = `${target}.${process.pid}.tmp`;
  let descriptor: number | undefined;
  try {
    mkdirSync(dirname(target), { recursive: true });
    descriptor = openSync(temporary, "w");
    try {
      writeFileSync(descriptor, content);
      fsyncSync(descriptor);
    } finally {
      closeSync(descriptor);
    }
    if (exists) chmodSync(temporary, statSync(target).mode);
    renameSync(temporary, target);
  } catch (error) {
    if (descriptor !== undefined) rmSync(temporary, { force: true });
    throw new InputError(
      `${path} cannot be written (${(error as NodeJS.ErrnoException).code}). Choose a file in a folder that you may write to.`,
    );
  }
}
