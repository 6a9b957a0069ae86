/** Thrown in place of the answer that a disk has not given. */
export class NoAnswer extends Error {}

/** Runs a piece of work on the named file, and gives up on it after some seconds. */
export type DiskQueue = <Result>(name: string, work: () => Promise<Result>, seconds?: number) => Promise<Result>;

const TICKS_PER_SECOND = 4;

/**
 * Creates a queue for calls to a disk that may stop answering. Such a call cannot be cancelled, and it holds one of
 * Node's four threads. So calls run one at a time, and while one is overdue the others fail at once.
 */
export function createDiskQueue(): DiskQueue {
  let last = Promise.resolve();
  let overdue: NoAnswer | undefined;
  const waiting = new Set<(error: NoAnswer) => void>();

  function giveUp(name: string): void {
    overdue = new NoAnswer(`${name} cannot be reached, because its folder does not answer.`);
    for (const reject of waiting) reject(overdue);
    waiting.clear();
  }

  return (name, work, seconds = 3) =>
    new Promise((resolve, reject) => {
      if (overdue) return reject(overdue);
      waiting.add(reject);
      last = last.then(async () => {
        if (!waiting.has(reject)) return;
        // Ticks are counted and not time, so that the disk is not blamed while this thread is busy with a report.
        let ticksLeft = seconds * TICKS_PER_SECOND;
        const timer = setInterval(() => --ticksLeft === 0 && giveUp(name), 1000 / TICKS_PER_SECOND);
        await Promise.resolve().then(work).then(resolve, reject);
        clearInterval(timer);
        waiting.delete(reject);
        overdue = undefined;
      });
    });
}
