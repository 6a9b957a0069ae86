import { countOf } from "../../../../src/common/words.js";
import { chapmanEstimate, FEWEST_RECAPTURES } from "../../../../src/methods/two-events/chapman.js";
import { defineCell } from "../../../../src/notebook/cell.js";
import { intervalRule } from "../../../common/assumptions.js";
import { NEEDS_EVENTS } from "../../../data/tables/index.js";
import { correctedCounts } from "../corrections/counts.js";
import type { ChapmanResult } from "./result.js";
import { chapmanSection } from "./section.js";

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
  compute: ({ tallies, intervalRule }, notes): ChapmanResult => {
    const { marked, examined, recaptured } = tallies;
    if (recaptured === 0)
      notes.warn(
        "no-recaptures",
        "There are no recaptures, so there is no estimate, only a lower limit. Check data.recaptures and include.",
      );
    else if (recaptured < FEWEST_RECAPTURES) notes.warn("few-recaptures", describeFewRecaptures(recaptured));
    return { total: chapmanEstimate({ marked, examined, recaptured }, intervalRule) };
  },
  section: (result, { tallies, intervalRule }) => chapmanSection(result, tallies, intervalRule),
});
