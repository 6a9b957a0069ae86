import { range } from "d3";
import { isoDay } from "../../../../src/common/days.js";
import { type FishSet, listColumns, marginWith } from "../../../../src/tally/fish-set.js";
import { groupBy } from "../../../../src/tally/margin.js";
import type { Span } from "../../../../src/tally/spans.js";
import type { StrataRule } from "../../../../src/tally/strata-rule.js";

export const WEEKLY = { by: "date", every: 7 } as const;

/** Writes the weeks out as breaks, so that a stray date far outside the span makes no strata. */
export function weeklyRule({ first, last }: Span): StrataRule {
  return { by: "date", breaks: range(first + WEEKLY.every, last + 1, WEEKLY.every).map(isoDay) };
}

/** Other columns, such as a carcass's condition or a second mark, say nothing of where or how a fish was caught. */
const OCCASION_WORDS =
  /(^|_)(site|reach|section|area|location|zone|tributary|station|bank|gear|method|wheel|trap|stratum|period|week)$/;
const MOST_LEVELS = 30;
const known = new WeakMap<FishSet, readonly string[]>();

/** Lists the columns that say where or how the fish were caught, and that would divide them. */
export function occasionColumns(fishSet: FishSet): readonly string[] {
  const dividesFish = (column: string): boolean => {
    const margin = marginWith(fishSet, [column]);
    if (!margin || margin.unreadable?.has(column)) return false;
    const levels = groupBy(margin, [column]).filter(({ values: [value = null], count }) => count > 0 && value !== null);
    return levels.length > 1 && levels.length <= MOST_LEVELS;
  };
  const columns =
    known.get(fishSet) ?? listColumns(fishSet).filter((column) => OCCASION_WORDS.test(column) && dividesFish(column));
  known.set(fishSet, columns);
  return columns;
}
