import { at } from "../../../src/common/lists.js";
import { memoise } from "../../../src/common/memoise.js";
import { defineNode } from "../../../src/graph/node.js";
import { correctSeries } from "../../../src/methods/selectivity/corrected-series.js";
import { type Selection, traitsIn } from "../../../src/methods/selectivity/selection.js";
import { selectivity } from "../../selectivity/fit/index.js";
import { selectivityShifts } from "../engine/refit.js";
import { weightedYears, weighYear, withSelection } from "./weighted-years.js";

/** The corrected series under each shift of a fitted selectivity. A parameter that was moved by hand stays moved. */
export const shiftedYears = defineNode({
  name: "series under shifts of the selectivity",
  inputs: { weighted: weightedYears, selectivity, error: selectivityShifts },
  compute: ({ weighted: { classing, years }, selectivity: { internal }, error: { shifts, scale, omission } }) => {
    const weightsUnder = memoise((selection: Selection | undefined) =>
      years.map(({ year }) => {
        const yearCatches = internal.corrected.filter((entry) => entry.year === year);
        return weighYear(yearCatches, traitsIn(classing), withSelection(internal.rules, selection)).weights;
      }),
    );
    const series = shifts
      // A curve that is fitted beside the classes corrects no year of the series.
      .filter(({ fitted, redrawn }) => redrawn.selection !== fitted.selection)
      .map(({ fitted, redrawn }) => {
        const shifted = years.map(({ year, fish, weights }, y) => {
          const [before, after] = [at(weightsUnder(fitted.selection), y), at(weightsUnder(redrawn.selection), y)];
          const changed = weights.map((weight, index) => weight * (at(after, index) / at(before, index) || 1));
          return { year, fish, weights: changed, beside: undefined };
        });
        return correctSeries(classing, shifted);
      });
    return { series, scale, omission };
  },
});
