interface RunningVariance {
  /** A value that is not finite is left out. */
  add(value: number): void;
  /** The variance is zero until there are two values. */
  variance(): number;
}

/** Finds the sample variance of values that are not kept, by Welford's method. */
export function runningVariance(): RunningVariance {
  let [count, mean, squares] = [0, 0, 0];
  return {
    add(value) {
      if (!Number.isFinite(value)) return;
      const deviation = value - mean;
      mean += deviation / ++count;
      squares += deviation * (value - mean);
    },
    variance: () => (count > 1 ? squares / (count - 1) : 0),
  };
}
