import { setImmediate } from "node:timers/promises";
import { Worker } from "node:worker_threads";
import type { Runner } from "../graph/slow.js";
import { runHere } from "../graph/slow.js";
import { createWorkerRunner, onEachPercent } from "../graph/worker-messages.js";
import { packagedPath } from "./assets.js";

export const runInThread = createWorkerRunner((request, onReply) => {
  const worker = new Worker(packagedPath("cli.js"), { workerData: request });
  worker.on("message", onReply).on("error", ({ message }) => onReply({ fault: message, kind: "" }));
  return () => void worker.terminate();
});

/** Runs the first job in the command's own thread, which would otherwise only wait, and each later job in a worker. */
export function shareWithOwnThread(): Runner {
  let isOwnThreadFree = true;
  return async (task, job, signal, onProgress) => {
    if (!isOwnThreadFree) return runInThread(task, job, signal, onProgress);
    isOwnThreadFree = false;
    // The rest of the report is computed first, so that its other jobs start in their workers.
    await setImmediate();
    return runHere(task, job, signal, onEachPercent(onProgress));
  };
}
