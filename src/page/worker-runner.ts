import type { Runner } from "../graph/slow.js";
import type { WorkerMessage } from "./worker.js";

/** The bundle of worker.ts, which the build puts here. */
declare const WORKER_SCRIPT: string;

let address: string | undefined;

/** Each job has a worker of its own, so that giving way is only a matter of ending it. */
export const runInWorker: Runner = ({ name }, job, signal, onProgress) =>
  new Promise((resolve, reject) => {
    // A page opened from file:// can start only a classic worker, and only from a blob.
    address ??= URL.createObjectURL(new Blob([WORKER_SCRIPT], { type: "text/javascript" }));
    const worker = new Worker(address);
    const fail = (error: unknown): void => {
      worker.terminate();
      reject(error);
    };
    signal.addEventListener("abort", () => fail(signal.reason));
    worker.addEventListener("error", ({ message }) => fail(new Error(message || "the browser would not run a worker")));
    worker.addEventListener("message", ({ data }: MessageEvent<WorkerMessage>) => {
      if ("done" in data) return onProgress(data.done);
      if ("fault" in data) return fail(new Error(data.fault));
      worker.terminate();
      resolve(data.answer);
    });
    worker.postMessage({ name, job });
  });
