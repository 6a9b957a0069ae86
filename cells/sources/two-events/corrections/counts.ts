import { AnalysisError } from "../../../../src/common/errors.js";
import { formatCount } from "../../../../src/common/numbers.js";
import { defineNode, optional } from "../../../../src/graph/node.js";
import { ROUNDING } from "../../../../src/methods/two-events/counts.js";
import { fishIn } from "../../../../src/tally/fish-set.js";
import { tallies } from "../tallies/index.js";
import type { EventTotals } from "../tallies/result.js";
import { deductions } from "./deductions.js";

/** The totals from which an unstratified estimate is made: the tallies, less what any corrections take out. */
export const correctedCounts = defineNode({
  name: "corrected counts",
  inputs: { tallies, deductions: optional(deductions) },
  compute: ({ tallies, deductions }): EventTotals => {
    if (!deductions) return tallies;
    const rounded = (fish: number): number => (deductions.round ? Math.round(fish) : fish);
    const { recaptured } = tallies;
    const marked = rounded(tallies.marked - fishIn(deductions.marks));
    const unmarked = rounded(
      tallies.examined - recaptured - fishIn(deductions.examined) + fishIn(deductions.recaptures),
    );
    if (marked < Math.max(ROUNDING, recaptured - ROUNDING) || unmarked < ROUNDING) {
      throw new AnalysisError(
        `The corrections leave ${formatCount(marked)} marks and ${formatCount(unmarked)} unmarked fish for ${formatCount(recaptured)} recaptures. Check the shares under corrections.`,
      );
    }
    return { marked, examined: unmarked + recaptured, recaptured, seen: marked + unmarked };
  },
});
