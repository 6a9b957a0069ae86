import { runnerOf, type WorkReply } from "../../graph/worker-messages.js";

declare const UNPACKED_SCRIPT: string | undefined;

// A worker runs the page's own script. From file:// it can only be a classic one, and only from a blob.
const script =
  typeof UNPACKED_SCRIPT === "string" ? UNPACKED_SCRIPT : (globalThis.document?.currentScript?.textContent ?? "");
let scriptUrl: string | undefined;

// Starting one takes longer than most jobs.
const idleWorkers: Worker[] = [];
const MOST_IDLE = 2;

// Edits in quick succession change the job each time, and a worker for each would slow them.
const PAUSE_MILLISECONDS = 200;
let lastLaunch = -Infinity;

const unfinishedJobs = new Set<{ schedule(delay: number): void; halt(): void }>();
let isPaused = false;

/** During a drag most jobs are out of date and not yet replaced. They are halted, and begun afresh if they outlast it. */
export function pauseWorkers(hold: boolean): void {
  if (hold === isPaused) return;
  isPaused = hold;
  for (const job of unfinishedJobs) {
    if (hold) job.halt();
    else job.schedule(PAUSE_MILLISECONDS);
  }
}

export const runInWorker = runnerOf((request, onReply) => {
  let worker: Worker | undefined;
  let timer: number | undefined;
  let isFinished = false;
  const begin = (): void => {
    scriptUrl ??= URL.createObjectURL(new Blob([script], { type: "text/javascript" }));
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
