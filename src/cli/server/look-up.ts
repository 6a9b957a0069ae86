import { promises as fs } from "node:fs";
import { dirname } from "node:path";
import { UNREACHED } from "../../publish/server-calls.js";
import { sizeFault } from "../../read/limits.js";
import { errorCode } from "../held-file.js";
import { causeOf } from "../system-fault.js";
import { type DiskQueue, NoAnswer } from "./disk-queue.js";

/** What was found at a path. */
export interface Found {
  /** Differs whenever the file has changed. */
  readonly stamp: string;
  /** The content, if it was asked for and this is an ordinary file that is not too large. */
  readonly bytes?: Uint8Array;
  /** Why the file cannot be reached. A file that is simply not in its folder has no trouble. */
  readonly trouble?: string;
  /** True if the disk has not answered at all, so that a blocking call to it would stop the server. */
  readonly isSilent?: boolean;
}

/** A slow network takes long over a large file, so each of these bytes earns its reading one more second. */
const SLOWEST_BYTES_PER_SECOND = 100_000;

/** Examines a file and perhaps reads it, without blocking and without throwing. */
export async function lookUp(queue: DiskQueue, path: string, name: string, isRead = false): Promise<Found> {
  try {
    const stats = await queue(name, () => statIfThere(path));
    if (!stats) return { stamp: "missing" };
    const stamp = `${stats.mtimeMs} ${stats.ctimeMs} ${stats.size}`;
    if (!isRead || !stats.isFile() || sizeFault(stats.size, name)) return { stamp };
    const seconds = 3 + Math.floor(stats.size / SLOWEST_BYTES_PER_SECOND);
    // The stamp stands if reading fails, or else each look without reading would seem to find the file changed.
    return await queue(name, () => fs.readFile(path), seconds).then(
      (bytes) => ({ stamp, bytes }),
      (error: unknown) => ({ ...describeFailure(error, name), ...(!(error instanceof NoAnswer) && { stamp }) }),
    );
  } catch (error) {
    return describeFailure(error, name);
  }
}

function describeFailure(error: unknown, name: string): Found {
  if (error instanceof NoAnswer) return { stamp: UNREACHED, trouble: error.message, isSilent: true };
  return { stamp: UNREACHED, trouble: `${name} cannot be reached, because ${causeOf(errorCode(error))}.` };
}

/** A drive that is disconnected also gives ENOENT, so a file counts as missing only if its folder is there. */
async function statIfThere(path: string) {
  try {
    return await fs.stat(path);
  } catch (error) {
    if (errorCode(error) !== "ENOENT") throw error;
    await fs.stat(dirname(path));
    return undefined;
  }
}
