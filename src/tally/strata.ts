import { formatDays } from "../common/days.js";
import { AnalysisError } from "../common/errors.js";
import { at, unique } from "../common/lists.js";
import { parseDecimal, tidyNumber } from "../common/numbers.js";
import { compareNaturally, normaliseName } from "../common/words.js";
import { columnWords, type Events, type FishSet, marginWith, requireMargin, type Side } from "./fish-set.js";
import { groupBy, type Margin } from "./margin.js";
import {
  type Catch,
  catchesAlong,
  coveringSpan,
  detectScale,
  parsePoint,
  parseSpan,
  type Scale,
  type Span,
} from "./spans.js";
import type { StrataRule } from "./strata-rule.js";

export const MOST_STRATA = 100;

export interface OrderedStrata {
  readonly kind: "ordered";
  readonly by: string;
  readonly labels: readonly string[];
  readonly scale: Scale;
  /** Each break is the first value of the next stratum. */
  readonly breaks: readonly number[];
  /** The event's fish along the column. */
  readonly catches: readonly Catch[];
  /** Whether some of the strata that the rule makes were joined, for want of recaptures. */
  readonly isJoined?: boolean;
}

export interface CategoryStrata {
  readonly kind: "categories";
  readonly by: string;
  readonly labels: readonly string[];
  /** The values that each stratum pools. */
  readonly levels: readonly (readonly string[])[];
}

export type Strata = OrderedStrata | CategoryStrata | { readonly kind: "single"; readonly labels: readonly string[] };

export function eventAtSide(events: Events, side: Side): FishSet {
  return side === "release" ? events.marks : events.examined;
}

/** The strata that a rule makes of a set's fish. Strata of equal width are counted from the first fish of `origin`. */
export function stratify(
  fishSet: FishSet,
  origin: FishSet,
  rule: StrataRule,
  matrixColumn: string | undefined,
): Strata {
  if (matrixColumn !== undefined && rule.by !== undefined && !marginWith(fishSet, [rule.by])) {
    throw new AnalysisError(
      `strata.by is "${rule.by}", but a matrix has no columns. Leave by out, and pool with levels, as [[1, 2], 3].`,
    );
  }
  const by = rule.by ?? matrixColumn;
  if (by === undefined) {
    if (!(rule.breaks ?? rule.every ?? rule.levels)) return { kind: "single", labels: ["All"] };
    throw new AnalysisError("strata does not say which column to divide by. Add one, as in by: date or by: site.");
  }
  const margin = requireMargin(fishSet, [by], "strata");
  if (rule.levels || !(rule.breaks ?? rule.every ?? by === "date")) {
    const levels = rule.levels?.map((level) => [level].flat()) ?? distinctValues(margin, by).map((value) => [value]);
    return checkStrataCount({ kind: "categories", by, levels, labels: levels.map((pooled) => pooled.join(" + ")) });
  }
  const scale = by === "date" ? "date" : detectColumnScale(margin, by);
  const catches = catchesAlong(margin, by, scale);
  const extent = coveringSpan(catches);
  if (!extent)
    throw new AnalysisError(
      `No fish in ${margin.label} has a known ${by}, so strata cannot divide them. Fill in the column.`,
    );
  const firstRelease = coveringSpan(catchesAlong(marginWith(origin, [by]) ?? margin, by, scale)) ?? extent;
  const breaks = findBreaks(rule, by, scale, catches, extent, firstRelease.first);
  return checkStrataCount({
    kind: "ordered",
    by,
    scale,
    breaks,
    catches,
    labels: labelStrata(by, scale, breaks, extent),
  });
}

/** The strata with only the given breaks left standing. */
export function withFewerBreaks(strata: OrderedStrata, breaks: readonly number[]): OrderedStrata {
  const { by, scale, catches } = strata;
  const extent = coveringSpan(catches) ?? { first: 0, last: 0 };
  return { ...strata, breaks, labels: labelStrata(by, scale, breaks, extent), isJoined: true };
}

export function isJoined(strata: Strata): boolean {
  return strata.kind === "ordered" && strata.isJoined === true;
}

function checkStrataCount(strata: OrderedStrata | CategoryStrata): Strata {
  if (strata.labels.length === 0)
    throw new AnalysisError(`No fish has a known ${strata.by}, so strata cannot divide them. Fill in the column.`);
  if (strata.labels.length > MOST_STRATA) throw tooManyStrata(strata.by);
  return strata;
}

function tooManyStrata(by: string): AnalysisError {
  return new AnalysisError(
    `strata makes more than ${MOST_STRATA} strata by ${by}. Pool them with breaks, levels or a larger every.`,
  );
}

function distinctValues(margin: Margin, column: string): string[] {
  const spellings = groupBy(margin, [column]).flatMap(({ values: [value = null] }) =>
    value === null ? [] : [String(value)],
  );
  const inOrder =
    spellings.every((value) => parseDecimal(value) !== undefined) && column !== "age"
      ? spellings.toSorted((a, b) => Number(a) - Number(b))
      : spellings.toSorted(compareNaturally);
  return [...new Map(inOrder.map((value) => [normaliseName(value), value])).values()];
}

function detectColumnScale(margin: Margin, column: string): Scale {
  return groupBy(margin, [column]).some(({ values }) => parseSpan(values[0] ?? "", "date")) ? "date" : "number";
}

function findBreaks(
  rule: StrataRule,
  by: string,
  scale: Scale,
  catches: readonly Catch[],
  extent: Span,
  firstRelease: number,
): number[] {
  const point = (text: string): number => {
    const parsed = parsePoint(text, scale);
    if (parsed !== undefined) return parsed;
    throw new AnalysisError(
      `strata has the ${detectScale(text)} ${text}, but ${by} holds ${scale}s. Give a ${scale} instead.`,
    );
  };
  if (rule.breaks) return rule.breaks.map(point);
  if (rule.every === undefined)
    return unique(catches.map(({ first }) => first))
      .sort((a, b) => a - b)
      .slice(1);

  const { every } = rule;
  if (scale === "date" && !Number.isInteger(every))
    throw new AnalysisError(`strata.every is ${every}. Give a whole number of days.`);
  const start = rule.start === undefined ? firstRelease : point(rule.start);
  const stepsTo = (position: number) => Math.floor((position - start) / every + 1e-9);
  const [first, last] = [stepsTo(extent.first) + 1, stepsTo(extent.last)];
  if (last - first >= MOST_STRATA) throw tooManyStrata(by);
  return Array.from({ length: last - first + 1 }, (_, step) => tidyNumber(start + (first + step) * every));
}

function labelStrata(by: string, scale: Scale, breaks: readonly number[], extent: Span): string[] {
  if (scale === "date") {
    const starts = [Math.min(extent.first, (breaks[0] ?? Infinity) - 1), ...breaks];
    return starts.map((first, index) => formatDays(first, (breaks[index] ?? extent.last + 1) - 1));
  }
  if (breaks.length === 0) return ["All"];
  const name = columnWords(by);
  return [
    `${name} below ${at(breaks, 0)}`,
    ...breaks.map((first, index) =>
      index + 1 < breaks.length ? `${name} ${first} to <${breaks[index + 1]}` : `${name} ${first} and over`,
    ),
  ];
}
