import type { Evaluation, Objective } from "./objective.js";

/** The lengths of step to try: `longest`, and then each `divisor` times shorter, while they exceed `shortest`. */
interface StepLengths {
  readonly longest: number;
  readonly shortest: number;
  readonly divisor: number;
}

/** A backtracking line search. It returns the first step at which the objective's value is acceptable, if any is. */
export function backtrack(
  objective: Objective,
  pointAt: (length: number) => readonly number[],
  { longest, shortest, divisor }: StepLengths,
  isAcceptable: (value: number) => boolean,
): { point: readonly number[]; evaluation: Evaluation } | undefined {
  for (let length = longest; length > shortest; length /= divisor) {
    const point = pointAt(length);
    const evaluation = objective(point);
    if (isAcceptable(evaluation.value)) return { point, evaluation };
  }
  return undefined;
}
