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

/** By way of a second file, so that a failure leaves an earlier one as it was. A link is followed, and permissions are kept. */
export function writeAtomically(path: string, content: string | Uint8Array): void {
  const exists = existsSync(path);
  const target = exists ? realpathSync(path) : path;
  const draft = `${target}.${process.pid}.tmp`;
  let file: number | undefined;
  try {
    mkdirSync(dirname(target), { recursive: true });
    file = openSync(draft, "w");
    try {
      writeFileSync(file, content);
      fsyncSync(file);
    } finally {
      closeSync(file);
    }
    if (exists) chmodSync(draft, statSync(target).mode);
    renameSync(draft, target);
  } catch (error) {
    if (file !== undefined) rmSync(draft, { force: true });
    throw new InputError(
      `${path} cannot be written (${(error as NodeJS.ErrnoException).code}). Choose a file in a folder that you may write to.`,
    );
  }
}
