import { isEqual } from "../../../src/common/equal.js";
import { joinWords } from "../../../src/common/words.js";
import { type Condition, describeCondition, isRange, type RangeCondition } from "../../../src/tally/condition.js";
import { columnWords, type StudyData } from "../../../src/tally/fish-set.js";
import type { Inclusion } from "../../../src/tally/include.js";

/**
 * Says which fish the results are of, to complete "fish …", or null if they are of all. A condition on one event, or on
 * the dates of two, only narrows the sampling: the same population is estimated from fewer fish.
 */
export function describeScope({ both, marks, examined }: Inclusion, { events }: StudyData): string | null {
  const inEach = Object.entries(marks).filter(([column, condition]) => isEqual(condition, examined[column]));
  const phrases = [...Object.entries(both), ...inEach]
    .filter(([column]) => !(events && column === "date"))
    .map(([column, condition]) => describeFish(column, condition));
  return phrases.length > 0 ? phrases.join(", ") : null;
}

function describeFish(column: string, condition: Condition): string {
  if (isRange(condition)) {
    if (column === "length") return describeLengths(condition);
  } else {
    if (column === "age") return `of age ${joinWords(condition, "or")}`;
    if (column === "year") return `of ${joinWords(condition)}`;
    if (column === "sex")
      return `that are ${joinWords(
        condition.map((sex) => (sex === "F" ? "female" : "male")),
        "or",
      )}`;
  }
  return `whose ${describeCondition(columnWords(column), condition)}`;
}

function describeLengths({ min, max, below }: RangeCondition): string {
  if (min === undefined) return below === undefined ? `${max} mm and shorter` : `shorter than ${below} mm`;
  if (below !== undefined) return `from ${min} mm to under ${below} mm`;
  return max === undefined ? `${min} mm and longer` : `from ${min} to ${max} mm`;
}
