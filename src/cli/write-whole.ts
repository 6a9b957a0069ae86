import { mkdirSync, renameSync, rmSync, writeFileSync } from "node:fs";
import { dirname } from "node:path";
import { InputError } from "../common/errors.js";

/** By way of a second file, so that a failure leaves an earlier report as it was. */
export function writeWhole(path: string, text: string): void {
  const draft = `${path}.${process.pid}.tmp`;
  let isDrafted = false;
  try {
    mkdirSync(dirname(path), { recursive: true });
    isDrafted = true;
    writeFileSync(draft, text);
    renameSync(draft, path);
  } catch (error) {
    if (isDrafted) rmSync(draft, { force: true });
    throw new InputError(
      `${path} cannot be written (${(error as NodeJS.ErrnoException).code}). Choose a file in a folder that you may write to.`,
    );
  }
}
