import type { Notes } from "../../../../src/common/notes.js";
import { valueAt } from "../../../../src/common/paths.js";
import { optional } from "../../../../src/graph/node.js";
import {
  type DarrochEstimate,
  darrochEstimate,
  stratifiedTotal,
} from "../../../../src/methods/two-events/darroch/estimate.js";
import { closeRivals, isAtLimit, lacksFit } from "../../../../src/methods/two-events/darroch/warnings.js";
import { schaefer } from "../../../../src/methods/two-events/schaefer.js";
import { defineCell } from "../../../../src/notebook/cell.js";
import type { FieldControl } from "../../../../src/report/controls.js";
import { withoutError } from "../../../../src/stats/estimate.js";
import { alpha, intervalRule, seed } from "../../../common/assumptions.js";
import { strata } from "../../../common/strata.js";
import { sensitivitySettings } from "../../../common/switches/sensitivity.js";
import { events, NEEDS_EVENTS } from "../../../data/tables/index.js";
import { deductions } from "../corrections/deductions.js";
import { division } from "../matrix/division.js";
import { matrix } from "../matrix/index.js";
import { type DarrochSettings, darrochSettings, modelFor } from "./assumption.js";
import { summariseMixing } from "./mixing.js";
import { compareModels } from "./models.js";
import { offerPoolings } from "./poolings.js";
import type { DarrochResult } from "./result.js";
import { darrochSection } from "./section.js";
import { offerSharings } from "./sharings.js";
import { noteMixture, solveDarroch } from "./solve.js";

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
    const solved = solveDarroch(table, model, settings, seed);
    const estimate = darrochEstimate(table, solved.fit, { model, names: matrix.strata, rule, alpha });
    const solution = solved.fit.admissible ? solved.fit.solution : null;
    noteEstimate(estimate, settings, notes);
    noteMixture(solved, notes);

    const needsPooling = !solution || lacksFit(solution, alpha) || isAtLimit(table, model, solution.likelihood);
    const likelihoodFit = estimate.byRelease?.includes(null)
      ? solveDarroch(table, { ...model, method: "likelihood" }, settings, seed).fit
      : undefined;
    const schaeferTotal = schaefer(table);
    return {
      ...estimate,
      schaefer: schaeferTotal === null ? null : withoutError(schaeferTotal),
      byLikelihood: likelihoodFit?.admissible ? stratifiedTotal(table, likelihoodFit.solution.total, rule) : null,
      models: solution?.likelihood?.side === "release" ? compareModels(table, model, rule) : [],
      mixing: summariseMixing(solved, table, rule),
      poolings: needsPooling && matrix.recaptures.flat().length > 1 ? offerPoolings(inputs, model) : null,
      sharings: !solution && matrix.recaptures.flat().length > 1 ? offerSharings(inputs, model) : null,
      internal: solution && {
        ...solution.strata(),
        isInDoubt: needsPooling || closeRivals(solution.likelihood).length > 0,
      },
    };
  },
  section: (result, inputs) => darrochSection(result, inputs),
  controls: ({ settings }) => [
    ...darrochSettings.controls.map((control) => ({
      ...control,
      advanced: control.path !== "darroch.method" && isAtDefault(control, settings),
    })),
    sensitivitySettings.toggle,
    ...seed.controls.map((control) => ({ ...control, advanced: true })),
  ],
});

function isAtDefault({ path, fallback }: FieldControl, darroch: DarrochSettings | undefined): boolean {
  return (valueAt({ darroch }, path) ?? fallback) === fallback;
}

function noteEstimate(
  { reason, warnings, method }: DarrochEstimate,
  { emptyCells }: DarrochSettings,
  notes: Notes,
): void {
  if (reason)
    notes.warn(
      "inadmissible-darroch",
      `Darroch's estimate is not admissible. ${reason} Pool strata, or move a boundary.`,
    );
  for (const warning of warnings) notes.warn("weak-darroch", warning);
  if (method === "moments" && emptyCells === "free")
    notes.info("darroch.emptyCells has no effect on the closed form. To use it, set method: likelihood.");
}
