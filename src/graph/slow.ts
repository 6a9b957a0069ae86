import { done, PENDING } from "./evaluate.js";
import type { Outcome, SlowNode, Task } from "./node.js";

/** Runs a task somewhere, and stops it at the signal. */
export type Runner = (
  task: Task,
  job: unknown,
  signal: AbortSignal,
  onProgress: (done: number) => void,
) => Promise<unknown>;

export function runToEnd(task: Task, job: unknown, onProgress: (done: number) => void): unknown {
  const steps = task.run(job as never);
  for (let step = steps.next(); ; step = steps.next()) {
    if (step.done) return step.value;
    onProgress(step.value);
  }
}

/** Gives a slow node's outcome without waiting, for a variant that is itself computed in a worker. */
export function runInPlace(node: SlowNode, job: Outcome): Outcome {
  if (job.status !== "done") return outcomeWithoutJob(job);
  try {
    return done(runToEnd(node.task, job.value, () => {}));
  } catch (error) {
    return failure(node, error);
  }
}

function outcomeWithoutJob(job: Outcome): Outcome {
  return job.status === "failed" ? { ...job, notes: [] } : job;
}

function failure(node: SlowNode, error: unknown): Outcome {
  return { status: "failed", cause: { node: node.id, error }, notes: [] };
}

/** This runner suits a caller with nothing else to do. It clones the job, so that what works here works in a worker. */
export const runHere: Runner = async (task, job, _signal, onProgress) =>
  runToEnd(task, structuredClone(job), onProgress);

export interface SlowOptions {
  readonly runner?: Runner;
  onProgress?(node: SlowNode, done: number): void;
}

export interface SlowWork {
  /** Starts the task if the job is new, in place of any earlier one. */
  outcomeFor(job: Outcome): Outcome;
  /** Resolves once no task is running. */
  idle(): Promise<void>;
  stop(): void;
}

/** `onAnswer` says that `outcomeFor` has something new to give. */
export function slowWork(
  node: SlowNode,
  { runner = runHere, onProgress }: SlowOptions,
  onAnswer: () => void,
): SlowWork {
  let current: { job: unknown; outcome: Outcome; stopper: AbortController } | undefined;
  let running: Promise<void> = Promise.resolve();

  function stop(): void {
    current?.stopper.abort();
    current = undefined;
  }

  function start(job: unknown): Outcome {
    stop();
    const work = { job, outcome: PENDING, stopper: new AbortController() };
    const finish = (outcome: Outcome): void => {
      work.outcome = outcome;
      if (work === current) onAnswer();
    };
    current = work;
    running = runner(node.task, job, work.stopper.signal, (progress) => onProgress?.(node, progress)).then(
      (value) => finish(done(value)),
      (error: unknown) => finish(failure(node, error)),
    );
    return PENDING;
  }

  return {
    outcomeFor(job) {
      if (job.status === "done") return current && current.job === job.value ? current.outcome : start(job.value);
      stop();
      return outcomeWithoutJob(job);
    },
    idle: () => running,
    stop,
  };
}
