import type { Notes } from "../common/notes.js";
import { formatCount } from "../common/numbers.js";
import type { FishSet } from "./fish-set.js";
import { countFishWith, groupBy } from "./margin.js";

// Dates and lengths are left out, since two tallies may rightly group them differently.
const COMPARED = /^(release_)?(sex|site|age|year|gear)$/;

/** Warns where two margins give counts of one class that could not both be true of the same fish. */
export function warnOfDisagreement({ margins }: FishSet, notes: Notes): void {
  for (const margin of margins) {
    for (const other of margins.filter((candidate) => candidate !== margin)) {
      for (const column of margin.columns.filter((name) => COMPARED.test(name) && other.columns.includes(name))) {
        for (const {
          values: [value = null],
        } of groupBy(margin, [column])) {
          const [count, otherCount] = [countFishWith(margin, column, value), countFishWith(other, column, value)];
          if (value === null || otherCount === 0 || count <= otherCount + countFishWith(other, column, null)) continue;
          notes.warn(
            "tallies-disagree",
            `${margin.label} has ${formatCount(count)} fish of ${column} ${value}, and ${other.label} only ` +
              `${formatCount(otherCount)}. They should tally the same fish: correct one.`,
          );
        }
      }
    }
  }
}
