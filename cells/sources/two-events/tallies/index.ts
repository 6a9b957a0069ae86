import { AnalysisError } from "../../../../src/common/errors.js";
import { whyImpossible } from "../../../../src/methods/two-events/counts.js";
import { defineCell } from "../../../../src/notebook/cell.js";
import { fishIn } from "../../../../src/tally/fish-set.js";
import { events, NEEDS_EVENTS } from "../../../data/tables/index.js";
import type { EventTotals } from "./result.js";
import { talliesSection } from "./section.js";

export const tallies = defineCell({
  name: "tallies",
  title: "Fish marked and recovered",
  needs: NEEDS_EVENTS,
  inputs: { events },
  compute: ({ events }, notes): EventTotals => {
    const counts = {
      marked: fishIn(events.marks),
      examined: fishIn(events.examined),
      recaptured: fishIn(events.recaptures),
    };
    const fault = whyImpossible(counts);
    if (fault) {
      throw new AnalysisError(
        `${fault} Check the tables under data, and what include leaves out: every recapture is also among the marks and the examined fish.`,
      );
    }
    if (counts.recaptured === counts.examined) {
      notes.warn(
        "all-marked",
        "Every fish examined was marked. Check that the data hold the unmarked fish of the second event too.",
      );
    } else if (counts.examined >= 20 && counts.recaptured > 0.95 * counts.examined) {
      notes.warn(
        "nearly-all-marked",
        "Nearly every fish examined was marked. Check that the data hold the unmarked fish of the second event too.",
      );
    }
    return { ...counts, seen: counts.marked + counts.examined - counts.recaptured };
  },
  section: (totals) => talliesSection(totals),
});
