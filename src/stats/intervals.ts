import { sumOf } from "../common/lists.js";
import { criticalT, criticalZ } from "./distributions.js";
import { type KnownEstimate, type Moments, toMoments, withoutError } from "./estimate.js";
import { product } from "./product.js";

export interface IntervalRule {
  readonly confidence: number;
  /** `auto` takes the interval that suits the quantity; `normal` takes ±z·SE. */
  readonly interval: "auto" | "normal";
}

export const DEFAULT_INTERVAL: IntervalRule = { confidence: 0.95, interval: "auto" };

function withInterval({ value, variance }: Moments, limits: (se: number) => [number, number]): KnownEstimate {
  // A variance of exactly zero may come out just below it by rounding.
  if (variance === null || !(variance >= -1e-9 * value * value)) return withoutError(value);
  const se = Math.sqrt(Math.max(0, variance));
  return { value, se, ci: limits(se) };
}

/** The value ±z·SE, held within the given bounds. */
export function normalEstimate(
  moments: Moments,
  confidence: number,
  { floor = -Infinity, ceiling = Infinity } = {},
): KnownEstimate {
  const z = criticalZ(confidence);
  const { value } = moments;
  return withInterval(moments, (se) => [
    Math.max(Math.min(floor, value), value - z * se),
    Math.min(ceiling, value + z * se),
  ]);
}

/** The value ±t·SE, for a variance that is estimated on `df` degrees of freedom. */
export function studentEstimate(moments: Moments, confidence: number, df: number): KnownEstimate {
  return withInterval(moments, (se) => {
    const halfWidth = criticalT(confidence, df) * se;
    return [moments.value - halfWidth, moments.value + halfWidth];
  });
}

/**
 * A total with a log-normal interval. `seen` fish are certain, so only the rest is log-normal and no limit goes below
 * `seen`, unless the estimate itself does not exceed it. A normal interval is floored at `normalFloor` instead.
 */
export function totalEstimate(moments: Moments, rule: IntervalRule, { seen = 0, normalFloor = 0 } = {}): KnownEstimate {
  if (rule.interval === "normal") return normalEstimate(moments, rule.confidence, { floor: normalFloor });
  const floor = moments.value > seen ? seen : 0;
  const unseen = moments.value - floor;
  return withInterval(moments, (se) => {
    if (unseen <= 0) return [moments.value, moments.value];
    const spread = Math.exp(criticalZ(rule.confidence) * Math.sqrt(Math.log1p((se / unseen) ** 2)));
    return [floor + unseen / spread, floor + unseen * spread];
  });
}

/**
 * A proportion with Wilson's (1927) interval, on the effective sample size: that of the simple random
 * sample with the same variance. At 0 or 1 the variance says nothing, so `sampleSize` stands in.
 */
export function proportionEstimate(moments: Moments, sampleSize: number, rule: IntervalRule): KnownEstimate {
  if (rule.interval === "normal") return normalEstimate(moments, rule.confidence, { floor: 0, ceiling: 1 });
  const p = moments.value;
  const z = criticalZ(rule.confidence);
  return withInterval(moments, (se) => {
    const size = se > 1e-12 ? (p * (1 - p)) / (se * se) + 1 : sampleSize;
    const centre = p + (z * z) / (2 * size);
    const halfWidth = z * Math.sqrt(Math.max(0, p * (1 - p)) / size + (z / (2 * size)) ** 2);
    const scale = 1 + (z * z) / size;
    return [Math.max(0, (centre - halfWidth) / scale), Math.min(1, (centre + halfWidth) / scale)];
  });
}

/**
 * An estimate times an independent factor. The two errors are combined on the log scale, limit by limit, so that an
 * interval keeps its skew. `floor` is the least that the product can be.
 */
export function timesFactor(
  estimate: KnownEstimate,
  factor: Moments,
  rule: IntervalRule,
  floor: number,
): KnownEstimate {
  if (factor.value === 1 && factor.variance === 0) return estimate;
  const moments = product(toMoments(estimate), factor);
  if (rule.interval === "normal") return normalEstimate(moments, rule.confidence, { floor });
  const logHalfWidth = (criticalZ(rule.confidence) * Math.sqrt(factor.variance ?? 0)) / factor.value;
  const spread = (limit: number | null): number =>
    Math.exp(Math.hypot(Math.log((limit ?? estimate.value) / estimate.value), logHalfWidth));
  return withInterval(moments, () => [
    Math.max(Math.min(floor, moments.value), moments.value / spread(estimate.ci[0])),
    moments.value * spread(estimate.ci[1]),
  ]);
}

/**
 * Part of a total, or a multiple of it. The interval keeps the skew of the total's interval, which a log-normal one
 * lacks when recaptures are few, and is widened by the part's other error. Without a total it is log-normal.
 */
export function partEstimate(moments: Moments, whole: KnownEstimate | undefined, rule: IntervalRule): KnownEstimate {
  const [low, high] = whole?.ci ?? [];
  const { value } = moments;
  if (!whole || !low || !high || value <= 0 || rule.interval === "normal") return totalEstimate(moments, rule);
  return withInterval(moments, (se) => {
    const extraLogVariance = Math.log1p((se / value) ** 2) - Math.log1p(((whole.se ?? 0) / whole.value) ** 2);
    const logHalfWidth = criticalZ(rule.confidence) * Math.sqrt(Math.max(0, extraLogVariance));
    const spread = (limit: number): number => Math.exp(Math.hypot(Math.log(limit / whole.value), logHalfWidth));
    return [value / spread(low), value * spread(high)];
  });
}

/** The share of a simple random sample that is of one kind. */
export function sampleProportion(count: number, sampleSize: number, rule: IntervalRule): KnownEstimate {
  const value = count / sampleSize;
  const variance = sampleSize > 1 ? (value * (1 - value)) / (sampleSize - 1) : null;
  return proportionEstimate({ value, variance }, sampleSize, rule);
}

/** The signed distance from an estimate to its lower (0) or upper (1) limit, or zero if it has none. */
function distanceToLimit(estimate: KnownEstimate | undefined, side: 0 | 1): number {
  return estimate ? (estimate.ci[side] ?? estimate.value) - estimate.value : 0;
}

/**
 * The sum of independent estimates. Their distances to each limit are added in quadrature, so the interval keeps their
 * skew.
 */
export function sumEstimate(parts: readonly KnownEstimate[]): KnownEstimate {
  const value = sumOf(parts, (part) => part.value);
  const combinedDistance = (side: 0 | 1): number => Math.hypot(...parts.map((part) => distanceToLimit(part, side)));
  const variance = sumOf(parts, ({ se }) => (se ?? 0) ** 2);
  return withInterval({ value, variance }, () => [value - combinedDistance(0), value + combinedDistance(1)]);
}

/**
 * The difference of two independent numbers of fish, with limits no lower than zero. The distances to the limits are
 * added in quadrature, so the interval keeps their skew. `value` need not be their plain difference.
 */
export function remainderEstimate(
  value: number,
  whole: KnownEstimate | undefined,
  removed: KnownEstimate | undefined,
  rule: IntervalRule,
): KnownEstimate {
  const moments = { value, variance: (whole?.se ?? 0) ** 2 + (removed?.se ?? 0) ** 2 };
  if (rule.interval === "normal") return normalEstimate(moments, rule.confidence, { floor: 0 });
  return withInterval(moments, () => [
    Math.max(0, value - Math.hypot(distanceToLimit(whole, 0), distanceToLimit(removed, 1))),
    value + Math.hypot(distanceToLimit(whole, 1), distanceToLimit(removed, 0)),
  ]);
}
