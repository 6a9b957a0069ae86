import { bisectLeft, cumsum } from "d3";
import { at, totalCount } from "../../../../src/common/lists.js";
import { countOf } from "../../../../src/common/words.js";
import type { BarSeries } from "../../../../src/report/controls.js";
import { type FishSet, marginWith } from "../../../../src/tally/fish-set.js";
import { type Catch, catchesAlong, coveringSpan, type Scale, type Span } from "../../../../src/tally/spans.js";

/** The fish of one event along a column, but for any stray ones. */
export interface TimedSeries extends BarSeries {
  readonly median: number;
  /** The stretch that holds the middle nine tenths of the fish. */
  readonly bulk: Span;
}

/** A date is stray if it lies further from the bulk than this many days, and than three times the bulk's length. */
const STRAY_DAYS = 60;

// A drag leaves the fish alone, so it must not list them again, and the chart must see that its bars are the same.
const known = new WeakMap<readonly Catch[], Map<string, TimedSeries>>();

/** There is no series if the fish lack the column. With a lag, they are drawn that much earlier. */
export function seriesOf(label: string, fishSet: FishSet, by: string, scale: Scale, lag = 0): TimedSeries | undefined {
  const margin = marginWith(fishSet, [by]);
  const catches = margin && !margin.unreadable?.has(by) ? catchesAlong(margin, by, scale) : [];
  if (catches.length === 0) return undefined;
  const made = known.get(catches) ?? new Map<string, TimedSeries>();
  const key = `${label} ${lag}`;
  const series = made.get(key) ?? makeSeries(label, catches, scale, lag);
  known.set(catches, made.set(key, series));
  return series;
}

function makeSeries(label: string, catches: readonly Catch[], scale: Scale, lag: number): TimedSeries {
  const all = catches
    .map(({ first, last, count }) => ({ first: first - lag, last: last - lag, count }))
    .sort((a, b) => a.first - b.first);
  const running = cumsum(all, ({ count }) => count);
  const quantile = (share: number): Catch => at(all, bisectLeft(running, share * totalCount(all)));
  const bulk = { first: quantile(0.05).first, last: quantile(0.95).last };
  const reach = scale === "date" ? Math.max(STRAY_DAYS, 3 * (bulk.last - bulk.first)) : Infinity;
  const isNear = ({ first, last }: Span): boolean => last >= bulk.first - reach && first <= bulk.last + reach;
  const [bars, strays] = [all.filter(isNear), totalCount(all.filter((bar) => !isNear(bar)))];
  const notes = [
    ...(lag ? [`drawn ${scale === "date" ? countOf(lag, "day") : lag} earlier`] : []),
    ...(strays > 0 ? [`${countOf(strays, "fish", "fish")} dated far outside the season, and not drawn`] : []),
  ];
  const { first, last } = quantile(0.5);
  return { label, note: notes.join("; "), bars, ...(coveringSpan(bars) ?? bulk), median: (first + last) / 2, bulk };
}

/** Whether two events ran at the same time, so that one boundary should cut both. Touching tails do not count. */
export function overlapInTime(a: TimedSeries, b: TimedSeries): boolean {
  const holds = ({ bulk }: TimedSeries, { median }: TimedSeries): boolean =>
    bulk.first <= median && median <= bulk.last;
  return holds(a, b) && holds(b, a);
}
