import { isoDay, parseIsoDay } from "../common/days.js";
import { AnalysisError } from "../common/errors.js";
import { at } from "../common/lists.js";
import { parseDecimal } from "../common/numbers.js";
import { groupBy, type Margin, type Row, type Value } from "./margin.js";

export type Scale = "date" | "number";

/** A range from `first` to `last` inclusive, in days or in the column's own unit. A single value has both the same. */
export interface Span {
  readonly first: number;
  readonly last: number;
}

/** Fish of one event known to lie within a span. */
export interface Catch extends Span {
  readonly count: number;
}

export function detectScale(text: string): Scale {
  return parseIsoDay(text) === undefined ? "number" : "date";
}

export function parsePoint(text: string, scale: Scale): number | undefined {
  return scale === "date" ? parseIsoDay(text) : parseDecimal(text);
}

export function writePoint(point: number, scale: Scale): string {
  return scale === "date" ? isoDay(point) : String(point);
}

export function writeSpan({ first, last }: Span, scale: Scale): string {
  return first === last ? writePoint(first, scale) : `${writePoint(first, scale)}..${writePoint(last, scale)}`;
}

export function parseSpan(value: string | number, scale: Scale): Span | undefined {
  const ends = String(value).split("..");
  const [first, last] = [at(ends, 0), at(ends, ends.length - 1)].map((end) => parsePoint(end, scale));
  return ends.length > 2 || first === undefined || last === undefined || first > last ? undefined : { first, last };
}

export function requireSpan(value: Exclude<Value, null>, scale: Scale, column: string, place: string): Span {
  const span = parseSpan(value, scale);
  if (span) return span;
  throw new AnalysisError(
    `${place}: ${column} is "${value}", but is being compared with a ${scale}. ` +
      `Correct the value, or give the notebook's limits in the column's own terms.`,
  );
}

const catchLists = new WeakMap<readonly Row[], Partial<Record<Scale, Catch[]>>>();

/** The margin's fish along one column, leaving aside those whose value is unknown. */
export function catchesAlong(margin: Margin, column: string, scale: Scale): readonly Catch[] {
  const groups = groupBy(margin, [column]);
  const cached = catchLists.get(groups) ?? {};
  catchLists.set(groups, cached);
  cached[scale] ??= groups.flatMap(({ values: [value = null], count, place }) =>
    value === null || count === 0 ? [] : [{ ...requireSpan(value, scale, column, place), count }],
  );
  return cached[scale];
}

/** The shortest span that covers all the spans, or undefined if there are none. */
export function coveringSpan(spans: readonly Span[]): Span | undefined {
  if (spans.length === 0) return undefined;
  return spans.reduce((a, b) => ({ first: Math.min(a.first, b.first), last: Math.max(a.last, b.last) }));
}

/**
 * How many of the caught fish lie within `span` in each of several consecutive bins.
 * A catch that itself straddles two bins is no guide, and is passed over.
 */
export function caughtWithin(
  span: Span,
  catches: readonly Catch[],
  bins: number,
  binOf: (point: number) => number,
): number[] {
  const caught = Array.from({ length: bins }, () => 0);
  for (const { first, last, count } of catches) {
    const overlap = Math.min(last, span.last) - Math.max(first, span.first);
    const bin = binOf(first);
    if (overlap >= 0 && bin === binOf(last))
      caught[bin] = at(caught, bin) + (count * (overlap + 1)) / (last - first + 1);
  }
  return caught;
}
