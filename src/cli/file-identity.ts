import { accessSync, constants, realpathSync, statSync } from "node:fs";

/** Tells whether two paths lead to one file, whatever their links or letter case. A missing file is like no other. */
export function isSameFile(path: string, other: string): boolean {
  try {
    const [first, second] = [statSync(path, { bigint: true }), statSync(other, { bigint: true })];
    // Some network drives number every file 0.
    if (first.ino === 0n) return realpathSync.native(path) === realpathSync.native(other);
    return first.dev === second.dev && first.ino === second.ino;
  } catch {
    return false;
  }
}

/** Tells whether an existing file is read-only. Its mode is heeded too, since root may write to any file. */
export function isReadOnly(path: string): boolean {
  try {
    accessSync(path, constants.W_OK);
    return (statSync(path).mode & 0o222) === 0;
  } catch {
    return true;
  }
}
