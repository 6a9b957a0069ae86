import { optional } from "../../src/graph/node.js";
import { proposeBreak, type TriedBreak } from "../../src/methods/length-bias.js";
import { defineCell } from "../../src/notebook/cell.js";
import { publicPart } from "../../src/notebook/report.js";
import { settings as abundanceSettings } from "../abundance/assumption.js";
import { ownEstimate } from "../abundance/own-estimate.js";
import { alpha, intervalRule } from "../assumptions.js";
import { chapman } from "../chapman/index.js";
import { consistency } from "../consistency/index.js";
import { darroch } from "../darroch/index.js";
import { include } from "../data/include.js";
import { events } from "../data/index.js";
import { measured } from "../data/measured.js";
import { matrix } from "../matrix/index.js";
import { samplingBias } from "../sampling-bias/index.js";
import { breakScan } from "../sampling-bias/length.js";
import { tallies } from "../tallies/index.js";
import { groupRule } from "./assumption.js";
import { groupControls, traitsOfBothEvents } from "./controls.js";
import { type GroupRun, groupRuns } from "./runs.js";
import { groupsSection } from "./section.js";

export interface Groups {
  /** For each group its `name` and `label`, and the results of the cells that were run on it. */
  readonly each: readonly Readonly<Record<string, unknown>>[];
  readonly scan: readonly TriedBreak[];
  readonly proposedBreak: number | null;
  readonly working: readonly GroupRun[];
}

const RUN_ON_EACH = { tallies, samplingBias, matrix, consistency, chapman, darroch, abundance: ownEstimate };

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
    each: runs.map(({ group: { name, label }, outcomeOf }) => {
      const results = Object.entries(RUN_ON_EACH).map(([cell, node]) => {
        const outcome = outcomeOf<unknown>(node);
        return [cell, outcome.status === "done" ? publicPart(outcome.value) : null];
      });
      return { name, label, ...Object.fromEntries(results) };
    }),
    scan: breakScan,
    proposedBreak: proposeBreak(breakScan)?.length ?? null,
    working: runs,
  }),
  section: (result, { alpha, intervalRule }) => groupsSection(result, alpha, intervalRule.confidence),
  controls: groupControls,
});
