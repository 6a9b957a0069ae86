import { AnalysisError } from "../../../../src/common/errors.js";
import { type Counts, impossibility } from "../../../../src/methods/two-events/counts.js";
import { defineCell } from "../../../../src/notebook/cell.js";
import { prose, table } from "../../../../src/report/blocks.js";
import { count, live } from "../../../../src/report/format.js";
import { fishIn } from "../../../../src/tally/role.js";
import { events, NEEDS_EVENTS } from "../../../data/tables/index.js";

export interface EventTotals extends Counts {
  /** Different fish handled in either event. */
  readonly seen: number;
}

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
    const fault = impossibility(counts);
    if (fault) {
      throw new AnalysisError(
        `${fault} Check the tables under data, and what include leaves out: every recapture is also among the marks and the examined fish.`,
      );
    }
    if (counts.recaptured === counts.examined) {
      notes.warn("Every fish examined was marked. Check that the data hold the unmarked fish of the second event too.");
    }
    return { ...counts, seen: counts.marked + counts.examined - counts.recaptured };
  },
  section: ({ marked, examined, recaptured, seen }) => [
    prose`In the first event ${live("tallies.marked", marked)} fish were marked and released. In the second
      ${live("tallies.examined", examined)} were examined, and ${live("tallies.recaptured", recaptured)} of them
      carried a mark. In all, ${live("tallies.seen", seen)} different fish were handled.`,
    table({
      caption: "Fish handled, by capture history.",
      columns: [{ label: "Caught" }, { label: "Fish" }],
      rows: [
        ["In the first event only", count(marked - recaptured)],
        ["In the second event only", count(examined - recaptured)],
        ["In both", count(recaptured)],
        ["In either", count(seen)],
      ],
      totals: [3],
    }),
  ],
});
