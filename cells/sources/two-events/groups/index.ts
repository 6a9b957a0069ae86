import { optional } from "../../../../src/graph/node.js";
import { proposeBreak } from "../../../../src/methods/two-events/length-bias.js";
import { defineCell, publicPart } from "../../../../src/notebook/cell.js";
import { alpha, intervalRule } from "../../../common/assumptions.js";
import { include } from "../../../data/tables/include.js";
import { events } from "../../../data/tables/index.js";
import { measured } from "../../../data/tables/measured.js";
import { chapman } from "../chapman/index.js";
import { consistency } from "../consistency/index.js";
import { darroch } from "../darroch/index.js";
import { abundanceSettings } from "../estimate/assumption.js";
import { groupRule } from "../estimate/group-rule.js";
import { twoEventEstimate } from "../estimate/two-event-estimate.js";
import { matrix } from "../matrix/index.js";
import { samplingBias } from "../sampling-bias/index.js";
import { breakScan } from "../sampling-bias/length.js";
import { tallies } from "../tallies/index.js";
import { groupControls, traitsOfBothEvents } from "./controls.js";
import type { Groups } from "./result.js";
import { groupRuns } from "./runs.js";
import { groupsSection } from "./section.js";

const CELLS_OF_EACH_GROUP = {
  tallies,
  samplingBias,
  matrix,
  consistency,
  chapman,
  darroch,
  abundance: twoEventEstimate,
};

export const groups = defineCell({
  name: "groups",
  title: "Size and sex groups",
  needs: "a length or sex for the fish of both events",
  inputs: {
    events,
    measured,
    include,
    groupRule,
    runs: optional(groupRuns),
    breakScan,
    abundanceSettings,
    alpha,
    intervalRule,
  },
  applies: ({ measured, groupRule }) => groupRule?.by !== undefined || traitsOfBothEvents(measured?.events).length > 0,
  compute: ({ runs = [], breakScan }): Groups => ({
    each: runs.map(({ group: { name, label }, snapshot }) => {
      const results = Object.entries(CELLS_OF_EACH_GROUP).map(([cell, node]) => {
        const outcome = snapshot<unknown>(node);
        return [cell, outcome.status === "done" ? publicPart(outcome.value) : null];
      });
      return { name, label, ...Object.fromEntries(results) };
    }),
    scan: breakScan,
    proposedBreak: proposeBreak(breakScan)?.length ?? null,
    internal: runs,
  }),
  section: (result, { alpha, intervalRule }) => groupsSection(result, alpha, intervalRule.confidence),
  controls: groupControls,
});
