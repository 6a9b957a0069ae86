import { AnalysisError, InputError } from "../common/errors.js";
import type { Task } from "./node.js";
import { type Runner, runToEnd } from "./slow.js";

export interface WorkRequest {
  readonly name: string;
  readonly job: unknown;
}

export type WorkReply =
  { readonly done: number } | { readonly answer: unknown } | { readonly fault: string; readonly kind: string };

/** Passes progress on only when it reaches a new whole percent. */
export function onEachPercent(report: (done: number) => void): (done: number) => void {
  let percent = 0;
  return (done) => {
    if (Math.floor(100 * done) > percent) report(done);
    percent = Math.floor(100 * done);
  };
}

/** Runs the requested task, within a worker, and sends back its progress and its answer. */
export function answer({ name, job }: WorkRequest, tasks: readonly Task[], send: (reply: WorkReply) => void): void {
  try {
    const task = tasks.find((candidate) => candidate.name === name);
    if (!task) throw new ReferenceError(`the worker has no task ${name}`);
    const onProgress = onEachPercent((done) => send({ done }));
    send({ answer: runToEnd(task, job, onProgress) });
  } catch (error) {
    send(error instanceof Error ? { fault: error.message, kind: error.name } : { fault: String(error), kind: "" });
  }
}

/** Starts a worker on the request, and gives the means to end it. */
export type Launcher = (request: WorkRequest, onReply: (reply: WorkReply) => void) => () => void;

/** A worker has one job at a time, so that giving way is only a matter of ending it. */
export function createWorkerRunner(launch: Launcher): Runner {
  return ({ name }, job, signal, onProgress) =>
    new Promise((resolve, reject) => {
      const end = launch({ name, job }, (reply) => {
        if ("done" in reply) return onProgress(reply.done);
        end();
        if ("answer" in reply) return resolve(reply.answer);
        const Kind = { InputError, AnalysisError }[reply.kind] ?? Error;
        reject(new Kind(reply.fault));
      });
      signal.addEventListener("abort", () => {
        end();
        reject(signal.reason);
      });
    });
}
