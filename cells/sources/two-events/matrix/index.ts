import { columnSums, rowSums } from "../../../../src/common/lists.js";
import { optional } from "../../../../src/graph/node.js";
import { examinedByStratum, neverRecaptured } from "../../../../src/methods/two-events/counts.js";
import { defineCell } from "../../../../src/notebook/cell.js";
import { recaptureMatrix } from "../../../../src/tally/recapture-matrix.js";
import { strata } from "../../../common/strata.js";
import { data, events, NEEDS_EVENTS } from "../../../data/tables/index.js";
import { correctionRules } from "../corrections/assumption.js";
import { deductions } from "../corrections/deductions.js";
import { tallies } from "../tallies/index.js";
import { boundaryControls } from "./charts.js";
import { ruleControls, sharedColumns } from "./controls.js";
import { division } from "./division.js";
import { haveMatchingStrata, poolButtons } from "./edits.js";
import { strataPresets } from "./presets.js";
import type { RecaptureMatrix } from "./result.js";
import { scopeOfStudy } from "./scope.js";
import { matrixSection } from "./section.js";

export const matrix = defineCell({
  name: "matrix",
  title: "Strata and recaptures",
  needs: NEEDS_EVENTS,
  // The tallies come first, so that impossible totals are reported once.
  inputs: { tallies, division, data, events, strata, deductions: optional(deductions) },
  compute: ({ events, strata, division, deductions }, notes): RecaptureMatrix => {
    const internal = recaptureMatrix(events, division, deductions, notes);
    const { uncertain: _uncertain, ...counts } = internal.table;
    return {
      ...counts,
      strata: { release: division.release.labels, recovery: division.recovery.labels },
      examined: examinedByStratum(counts),
      recapturedByRelease: rowSums(counts.recaptures),
      recapturedByRecovery: columnSums(counts.recaptures),
      neverRecaptured: neverRecaptured(counts),
      internal: { ...internal, hasDiagonal: haveMatchingStrata(strata, division) },
    };
  },
  section: (result, { strata, division }) =>
    matrixSection(result, {
      rows: poolButtons(strata, division, "release"),
      columns: poolButtons(strata, division, "recovery"),
    }),
  controls: ({ strata = {}, division, data, events, deductions }, trials) => [
    ...(events && !data?.internal.matrixColumn
      ? [strataPresets({ events, strata, division }, scopeOfStudy(trials))]
      : []),
    ...(division && events ? boundaryControls({ events, strata, division }, scopeOfStudy(trials)) : []),
    ...ruleControls(strata, data?.internal.matrixColumn ? undefined : events ? sharedColumns(events) : []),
    // The corrections have no section until one is asked for, so their controls start here.
    ...(deductions
      ? []
      : correctionRules.controls.map((control) => ({ ...control, advanced: true, movesOnceSet: true }))),
  ],
});
