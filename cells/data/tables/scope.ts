import { isEqual } from "../../../src/common/equal.js";
import { joinWords } from "../../../src/common/words.js";
import { defineNode } from "../../../src/graph/node.js";
import {
  type Condition,
  describeCondition,
  isExclusion,
  isList,
  type RangeCondition,
} from "../../../src/tally/condition.js";
import { columnWords } from "../../../src/tally/fish-set.js";
import { include } from "./include.js";
import { hasEvents } from "./tables.js";

/**
 * Which fish the results are of, to complete "fish …", or null if they are of all. A condition on one event, or on the
 * dates of two, only narrows the sampling: the same population is estimated from fewer fish. A year chooses
 * a run, and no part of one.
 */
export const scope = defineNode({
  name: "scope of the results",
  inputs: { include, hasEvents },
  compute: ({ include: { both, marks, examined }, hasEvents }): string | null => {
    const inEach = Object.entries(marks).filter(([column, condition]) => isEqual(condition, examined[column]));
    const limits = [...Object.entries(both), ...inEach].filter(
      ([column]) => column !== "year" && !(hasEvents && column === "date"),
    );
    return limits.length > 0 ? describeFish(limits) : null;
  },
});

/** A noun with its scope, as "spawners 500 mm and longer". */
export function withScope(noun: string, words: string | null): string {
  return words === null ? noun : `${noun} ${words}`;
}

/** Puts conditions on columns in words, to complete "fish …". */
export function describeFish(conditions: readonly (readonly [string, Condition])[]): string {
  return conditions.map(([column, condition]) => describeOne(column, condition)).join(", ");
}

function describeOne(column: string, condition: Condition): string {
  if (isExclusion(condition)) {
    if (column === "age") return `other than age ${joinWords(condition.not, "or")}`;
  } else if (isList(condition)) {
    if (column === "age") return `of age ${joinWords(condition, "or")}`;
    if (column === "sex")
      return `that are ${joinWords(
        condition.map((sex) => (sex === "F" ? "female" : "male")),
        "or",
      )}`;
  } else if (column === "length") return describeLengths(condition);
  return `whose ${describeCondition(columnWords(column), condition)}`;
}

function describeLengths({ min, max, below }: RangeCondition): string {
  if (min === undefined) return below === undefined ? `${max} mm and shorter` : `shorter than ${below} mm`;
  if (below !== undefined) return `from ${min} mm to under ${below} mm`;
  return max === undefined ? `${min} mm and longer` : `from ${min} to ${max} mm`;
}
