import { AnalysisError } from "../common/errors.js";
import { parseDecimal } from "../common/numbers.js";
import { joinWords, normaliseName } from "../common/words.js";
import type { Value } from "./margin.js";
import { detectScale, parsePoint, requireSpan, type Scale } from "./spans.js";

export interface RangeCondition {
  readonly min?: string | undefined;
  readonly max?: string | undefined;
  readonly below?: string | undefined;
}

/** The values that fail. */
export interface Exclusion {
  readonly not: readonly string[];
}

/** A list of the values that pass, their range, or the values that fail. */
export type Condition = readonly string[] | RangeCondition | Exclusion;

export type Conditions = Readonly<Record<string, Condition>>;

export type ConditionOutcome = "pass" | "fail" | "unknown" | "split";

/** A list keeps only the fish that are known to be in it. Any other condition keeps those whose value is unknown. */
export function isList(condition: Condition): condition is readonly string[] {
  return Array.isArray(condition);
}

export function isExclusion(condition: Condition | undefined): condition is Exclusion {
  return condition !== undefined && "not" in condition;
}

export function isRange(condition: Condition): condition is RangeCondition {
  return !isList(condition) && !isExclusion(condition);
}

export function rangeScale({ min, max, below }: RangeCondition): Scale {
  return detectScale(min ?? max ?? below ?? "");
}

export const WITHIN = 1;

/** Sorts a point into before the range (0), `WITHIN` it (1) or after it (2). */
export function rangeBins(condition: RangeCondition): (point: number) => number {
  const limit = (text: string | undefined, otherwise: number) =>
    parsePoint(text ?? "", rangeScale(condition)) ?? otherwise;
  const [min, max, below] = [
    limit(condition.min, -Infinity),
    limit(condition.max, Infinity),
    limit(condition.below, Infinity),
  ];
  return (point) => (point < min ? 0 : point <= max && point < below ? WITHIN : 2);
}

/** Tests a value against a condition. The outcome is `split` for a range of values that lies partly within it. */
export function testCondition(condition: Condition, column: string, value: Value, place: string): ConditionOutcome {
  if (value === null) return "unknown";
  if (isExclusion(condition)) return testCondition(condition.not, column, value, place) === "pass" ? "fail" : "pass";
  if (isList(condition)) {
    if (column.endsWith("date") && String(value).includes("..")) {
      throw new AnalysisError(
        `${place}: ${column} is a range, which single dates cannot select. Use {min, max} instead.`,
      );
    }
    const matches = (wanted: string) =>
      typeof value === "number" ? parseDecimal(wanted) === value : normaliseName(wanted) === normaliseName(value);
    return condition.some(matches) ? "pass" : "fail";
  }
  if (/^(release_)?age$/.test(column) && String(value).includes(".")) {
    throw new AnalysisError(
      `${place}: age ${value} is not a number, so it lies in no range. List the ages wanted instead.`,
    );
  }
  const { first, last } = requireSpan(value, rangeScale(condition), column, place);
  const binOf = rangeBins(condition);
  if (binOf(first) !== binOf(last)) return "split";
  return binOf(first) === WITHIN ? "pass" : "fail";
}

/** Puts a condition in words, as "length is at least 580". */
export function describeCondition(column: string, condition: Condition): string {
  if (isExclusion(condition)) return `${column} is not ${joinWords(condition.not, "or")}`;
  if (isList(condition)) return `${column} is ${joinWords(condition, "or")}`;
  const { min, max, below } = condition;
  const words =
    rangeScale(condition) === "date" ? ["on or after", "on or before", "before"] : ["at least", "at most", "below"];
  return `${column} is ${joinWords([min, max, below].flatMap((limit, index) => (limit ? [`${words[index]} ${limit}`] : [])))}`;
}

/** Whether every value that meets the condition meets the other too. */
export function isNarrower(condition: Condition, other: Condition): boolean {
  if (isExclusion(condition)) return isExclusion(other) && isNarrower(other.not, condition.not);
  if (isList(condition))
    return isList(other) && condition.every((word) => other.map(normaliseName).includes(normaliseName(word)));
  if (!isRange(other) || rangeScale(condition) !== rangeScale(other)) return false;
  const point = (limit = ""): number | undefined => parsePoint(limit, rangeScale(other));
  const [min = -Infinity, max = Infinity, below = Infinity] = [condition.min, condition.max, condition.below].map(
    point,
  );
  const [least = -Infinity, most = Infinity, end = Infinity] = [other.min, other.max, other.below].map(point);
  return min >= least && Math.min(max, below) <= most && (below <= end || max < end);
}
