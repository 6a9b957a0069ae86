import { PENDING } from "./evaluate.js";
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

/** For a caller that has nothing else to do meanwhile. */
const runHere: Runner = async (task, job, _signal, onProgress) => runToEnd(task, job, onProgress);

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
    running = runner(node.task, job, work.stopper.signal, (done) => onProgress?.(node, done)).then(
      (value) => finish({ status: "done", value, notes: [] }),
      (error: unknown) => finish({ status: "failed", cause: { node: node.id, error }, notes: [] }),
    );
    return PENDING;
  }

  return {
    outcomeFor(job) {
      if (job.status === "done") return current && current.job === job.value ? current.outcome : start(job.value);
      stop();
      return job.status === "failed" ? { ...job, notes: [] } : job;
    },
    idle: () => running,
    stop,
  };
}
