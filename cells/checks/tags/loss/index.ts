import { AnalysisError } from "../../../../src/common/errors.js";
import { countOf } from "../../../../src/common/words.js";
import { defineCell } from "../../../../src/notebook/cell.js";
import { sampleProportion } from "../../../../src/stats/intervals.js";
import { marginWith, requireMargin } from "../../../../src/tally/fish-set.js";
import { countFishWith } from "../../../../src/tally/margin.js";
import { intervalRule } from "../../../common/assumptions.js";
import { events } from "../../../data/tables/index.js";
import { tables } from "../../../data/tables/tables.js";
import { tallies } from "../../../sources/two-events/tallies/index.js";
import type { TagLoss } from "./result.js";
import { tagLossSection } from "./section.js";

const COLUMN = "tag_lost";

export const tagLoss = defineCell({
  name: "tagLoss",
  title: "Tag loss",
  needs: `a ${COLUMN} column among the recaptures`,
  inputs: { tallies, tables, events, intervalRule },
  applies: ({ tables }) => !tables?.events || marginWith(tables.events.recaptures, [COLUMN]) !== undefined,
  compute: ({ events, intervalRule }, notes): TagLoss => {
    const margin = requireMargin(events.recaptures, [COLUMN], "Tag loss");
    const countWith = (answer: string | null) => countFishWith(margin, COLUMN, answer);
    const [lost, kept, unknown] = [countWith("yes"), countWith("no"), countWith(null)];
    if (kept === 0 && unknown > 0) {
      throw new AnalysisError(
        `${margin.label} does not say how many recaptures kept their tags. Add a row for them, with ${COLUMN} as no.`,
      );
    }
    if (unknown > 0)
      notes.warn(
        "unknown-tag-loss",
        `${COLUMN} is unknown for ${countOf(unknown, "recapture")}, left out of the proportion.`,
      );
    const checked = lost + kept;
    return { proportion: checked > 0 ? sampleProportion(lost, checked, intervalRule) : null, lost, checked };
  },
  section: (result, { intervalRule }) => tagLossSection(result, intervalRule.confidence),
});
