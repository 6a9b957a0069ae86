import type { Notes } from "../../../src/common/notes.js";
import { defineNode } from "../../../src/graph/node.js";
import type { StudyData } from "../../../src/tally/fish-set.js";
import { isRecorded } from "../../../src/tally/fish-set.js";
import type { Inclusion } from "../../../src/tally/include.js";
import { describeMixture, findMixtures } from "../../../src/tally/mixtures.js";
import { strata } from "../../common/strata.js";

/** The columns that the strata divide. Unlike the strata, they do not change as a boundary is dragged. */
export const strataColumns = defineNode({
  name: "strata columns",
  inputs: { strata },
  compute: ({ strata: { by, release, recovery } }) => [by, release?.by, recovery?.by].flatMap((column) => column ?? []),
});

/** Warns of fish that may not be of one population. With two events, the estimate itself warns of several waters. */
export function warnOfMixtures(fish: StudyData, include: Inclusion, divided: readonly string[], notes: Notes): void {
  // Events with dates have a warning of their own, of a season that is too long.
  const hasUndatedEvents = fish.events !== undefined && !isRecorded(fish.events.marks, "date");
  for (const mixture of findMixtures(fish)) {
    const { kind, column } = mixture;
    const choice = `To report on one, add include: {${column}: …}`;
    if (kind === "species") notes.warn("several-species", `${describeMixture(mixture)} ${choice}.`);
    else if (divided.includes(column) || column in include.both) continue;
    else if (kind === "year" && (fish.passage ?? hasUndatedEvents))
      notes.warn(
        "several-years",
        `${describeMixture(mixture)} A run is of one year: choose it with all: {where: {year: …}} under data.`,
      );
    else if (kind === "water" && !fish.events)
      notes.warn("several-waters", `${describeMixture(mixture)} ${choice}; to pool them, list them all there.`);
  }
}
