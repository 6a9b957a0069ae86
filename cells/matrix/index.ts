import { columnSums, rowSums } from "../../src/common/lists.js";
import {
  examinedByStratum,
  neverRecaptured,
  type StratifiedCounts,
  type StratumNames,
} from "../../src/methods/counts.js";
import { defineCell } from "../../src/notebook/cell.js";
import { recaptureMatrix } from "../../src/tally/recapture-matrix.js";
import { data, events, NEEDS_EVENTS } from "../data/index.js";
import { tallies } from "../tallies/index.js";
import { strata } from "./assumption.js";
import { boundaryControls, ruleControls, sharedColumns } from "./controls.js";
import { division } from "./division.js";
import { seamsOf } from "./edits.js";
import { matrixSection } from "./section.js";

export interface RecaptureMatrix extends StratifiedCounts {
  readonly strata: StratumNames;
  readonly examined: readonly number[];
  readonly recapturedByRelease: readonly number[];
  readonly recapturedByRecovery: readonly number[];
  readonly neverRecaptured: readonly number[];
}

export const matrix = defineCell({
  name: "matrix",
  title: "Strata and recaptures",
  needs: NEEDS_EVENTS,
  // The tallies come first, so that impossible totals are reported once.
  inputs: { tallies, division, data, events, strata },
  compute: ({ events, division }, notes): RecaptureMatrix => {
    const counts = recaptureMatrix(events, division, notes);
    return {
      ...counts,
      strata: { release: division.release.labels, recovery: division.recovery.labels },
      examined: examinedByStratum(counts),
      recapturedByRelease: rowSums(counts.recaptures),
      recapturedByRecovery: columnSums(counts.recaptures),
      neverRecaptured: neverRecaptured(counts),
    };
  },
  section: (result, { strata, division }) =>
    matrixSection(result, {
      rows: seamsOf(strata, division, "release"),
      columns: seamsOf(strata, division, "recovery"),
    }),
  controls: ({ strata = {}, division, data, events }) => [
    ...(division && events ? boundaryControls(strata, division, events) : []),
    ...ruleControls(strata, data?.working.matrixColumn ? undefined : events ? sharedColumns(events) : []),
  ],
});
