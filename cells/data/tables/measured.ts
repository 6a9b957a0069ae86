import { defineNode, optional } from "../../../src/graph/node.js";
import { warnOfDisagreement } from "../../../src/tally/agreement.js";
import { reconcileDates } from "../../../src/tally/chronology.js";
import { listFishSets, type StudyData } from "../../../src/tally/fish-set.js";
import { fillReleaseTraits, withReleaseValues } from "../../../src/tally/recapture-traits.js";
import { recaptureLength } from "./growth-assumptions.js";
import { correctForGrowth, growthLine } from "./growth-correction.js";
import { tables } from "./tables.js";

/** The fish with the lengths and dates that the report uses, before `include` leaves any out. */
export const measured = defineNode({
  name: "measured fish",
  inputs: { tables, growthLine: optional(growthLine), recaptureLength },
  compute: (
    { tables: { events: rawEvents, samples, passage, matrixColumn }, growthLine, recaptureLength },
    notes,
  ): StudyData => {
    const fish = { events: rawEvents, samples, passage, matrixColumn };
    for (const fishSet of listFishSets(fish)) warnOfDisagreement(fishSet, notes);
    if (!rawEvents) return fish;
    const corrected = fillReleaseTraits(growthLine ? correctForGrowth(rawEvents, growthLine) : rawEvents);
    const chosen = recaptureLength === "release" ? withReleaseValues(corrected, "length") : corrected;
    if (!chosen) {
      notes.warn(
        "unmatched-recaptures",
        "The recaptures cannot be given their release lengths, because data.examined has no fish to match some of them. " +
          "Each event keeps its own lengths. Make the two tables agree, or set recaptureLength: own.",
      );
    }
    return { ...fish, events: reconcileDates(chosen ?? corrected, notes) };
  },
});
