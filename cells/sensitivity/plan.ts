import { AnalysisError } from "../../src/common/errors.js";
import { defineNode, optional } from "../../src/graph/node.js";
import { methodFor } from "../../src/methods/darroch/fit.js";
import type { Cut, Scan } from "../../src/methods/darroch/stratifications.js";
import type { Side } from "../../src/tally/role.js";
import { seed } from "../assumptions.js";
import { deductions } from "../corrections/deductions.js";
import { settings as darroch, modelFor } from "../darroch/assumption.js";
import { events } from "../data/index.js";
import { groupNamed, groupRuns } from "../groups/runs.js";
import { strata } from "../matrix/assumption.js";
import { division } from "../matrix/division.js";
import { areDividedAlike } from "../matrix/edits.js";
import { finestStrata, isOrdered } from "../matrix/finest.js";
import { DEFAULT_DRAWS, settings } from "./assumption.js";

/** The finest strata of the fish in question, and what is to be made of them. */
const study = defineNode({
  name: "stratifiable study",
  inputs: { events, strata, division, deductions: optional(deductions), darroch },
  compute: ({ events, strata, division, deductions, darroch }) => {
    const cut = (side: Side): Cut => ({ strata: division[side].labels.length, isOrdered: isOrdered(division[side]) });
    return {
      choice: strata,
      release: cut("release"),
      recovery: areDividedAlike(strata, division) ? null : cut("recovery"),
      model: modelFor(darroch, division.release),
      // Not until it is asked for, since this node runs whether or not sensitivity is on.
      finest: () => finestStrata(events, strata, division, deductions),
    };
  },
});

export const plan = defineNode({
  name: "sensitivity plan",
  inputs: { settings, study, runs: optional(groupRuns) },
  applies: ({ settings }) => Boolean(settings),
  compute: ({ settings, study: whole, runs = [] }, notes) => {
    const run = settings?.group === undefined ? undefined : groupNamed(runs, settings.group, "sensitivity.group");
    if (!run && runs.length > 0) {
      notes.warn(
        "These stratifications are of all the fish together, which is not the estimate adopted. Name a group as sensitivity.group to try its strata.",
      );
    }
    const own = run?.outcomeOf(study);
    if (own && own.status !== "done")
      throw new AnalysisError(`The group ${run?.group.name} has no strata to vary. ${run?.problem ?? ""}`);
    const { finest, ...rest } = own?.value ?? whole;
    return { ...rest, ...finest(), group: run?.group };
  },
});

/** Leaves out where the boundaries now lie, so that dragging one does not start the scan again. */
export const job = defineNode({
  name: "sensitivity job",
  inputs: { plan, settings, seed },
  compute: ({ plan: { listing, release, recovery, model }, settings, seed }): Scan => ({
    listing,
    release,
    recovery,
    model,
    draws: settings?.draws ?? DEFAULT_DRAWS[methodFor(release.strata, (recovery ?? release).strata, model)],
    seed,
  }),
});
