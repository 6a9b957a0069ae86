import { AnalysisError } from "../../../../src/common/errors.js";
import { defineNode, optional } from "../../../../src/graph/node.js";
import { methodFor } from "../../../../src/methods/two-events/darroch/fit.js";
import type { Cut, Scan } from "../../../../src/methods/two-events/darroch/stratifications.js";
import type { Side } from "../../../../src/tally/role.js";
import { seed } from "../../../common/assumptions.js";
import { DEFAULT_DRAWS, sensitivitySettings } from "../../../common/switches/sensitivity.js";
import { events } from "../../../data/tables/index.js";
import { deductions } from "../corrections/deductions.js";
import { darrochSettings } from "../darroch/assumption.js";
import { groupNamed, groupRuns } from "../groups/runs.js";
import { strata } from "../matrix/assumption.js";
import { division } from "../matrix/division.js";
import { areDividedAlike } from "../matrix/edits.js";
import { finestStrata, isOrdered } from "../matrix/finest.js";

/** The number of strata to make of each event, and the model to fit to them. Each group has its own. */
const study = defineNode({
  name: "stratifiable study",
  inputs: { events, strata, division, deductions: optional(deductions), darroch: darrochSettings },
  compute: ({ events, strata, division, deductions, darroch }) => {
    const cut = (side: Side): Cut => ({ strata: division[side].labels.length, isOrdered: isOrdered(division[side]) });
    return {
      choice: strata,
      release: cut("release"),
      recovery: areDividedAlike(strata, division) ? null : cut("recovery"),
      // Which strata share a probability has no meaning once they are cut anew.
      model: { method: darroch.method, emptyCells: darroch.emptyCells, share: [] },
      hasShare: Boolean(darroch.share?.length),
      isMixed: darroch.unknownRelease === "mix",
      // The finest strata are made on demand, since this node runs whether or not sensitivity is on.
      finest: () => finestStrata(events, strata, division, deductions),
    };
  },
});

export const plan = defineNode({
  name: "sensitivity plan",
  inputs: { settings: sensitivitySettings, study, runs: optional(groupRuns) },
  applies: ({ settings }) => Boolean(settings),
  compute: ({ settings, study: whole, runs = [] }, notes) => {
    const run = settings?.group === undefined ? undefined : groupNamed(runs, settings.group, "sensitivity.group");
    if (!run && runs.length > 0) {
      notes.warn(
        "These stratifications are of all the fish together, which is not the estimate adopted. Name a group as sensitivity.group to try its strata.",
      );
    }
    if (run?.isShared) {
      throw new AnalysisError(
        "sensitivity.group cannot go with groups.unmeasured: share, since each stratification would share the fish anew. Remove it, and compare a few under alternatives.",
      );
    }
    const groupStudy = run?.outcomeOf(study);
    if (groupStudy && groupStudy.status !== "done")
      throw new AnalysisError(`The group ${run?.group.name} has no strata to vary. ${run?.problem ?? ""}`);
    const { finest, ...rest } = groupStudy?.value ?? whole;
    if (rest.hasShare) notes.warn("These fits share no marking probabilities, and adopting one removes darroch.share.");
    if (rest.isMixed) {
      notes.warn(
        "These fits share out the recaptures of unknown release. The notebook mixes them, so its estimate for the same strata will differ, or may not be admissible.",
      );
    }
    return { ...rest, ...finest(), group: run?.group };
  },
});

/** The job leaves out where the boundaries now lie, so that dragging one does not start the scan again. */
export const job = defineNode({
  name: "sensitivity job",
  inputs: { plan, settings: sensitivitySettings, seed },
  compute: ({ plan: { listing, release, recovery, model }, settings, seed }): Scan => ({
    listing,
    release,
    recovery,
    model,
    draws: settings?.draws ?? DEFAULT_DRAWS[methodFor(release.strata, (recovery ?? release).strata, model)],
    seed,
  }),
});
