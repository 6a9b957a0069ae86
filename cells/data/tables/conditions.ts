import { isPlainObject } from "../../../src/common/equal.js";
import { unique } from "../../../src/common/lists.js";
import { memoise } from "../../../src/common/memoise.js";
import {
  checked,
  decimal,
  dispatch,
  mapping,
  oneOrMore,
  point,
  readText,
  recordOf,
  type Schema,
  text,
} from "../../../src/notebook/schemas.js";
import { formOf, labelled, offering, partOf } from "../../../src/notebook/shapes.js";
import { parseSex } from "../../../src/read/values.js";
import type { Part } from "../../../src/report/forms.js";
import { type Condition, type Conditions, type RangeCondition, rangeScale } from "../../../src/tally/condition.js";
import { columnName } from "../../../src/tally/fish-set.js";
import { detectScale, parsePoint } from "../../../src/tally/spans.js";

export const sex: Schema<string> = readText("F or M", (typed) => parseSex(typed) ?? undefined, {
  kind: "choice",
  options: [
    { value: "F", label: "Female" },
    { value: "M", label: "Male" },
  ],
});

const LIMITS = {
  min: labelled("At least", point).optional(),
  max: labelled("At most", point).optional(),
  below: labelled("Below", point).optional(),
};

function findRangeFault(limits: RangeCondition): string | undefined {
  const points = Object.values(limits);
  if (unique(points.map(detectScale)).length > 1) return "the limits mix dates and numbers. Give them alike.";
  const [min = -Infinity, max = Infinity, below = Infinity] = [limits.min, limits.max, limits.below].map((limit) =>
    parsePoint(limit ?? "", rangeScale(limits)),
  );
  return min > max || min >= below ? "nothing can lie within these limits. Make min the smaller." : undefined;
}

const range: Schema<RangeCondition> = checked(mapping(LIMITS), findRangeFault);

function valueSchema(column: string): Schema<string> {
  if (/^(release_)?sex$/.test(column)) return sex;
  if (/^(release_)?date$/.test(column)) return point;
  if (/^(release_)?length$/.test(column)) return decimal().transform(String);
  return offering({ column }, /^(release_)?year$/.test(column) ? decimal().transform(String) : text);
}

export function conditionOn(column: string, keyed: Schema<Condition> = range): Schema<Condition> {
  return dispatch<Condition>((input) =>
    isPlainObject(input) ? labelled("In a range", keyed) : labelled("One of these", oneOrMore(valueSchema(column))),
  );
}

/** The keys of a condition on fish: the limits of a range, or under `not` the values to leave out. */
function limitsOrExclusion(column: string) {
  const keys = mapping({ ...LIMITS, not: labelled("Left out", oneOrMore(valueSchema(column))).optional() });
  return checked(keys, ({ not, ...limits }) =>
    not && Object.keys(limits).length > 0
      ? "there are both limits and values to leave out. Keep one or the other."
      : findRangeFault(limits),
  );
}

export function conditionOnFish(column: string): Schema<Condition> {
  const keyed = limitsOrExclusion(column).transform(({ not, ...limits }): Condition => (not ? { not } : limits));
  return conditionOn(column, keyed);
}

/** Lists the tests that a condition can make of a column. The bare list of values to keep comes first. */
export const conditionTests = memoise((column: string): readonly Part[] => {
  const limits = formOf(limitsOrExclusion(column));
  return [partOf("", oneOrMore(valueSchema(column))), ...(limits.kind === "group" ? limits.parts() : [])];
});

/** Drops each range whose limits have all been cleared, since it sets no condition. */
export function withoutEmptyRanges(all: Conditions): Conditions {
  return Object.fromEntries(Object.entries(all).filter(([, condition]) => Object.keys(condition).length > 0));
}

export const conditions: Schema<Conditions> = recordOf(columnName, conditionOnFish).transform(withoutEmptyRanges);
