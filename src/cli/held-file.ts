import { InputError } from "../common/errors.js";

/** Windows gives these codes while another program has a file open. */
const HELD_CODES = ["EPERM", "EBUSY", "EACCES"];

/** The pauses between tries, in milliseconds. A scanner or a sync program lets go within their two seconds. */
const PAUSES = [25, 50, 100, 200, 400, 600, 625];

export const errorCode = (error: unknown): string | undefined =>
  error instanceof Error && "code" in error ? String(error.code) : undefined;

/** Tries a step again for as long as another program may be holding the file, and then names that cause. */
export function retryWhileHeld<Result>(path: string, step: () => Result): Result {
  for (let tries = 0; ; tries++) {
    try {
      return step();
    } catch (error) {
      const code = errorCode(error);
      if (code === undefined || !HELD_CODES.includes(code)) throw error;
      if (tries === PAUSES.length)
        throw new InputError(
          `${path} cannot be written, and is left as it was. It may be open in Word or Excel, or held by a sync program such as OneDrive. Close it there, and try again.`,
        );
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, PAUSES[tries]);
    }
  }
}
