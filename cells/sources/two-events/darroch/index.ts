import type { Notes } from "../../../../src/common/notes.js";
import { valueAt } from "../../../../src/common/paths.js";
import { optional } from "../../../../src/graph/node.js";
import { closeRivals, isAtLimit, lacksFit } from "../../../../src/methods/two-events/darroch/doubts.js";
import {
  type DarrochEstimate,
  darrochEstimate,
  stratifiedTotal,
} from "../../../../src/methods/two-events/darroch/estimate.js";
import { schaefer } from "../../../../src/methods/two-events/schaefer.js";
import { defineCell } from "../../../../src/notebook/cell.js";
import type { FieldControl } from "../../../../src/report/controls.js";
import { withoutError } from "../../../../src/stats/estimate.js";
import { alpha, intervalRule, seed } from "../../../common/assumptions.js";
import { sensitivitySettings as sensitivity } from "../../../common/switches/sensitivity.js";
import { events, NEEDS_EVENTS } from "../../../data/tables/index.js";
import { deductions } from "../corrections/deductions.js";
import { strata } from "../matrix/assumption.js";
import { division } from "../matrix/division.js";
import { matrix } from "../matrix/index.js";
import { type DarrochSettings, darrochSettings, modelFor } from "./assumption.js";
import { describeMixing } from "./candidates.js";
import { admissibilityGuides } from "./guide.js";
import { compareModels } from "./models.js";
import { offerPoolings } from "./poolings.js";
import type { DarrochResult } from "./result.js";
import { darrochSection } from "./section.js";
import { noteMixture, solve } from "./solve.js";

export const darroch = defineCell({
  name: "darroch",
  title: "Stratified estimate",
  needs: NEEDS_EVENTS,
  inputs: {
    matrix,
    division,
    strata,
    events,
    deductions: optional(deductions),
    settings: darrochSettings,
    alpha,
    seed,
    intervalRule,
  },
  compute: (inputs, notes): DarrochResult => {
    const { matrix, division, settings, alpha, seed, intervalRule: rule } = inputs;
    const { table } = matrix.internal;
    const model = modelFor(settings, division.release);
    const solved = solve(table, model, settings, seed);
    const estimate = darrochEstimate(table, solved.judgement, { model, names: matrix.strata, rule, alpha });
    const solution = solved.judgement.admissible ? solved.judgement.solution : null;
    report(estimate, settings, notes);
    noteMixture(solved, notes);

    const needsHelp = !solution || lacksFit(solution, alpha) || isAtLimit(table, model, solution.likelihood);
    const refit = estimate.byRelease?.includes(null)
      ? solve(table, { ...model, method: "likelihood" }, settings, seed).judgement
      : undefined;
    const comparison = schaefer(table);
    return {
      ...estimate,
      schaefer: comparison === null ? null : withoutError(comparison),
      byLikelihood: refit?.admissible ? stratifiedTotal(table, refit.solution.total, rule) : null,
      models: solution?.likelihood?.side === "release" ? compareModels(table, model, rule) : [],
      mixing: describeMixing(solved, table, rule),
      poolings: needsHelp && matrix.recaptures.flat().length > 1 ? offerPoolings(inputs, model) : null,
      internal: solution && {
        ...solution.strata(),
        isInDoubt: needsHelp || closeRivals(solution.likelihood).length > 0,
      },
    };
  },
  section: (result, inputs) => darrochSection(result, inputs),
  controls: ({ events, strata, division, deductions, settings: own }) => [
    ...darrochSettings.controls.map((control) => ({
      ...control,
      advanced: control.path !== "darroch.method" && isIdle(control, own),
    })),
    sensitivity.toggle,
    ...seed.controls.map((control) => ({ ...control, advanced: true })),
    ...(events && strata && division && own
      ? admissibilityGuides({ events, strata, division, deductions, settings: own })
      : []),
  ],
});

/** An option that is at its default is folded away. */
function isIdle({ path, fallback }: FieldControl, darroch: DarrochSettings | undefined): boolean {
  return (valueAt({ darroch }, path) ?? fallback) === fallback;
}

function report({ reason, warnings, method }: DarrochEstimate, { emptyCells }: DarrochSettings, notes: Notes): void {
  if (reason) notes.warn(`Darroch's estimate is not admissible. ${reason} Pool strata, or move a boundary.`);
  for (const warning of warnings) notes.warn(warning);
  if (method === "moments" && emptyCells === "free")
    notes.info("darroch.emptyCells has no effect on the closed form. To use it, set method: likelihood.");
}
