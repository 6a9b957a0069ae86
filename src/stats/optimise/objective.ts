import type { Grid } from "../../common/lists.js";

/** A function to be maximised. Its parameters should be scaled so that a change of 1 in any of them is a large move. */
export type Objective = (point: readonly number[]) => Evaluation;

export interface Evaluation {
  /** The value is −∞ where the function is not defined. */
  readonly value: number;
  /** The derivatives are computed on demand, since a line search needs only the value. */
  derivatives(): Derivatives;
}

export interface Derivatives {
  readonly gradient: readonly number[];
  readonly hessian: Grid;
}

export interface Optimum {
  readonly point: readonly number[];
  readonly value: number;
  /** Whether the search ended at a strict local maximum, and not on a saddle or a ridge or for want of steps. */
  readonly converged: boolean;
}

/** The least and the greatest value of each parameter. Either may be infinite. */
export interface ParameterBounds {
  readonly lower: readonly number[];
  readonly upper: readonly number[];
}
