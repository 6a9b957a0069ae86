import type { Goal } from "../../../cells/common/goal.js";
import type { KnownEstimate } from "../../stats/estimate.js";
import { along } from "./along.js";

export interface BarMarks {
  readonly estimate: KnownEstimate;
  readonly goal?: Goal | undefined;
  /** The saved value, which is drawn hollow. */
  readonly ghost?: number | undefined;
  readonly truth?: number | undefined;
}

export type Domain = readonly [from: number, to: number];

/** Lists the values that a bar's scale must cover. */
export function valuesOn({ estimate: { value, ci }, goal, ghost, truth }: BarMarks): number[] {
  return [value, ...ci, ...(goal ?? []), ghost, truth].filter((number) => typeof number === "number");
}

interface IntervalBarProps extends BarMarks {
  readonly domain: Domain;
  readonly height: number;
  /** Whether a bar runs to the estimate from the left edge, which must then stand for zero. */
  readonly isFilled?: boolean;
}

/** Draws an estimate on its interval, over the goal's band. The words beside it give the same numbers. */
export function IntervalBar({ estimate, goal, ghost, truth, domain: [from, to], height, isFilled }: IntervalBarProps) {
  const { value, ci } = estimate;
  const share = (number: number): number => (number - from) / (to - from);
  const x = (number: number): string => along(share(number));
  const middle = height / 2;
  return (
    <svg class="interval-bar" aria-hidden="true" width="100%" height={height}>
      {goal && (
        <rect class="goal" x={x(goal[0])} width={along(share(goal[1] ?? to) - share(goal[0]))} height={height} />
      )}
      {isFilled && <rect class="fill" y={middle - 7} width={x(value)} height={14} />}
      {ci[0] !== null && <line class="interval" x1={x(ci[0])} x2={x(ci[1] ?? to)} y1={middle} y2={middle} />}
      {truth !== undefined && <line class="truth" x1={x(truth)} x2={x(truth)} y2={height} />}
      {ghost !== undefined && <circle class="ghost" cx={x(ghost)} cy={middle} r={4} />}
      {(!isFilled || ci[0] !== null) && <circle class="point" cx={x(value)} cy={middle} r={4.5} />}
    </svg>
  );
}
