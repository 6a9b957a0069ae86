import { AnalysisError } from "../common/errors.js";
import { sum } from "../common/lists.js";
import { cacheByOwner } from "../common/memoise.js";
import { parseDecimal } from "../common/numbers.js";
import { joinFirstFew, normaliseName } from "../common/words.js";
import type { Value } from "./margin.js";
import { caughtWithin, parseSpan, requireSpan, type Span } from "./spans.js";
import type { CategoryStrata, OrderedStrata, Strata } from "./strata.js";

type KnownValue = Exclude<Value, null>;

/** Returns a function that gives the index of the stratum in which a point lies. */
export function stratumAt({ breaks }: OrderedStrata): (point: number) => number {
  return (point) => breaks.findLastIndex((first) => first <= point) + 1;
}

function indicatorWeights(strata: Strata, index: number): number[] {
  return strata.labels.map((_, stratum) => (stratum === index ? 1 : 0));
}

/**
 * Weights for sharing a span among the strata: the event's fish within the span in each, or a 1 for a single stratum
 * that holds all of it.
 */
export function weightsForSpan(strata: OrderedStrata, span: Span): number[] {
  const indexOf = stratumAt(strata);
  if (indexOf(span.first) === indexOf(span.last)) return indicatorWeights(strata, indexOf(span.first));
  return caughtWithin(span, strata.catches, strata.labels.length, indexOf);
}

/** Gives a 1 for each stratum in which a fish with this value may lie. A range of numbers may name several. */
export function possibleCategories(strata: CategoryStrata, value: KnownValue, place: string): number[] {
  const isSame = (level: string) =>
    typeof value === "number" ? parseDecimal(level) === value : normaliseName(level) === normaliseName(value);
  const index = strata.levels.findIndex((pooled) => pooled.some(isSame));
  if (index >= 0) return indicatorWeights(strata, index);

  const range = String(value).includes("..") ? parseSpan(value, "number") : undefined;
  const isInRange = (level: string) =>
    range !== undefined && Number(level) >= range.first && Number(level) <= range.last;
  const possible = strata.levels.map((pooled): number => (pooled.some(isInRange) ? 1 : 0));
  if (sum(possible) > 0) return possible;
  throw new AnalysisError(
    `${place} has the ${strata.by} "${value}", which is not among the strata's levels (${joinFirstFew(strata.levels.flat())}). ` +
      "Add it there, make the spellings agree, or leave it out with include.",
  );
}

/**
 * The share of a tally that falls in each stratum. A range that a break splits follows the event's fish on those days.
 */
export function shareAmongStrata(strata: Strata, value: Value, place: string): readonly number[] {
  return strata.kind === "single" ? WHOLE : knownShares(strata, value, () => findShares(strata, value, place));
}

const WHOLE = [1];
// Every table and trait asks after the same few days.
const knownShares = cacheByOwner<readonly number[]>();

function findShares(strata: OrderedStrata | CategoryStrata, value: Value, place: string): number[] {
  if (value === null) {
    throw new AnalysisError(
      `${place}: the ${strata.by} is unknown, so these fish are in no stratum. Fill it in, or choose other strata.`,
    );
  }
  const weights =
    strata.kind === "ordered"
      ? weightsForSpan(strata, requireSpan(value, strata.scale, strata.by, place))
      : possibleCategories(strata, value, place);
  const total = sum(weights);
  if (total === 0 || (strata.kind === "categories" && total > 1)) {
    throw new AnalysisError(
      `${place}: ${strata.by} ${value} lies in more than one stratum, and no finer tally says how to share it. ` +
        "Move the boundary to an end of that range, or pool those strata.",
    );
  }
  return weights.map((weight) => weight / total);
}

/** Adds `count` fish to the running totals, by their shares. */
export function addShares(totals: number[], shares: readonly number[], count: number): void {
  for (let index = 0; index < shares.length; index++) (totals[index] as number) += (shares[index] as number) * count;
}
