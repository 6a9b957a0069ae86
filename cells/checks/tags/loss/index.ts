import { AnalysisError } from "../../../../src/common/errors.js";
import { countOf } from "../../../../src/common/words.js";
import { defineCell } from "../../../../src/notebook/cell.js";
import { prose, table } from "../../../../src/report/blocks.js";
import { estimateColumns, estimateEntries } from "../../../../src/report/common-tables.js";
import { count, live } from "../../../../src/report/format.js";
import { sampleProportion } from "../../../../src/stats/intervals.js";
import { fishWith } from "../../../../src/tally/margin.js";
import { marginWith, requireMargin } from "../../../../src/tally/role.js";
import { intervalRule } from "../../../common/assumptions.js";
import { events } from "../../../data/tables/index.js";
import { tables } from "../../../data/tables/tables.js";
import { tallies } from "../../../sources/two-events/tallies/index.js";

const COLUMN = "tag_lost";

export const tagLoss = defineCell({
  name: "tagLoss",
  title: "Tag loss",
  needs: `a ${COLUMN} column among the recaptures`,
  inputs: { tallies, tables, events, intervalRule },
  applies: ({ tables }) => !tables?.events || marginWith(tables.events.recaptures, [COLUMN]) !== undefined,
  compute: ({ events, intervalRule }, notes) => {
    const margin = requireMargin(events.recaptures, [COLUMN], "Tag loss");
    const fish = (answer: string | null) => fishWith(margin, COLUMN, answer);
    const [lost, kept, unknown] = [fish("yes"), fish("no"), fish(null)];
    if (kept === 0 && unknown > 0) {
      throw new AnalysisError(
        `${margin.label} does not say how many recaptures kept their tags. Add a row for them, with ${COLUMN} as no.`,
      );
    }
    if (unknown > 0)
      notes.warn(`${COLUMN} is unknown for ${countOf(unknown, "recapture")}, left out of the proportion.`);
    const checked = lost + kept;
    if (checked === 0) return { proportion: null, lost, checked };
    return { proportion: sampleProportion(lost, checked, intervalRule), lost, checked };
  },
  section: ({ proportion, lost, checked }, { intervalRule }) => {
    if (!proportion) return [prose`With no recaptures, tag loss cannot be estimated.`];
    return [
      prose`Of ${live("tagLoss.checked", checked)} recaptures, ${live("tagLoss.lost", lost)} had lost their tags, a
        proportion of ${live("tagLoss.proportion", proportion)}. A fish known by its second mark still counts as a
        recapture, so such losses do not bias the estimate of abundance.`,
      table({
        caption: "Tags lost between the events.",
        columns: [
          { label: "Fish" },
          { label: "Checked" },
          { label: "Tag lost" },
          ...estimateColumns("Proportion", intervalRule.confidence),
        ],
        rows: [["Recaptures", count(checked), count(lost), ...estimateEntries(proportion, 3)]],
      }),
    ];
  },
});
