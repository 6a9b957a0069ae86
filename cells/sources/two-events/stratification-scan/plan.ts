import { AnalysisError } from "../../../../src/common/errors.js";
import { defineNode, optional } from "../../../../src/graph/node.js";
import { methodFor } from "../../../../src/methods/two-events/darroch/fit.js";
import type { Scan } from "../../../../src/methods/two-events/darroch/stratifications.js";
import { seed } from "../../../common/assumptions.js";
import { findNamedGroup } from "../../../common/named-group.js";
import { DEFAULT_SCAN_DRAWS, sensitivitySettings } from "../../../common/switches/sensitivity.js";
import { stratifiableStudy } from "../darroch/stratifiable-study.js";
import { groupRule } from "../estimate/group-rule.js";
import { groupRuns } from "../groups/runs.js";

export const plan = defineNode({
  name: "sensitivity plan",
  inputs: { settings: sensitivitySettings, study: stratifiableStudy, runs: optional(groupRuns), groupRule },
  applies: ({ settings }) => Boolean(settings),
  compute: ({ settings, study: whole, runs = [], groupRule }, notes) => {
    const names = runs.map(({ group }) => group.name);
    const run =
      settings?.group === undefined ? undefined : runs[findNamedGroup(names, settings.group, "sensitivity.group")];
    if (!run && runs.length > 0) {
      notes.warn(
        "scan-of-all-fish",
        "These stratifications are of all the fish together, which is not the estimate adopted. Name a group as sensitivity.group to try its strata.",
      );
    }
    if (run?.isShared && groupRule.unmeasured === "share") {
      throw new AnalysisError(
        "sensitivity.group cannot go with groups.unmeasured: share, since each stratification would share the fish anew. Remove it, and compare a few under alternatives.",
      );
    }
    if (run?.isShared)
      notes.info("New strata share the unmeasured fish anew, so a figure may move a little when it is applied.");
    const groupStudy = run?.snapshot(stratifiableStudy);
    if (groupStudy && groupStudy.status !== "done")
      throw new AnalysisError(`The group ${run?.group.name} has no strata to vary. ${run?.problem ?? ""}`);
    const { finest, ...rest } = groupStudy?.value ?? whole;
    if (rest.hasShare)
      notes.warn(
        "scan-without-sharing",
        "These fits share no marking probabilities, and adopting one removes darroch.share.",
      );
    if (rest.isMixed) {
      notes.warn(
        "scan-without-mixture",
        "These fits share out the recaptures of unknown release. The notebook mixes them, so its estimate for the same strata will differ, or may not be admissible.",
      );
    }
    if (rest.isSharedByInclude) {
      notes.info(
        "These fits keep the recaptures of unknown release as include shared them within the present strata, so a figure may move a little when it is adopted.",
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
    draws: settings?.draws ?? DEFAULT_SCAN_DRAWS[methodFor(release.strata, (recovery ?? release).strata, model)],
    seed,
  }),
});
