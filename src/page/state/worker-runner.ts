import { createWorkerRunner, type WorkReply } from "../../graph/worker-messages.js";

/** The text of the page's own script. */
export const pageScript = (): string => document.querySelector("body > script:not([type])")?.textContent ?? "";

// A worker runs the page's own script. From file:// it can only be a classic one, and only from a blob.
let scriptUrl: string | undefined;

// Idle workers are kept, because starting one takes longer than most jobs.
const idleWorkers: Worker[] = [];
const MOST_IDLE = 2;

// A job waits this long, because edits in quick succession each replace it, and a worker for each would slow them.
const PAUSE_MILLISECONDS = 200;
let lastLaunch = -Infinity;

const unfinishedJobs = new Set<{ schedule(delay: number): void; halt(): void }>();
let isPaused = false;

/**
 * Pauses or resumes the jobs. During a drag most are out of date, so they are halted, and those still wanted afterwards
 * start afresh.
 */
export function pauseWorkers(shouldPause: boolean): void {
  if (shouldPause === isPaused) return;
  isPaused = shouldPause;
  for (const job of unfinishedJobs) {
    if (shouldPause) job.halt();
    else job.schedule(PAUSE_MILLISECONDS);
  }
}

export const runInWorker = createWorkerRunner((request, onReply) => {
  let worker: Worker | undefined;
  let timer: number | undefined;
  let isFinished = false;
  const begin = (): void => {
    scriptUrl ??= URL.createObjectURL(new Blob([pageScript()], { type: "text/javascript" }));
    worker = idleWorkers.pop() ?? new Worker(scriptUrl);
    worker.onerror = ({ message }) => onReply({ fault: message || "the browser would not run a worker", kind: "" });
    worker.onmessage = ({ data }: MessageEvent<WorkReply>) => {
      isFinished = "answer" in data;
      onReply(data);
    };
    worker.postMessage(request);
  };
  const job = {
    schedule(delay: number): void {
      timer = window.setTimeout(begin, delay);
    },
    halt(): void {
      clearTimeout(timer);
      if (worker && isFinished && idleWorkers.length < MOST_IDLE) idleWorkers.push(worker);
      else worker?.terminate();
      worker = undefined;
    },
  };
  const isQuiet = idleWorkers.length > 0 && performance.now() - lastLaunch > PAUSE_MILLISECONDS;
  lastLaunch = performance.now();
  unfinishedJobs.add(job);
  if (!isPaused) job.schedule(isQuiet ? 0 : PAUSE_MILLISECONDS);
  return () => {
    unfinishedJobs.delete(job);
    job.halt();
  };
});
