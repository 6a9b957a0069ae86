import { countOf } from "../../../../src/common/words.js";
import { chapmanEstimate, FEWEST_RECAPTURES } from "../../../../src/methods/two-events/chapman.js";
import { defineCell } from "../../../../src/notebook/cell.js";
import { prose, table } from "../../../../src/report/blocks.js";
import { estimateColumns, estimateEntries } from "../../../../src/report/common-tables.js";
import { count, describeConfidence, live } from "../../../../src/report/format.js";
import { intervalRule } from "../../../common/assumptions.js";
import { NEEDS_EVENTS } from "../../../data/tables/index.js";
import { correctedCounts } from "../corrections/counts.js";

export function describeFewRecaptures(recaptured: number): string {
  return (
    `With only ${countOf(recaptured, "recapture")} the estimate is imprecise and biased. ` +
    `It takes ${FEWEST_RECAPTURES} for that bias to be negligible; quote the interval rather than the estimate.`
  );
}

export const chapman = defineCell({
  name: "chapman",
  title: "Unstratified estimate",
  needs: NEEDS_EVENTS,
  inputs: { tallies: correctedCounts, intervalRule },
  compute: ({ tallies, intervalRule }, notes) => {
    const { marked, examined, recaptured } = tallies;
    if (recaptured === 0)
      notes.warn(
        "There are no recaptures, so there is no estimate, only a lower limit. Check data.recaptures and include.",
      );
    else if (recaptured < FEWEST_RECAPTURES) notes.warn(describeFewRecaptures(recaptured));
    return { total: chapmanEstimate({ marked, examined, recaptured }, intervalRule) };
  },
  section: ({ total }, { tallies, intervalRule: { confidence, interval } }) => {
    const limits = live("chapman.total.ci", total.ci);
    const level = describeConfidence(confidence);
    return [
      total.value === null
        ? prose`No marked fish was found again. With ${level} confidence there were ${limits} fish; the data set no upper limit.`
        : prose`Pooling all strata, Chapman's (1951) estimator gives ${live("chapman.total", total)} fish, with a ${level}
            ${interval === "normal" ? "normal" : "transformed-logit"} interval of ${limits}.`,
      table({
        caption: "Chapman's estimate of abundance.",
        columns: [
          { label: "Strata" },
          { label: "Marked" },
          { label: "Examined" },
          { label: "Recaptured" },
          ...estimateColumns("Estimate", confidence),
        ],
        rows: [
          [
            "Pooled",
            count(tallies.marked),
            count(tallies.examined),
            count(tallies.recaptured),
            ...estimateEntries(total),
          ],
        ],
      }),
    ];
  },
});
