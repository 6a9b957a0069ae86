import { groups } from "d3";
import { AnalysisError } from "../../../../src/common/errors.js";
import { totalCount } from "../../../../src/common/lists.js";
import { formatCount, formatPercent } from "../../../../src/common/numbers.js";
import { joinWords } from "../../../../src/common/words.js";
import { biasFromLostMarks } from "../../../../src/methods/checks/lost-marks.js";
import { defineCell } from "../../../../src/notebook/cell.js";
import { sampleProportion } from "../../../../src/stats/intervals.js";
import { testCondition } from "../../../../src/tally/condition.js";
import { intervalRule } from "../../../common/assumptions.js";
import { include } from "../../../data/tables/include.js";
import { NEEDS_EVENTS } from "../../../data/tables/index.js";
import { allowances, describeAllowanceRemedy } from "../../../sources/two-events/estimate/allowances.js";
import { tallies } from "../../../sources/two-events/tallies/index.js";
import { recoveries } from "./recoveries.js";
import type { OutsideRecoveries } from "./result.js";
import { outsideSection } from "./section.js";

export const outside = defineCell({
  name: "outside",
  title: "Recoveries outside the river",
  needs: `outside under data, and ${NEEDS_EVENTS}`,
  isAlwaysPlaced: true,
  inputs: { recoveries, tallies, include, allowances, intervalRule },
  compute: ({ recoveries, tallies, include, allowances, intervalRule }, notes): OutsideRecoveries => {
    const { marked, recaptured } = tallies;
    const { date: dateCondition, ...otherConditions } = { ...include.both, ...include.marks };
    const outcomes = recoveries.map(({ released, place }) =>
      dateCondition ? testCondition(dateCondition, "release_date", released, place) : "pass",
    );
    const isDateUnsettled = outcomes.some((outcome) => outcome === "unknown" || outcome === "split");
    const unsettled = [...Object.keys(otherConditions), ...(isDateUnsettled ? ["date"] : [])];
    if (unsettled.length > 0)
      notes.warn(
        "unsettled-outside-marks",
        `include chooses marks by ${joinWords(unsettled)}, which data.outside does not settle for every fish. They are counted, so the share may be too high.`,
      );
    const included = recoveries.filter((_, row) => outcomes[row] !== "fail");
    const recovered = totalCount(included);
    if (recovered > marked - recaptured)
      throw new AnalysisError(
        `data.outside has ${formatCount(recovered)} tags, more than the ${formatCount(marked - recaptured)} marks that were not recaptured. Correct its counts.`,
      );
    return {
      sites: groups(recoveries, ({ site }) => site).map(([site, rows]) => ({
        site,
        all: totalCount(rows),
        recovered: totalCount(rows.filter((row) => included.includes(row))),
      })),
      all: totalCount(recoveries),
      recovered,
      proportion: sampleProportion(recovered, marked, intervalRule),
      verdict: verdictOn(recovered, marked, describeAllowanceRemedy("leftRiver", allowances)),
    };
  },
  section: (result, { tallies }) => outsideSection(result, tallies.marked),
});

function verdictOn(recovered: number, marked: number, remedy: string): string {
  if (recovered === 0)
    return "None is known to have left, so there is no sign that the estimate includes fish bound elsewhere.";
  const bias = formatPercent(biasFromLostMarks(recovered, marked));
  return `So the estimate, which counts every fish that passed the marking site, exceeds the number that stayed by at least ${bias}, ${remedy}.`;
}
