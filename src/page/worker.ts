import { TASKS } from "../../cells/tasks.js";
import { runToEnd } from "../graph/slow.js";

export type WorkerMessage = { readonly done: number } | { readonly answer: unknown } | { readonly fault: string };

const send = (message: WorkerMessage): void => postMessage(message);

addEventListener("message", ({ data: { name, job } }: MessageEvent<{ name: string; job: unknown }>) => {
  try {
    const task = TASKS.find((candidate) => candidate.name === name);
    if (!task) throw new ReferenceError(`the worker has no task ${name}`);
    send({ answer: runToEnd(task, job, (done) => send({ done })) });
  } catch (error) {
    send({ fault: error instanceof Error ? error.message : String(error) });
  }
});
