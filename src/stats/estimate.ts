/** A value with its standard error and confidence limits. Any of them that cannot be estimated is null. */
export interface Estimate {
  readonly value: number | null;
  readonly se: number | null;
  readonly ci: readonly [low: number | null, high: number | null];
}

/** An estimate whose value exists. */
export interface KnownEstimate extends Estimate {
  readonly value: number;
}

export interface Test {
  /** The symbol of a statistic that is not Pearson's chi-square. */
  readonly name?: "G²" | "F" | "t" | "z" | "V";
  /** The degrees of freedom of the denominator of F. */
  readonly residualDf?: number;
  readonly statistic: number;
  readonly df: number | null;
  readonly p: number;
}

/** A value and its variance, before an interval is chosen. The variance is null when it cannot be estimated. */
export interface Moments {
  readonly value: number;
  readonly variance: number | null;
}

export function isKnown(estimate: Estimate | null): estimate is KnownEstimate {
  return estimate !== null && estimate.value !== null;
}

export function toMoments({ value, se }: KnownEstimate): Moments {
  return { value, variance: se === null ? null : se * se };
}

/** A value that was assumed or counted, and so has no error of its own. */
export function withoutError(value: number): KnownEstimate {
  return { value, se: null, ci: [null, null] };
}

/** Multiplies an estimate by a number that has no error. */
export function scaleEstimate({ value, se, ci: [low, high] }: KnownEstimate, by: number): KnownEstimate {
  const times = (number: number | null): number | null => (number === null ? null : number * by);
  return { value: value * by, se: times(se), ci: [times(low), times(high)] };
}
