import { Worker } from "node:worker_threads";
import { createWorkerRunner } from "../graph/worker-messages.js";
import { packagedPath } from "./assets.js";

export const runInThread = createWorkerRunner((request, onReply) => {
  const worker = new Worker(packagedPath("cli.js"), { workerData: request });
  worker.on("message", onReply).on("error", ({ message }) => onReply({ fault: message, kind: "" }));
  return () => void worker.terminate();
});
