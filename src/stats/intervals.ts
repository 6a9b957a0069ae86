import { sumOf } from "../common/lists.js";
import { criticalZ } from "./distributions.js";
import { type KnownEstimate, type Moments, toMoments, withoutError } from "./estimate.js";
import { product } from "./product.js";

export interface IntervalRule {
  readonly confidence: number;
  /** `auto` takes the interval that suits the quantity; `normal` takes ±z·SE. */
  readonly interval: "auto" | "normal";
}

export const DEFAULT_INTERVAL: IntervalRule = { confidence: 0.95, interval: "auto" };

function estimate({ value, variance }: Moments, limits: (se: number) => [number, number]): KnownEstimate {
  // An exact zero may come out a rounding error below it.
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
  return estimate(moments, (se) => [
    Math.max(Math.min(floor, value), value - z * se),
    Math.min(ceiling, value + z * se),
  ]);
}

/**
 * A total of which `seen` is certain: the rest is taken as log-normal, so no limit goes below `seen`.
 * Where the estimate does not exceed `seen`, the whole of it is taken as log-normal.
 * A normal interval is floored at `normalFloor` instead.
 */
export function totalEstimate(moments: Moments, rule: IntervalRule, { seen = 0, normalFloor = 0 } = {}): KnownEstimate {
  if (rule.interval === "normal") return normalEstimate(moments, rule.confidence, { floor: normalFloor });
  const floor = moments.value > seen ? seen : 0;
  const unseen = moments.value - floor;
  return estimate(moments, (se) => {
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
  return estimate(moments, (se) => {
    const size = se > 1e-12 ? (p * (1 - p)) / (se * se) + 1 : sampleSize;
    const centre = p + (z * z) / (2 * size);
    const reach = z * Math.sqrt(Math.max(0, p * (1 - p)) / size + (z / (2 * size)) ** 2);
    const scale = 1 + (z * z) / size;
    return [Math.max(0, (centre - reach) / scale), Math.min(1, (centre + reach) / scale)];
  });
}

/**
 * An estimate times an independent factor. The two errors are combined on the log scale, limit by limit, so that an
 * interval keeps its skew. `floor` is the least that the product can be.
 */
export function timesFactor(own: KnownEstimate, factor: Moments, rule: IntervalRule, floor: number): KnownEstimate {
  if (factor.value === 1 && factor.variance === 0) return own;
  const moments = product(toMoments(own), factor);
  if (rule.interval === "normal") return normalEstimate(moments, rule.confidence, { floor });
  const reach = (criticalZ(rule.confidence) * Math.sqrt(factor.variance ?? 0)) / factor.value;
  const spread = (limit: number | null): number =>
    Math.exp(Math.hypot(Math.log((limit ?? own.value) / own.value), reach));
  return estimate(moments, () => [
    Math.max(Math.min(floor, moments.value), moments.value / spread(own.ci[0])),
    moments.value * spread(own.ci[1]),
  ]);
}

/**
 * Part of a total, or a multiple of it. Its interval keeps the skew of the total's, which a log-normal one lacks when
 * recaptures are few, and is widened by the rest of its error. With no total given, it is log-normal.
 */
export function partEstimate(moments: Moments, whole: KnownEstimate | undefined, rule: IntervalRule): KnownEstimate {
  const [low, high] = whole?.ci ?? [];
  const { value } = moments;
  if (!whole || !low || !high || value <= 0 || rule.interval === "normal") return totalEstimate(moments, rule);
  return estimate(moments, (se) => {
    const rest = Math.log1p((se / value) ** 2) - Math.log1p(((whole.se ?? 0) / whole.value) ** 2);
    const reach = criticalZ(rule.confidence) * Math.sqrt(Math.max(0, rest));
    const spread = (limit: number): number => Math.exp(Math.hypot(Math.log(limit / whole.value), reach));
    return [value / spread(low), value * spread(high)];
  });
}

/** The share of a simple random sample that is of one kind. */
export function sampleProportion(some: number, all: number, rule: IntervalRule): KnownEstimate {
  const value = some / all;
  return proportionEstimate({ value, variance: all > 1 ? (value * (1 - value)) / (all - 1) : null }, all, rule);
}

function armOf(own: KnownEstimate | undefined, side: 0 | 1): number {
  return own ? (own.ci[side] ?? own.value) - own.value : 0;
}

/** The sum of independent estimates. Each side of its interval joins those of theirs, so that it keeps their skews. */
export function sumEstimate(parts: readonly KnownEstimate[]): KnownEstimate {
  const value = sumOf(parts, (part) => part.value);
  const joined = (side: 0 | 1): number => Math.hypot(...parts.map((part) => armOf(part, side)));
  const variance = sumOf(parts, ({ se }) => (se ?? 0) ** 2);
  return estimate({ value, variance }, () => [value - joined(0), value + joined(1)]);
}

/**
 * A number of fish less an independent one, down to zero. Each side of the interval joins the limits that bear on
 * it, so that it keeps the first one's skew. `value` may be other than their plain difference.
 */
export function remainderEstimate(
  value: number,
  whole: KnownEstimate | undefined,
  taken: KnownEstimate | undefined,
  rule: IntervalRule,
): KnownEstimate {
  const moments = { value, variance: (whole?.se ?? 0) ** 2 + (taken?.se ?? 0) ** 2 };
  if (rule.interval === "normal") return normalEstimate(moments, rule.confidence, { floor: 0 });
  return estimate(moments, () => [
    Math.max(0, value - Math.hypot(armOf(whole, 0), armOf(taken, 1))),
    value + Math.hypot(armOf(whole, 1), armOf(taken, 0)),
  ]);
}
