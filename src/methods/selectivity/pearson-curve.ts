export interface PearsonCurve {
  /** Stretched mesh, in mm. */
  readonly mesh: number;
  /** Where the curve peaks, as length over the mesh's perimeter. */
  readonly tau: number;
  readonly sigma: number;
  readonly theta: number;
  readonly lambda: number;
  /** The least selectivity of fish beyond the peak, which tangle in the net. */
  readonly omega?: number | undefined;
}

export const SHAPE_PARAMETERS = ["tau", "sigma", "theta", "lambda", "omega"] as const;
export type ShapeParameter = (typeof SHAPE_PARAMETERS)[number];

/**
 * How readily a gear takes fish of a length in mm, with 1 at its peak (Bromaghin 2005; Hamazaki 2018).
 *
 * @example pearsonSelectivity({ mesh: 133.35, tau: 0.001, sigma: 0.814, theta: 0.384, lambda: 2.4 }, 600) // 0.2653
 */
export function pearsonSelectivity(curve: PearsonCurve, length: number): number {
  return Math.exp(logPearsonSelectivity(curve, length));
}

/** The logarithm of the Pearson selectivity, which stays finite where a search strays far from the peak. */
export function logPearsonSelectivity(
  { mesh, tau, sigma, theta, lambda, omega = 0 }: PearsonCurve,
  length: number,
): number {
  const x = length / (2 * mesh);
  const skew = lambda / (2 * theta);
  const z = (x - tau) / sigma - skew;
  const logSelectivity = theta * Math.log((1 + skew ** 2) / (1 + z ** 2)) - lambda * (Math.atan(z) + Math.atan(skew));
  return x > tau ? Math.max(Math.log(omega), logSelectivity) : logSelectivity;
}
