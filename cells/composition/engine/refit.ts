import { AnalysisError } from "../../../src/common/errors.js";
import { unique } from "../../../src/common/lists.js";
import { defineRandom, oneStream } from "../../../src/graph/draws.js";
import { defineNode } from "../../../src/graph/node.js";
import type { FittedCatches } from "../../../src/methods/selectivity/refit.js";
import { createRefitter } from "../../../src/methods/selectivity/refit.js";
import type { Selection } from "../../../src/methods/selectivity/selection.js";
import { SHIFT_SCALE } from "../../../src/methods/selectivity/shifts.js";
import { countResampler } from "../../../src/stats/resampling.js";
import { fits } from "../../selectivity/fit/fits.js";
import { selectivity } from "../../selectivity/fit/index.js";
import { shiftedFits } from "../../selectivity/fit/shifts.js";
import type { Sample } from "./sample.js";
import { type Selections, weighAgain } from "./selectivity-weights.js";

/** A selectivity that was refitted to resampled catches or shifted, and the fit that it is to be compared with. */
export interface Refit {
  readonly fitted: Selections;
  readonly redrawn: Selections;
}

const fittedSelectivity = defineNode({
  name: "fitted selectivity",
  inputs: { fits, selectivity },
  applies: ({ selectivity }) => selectivity?.internal.parameters.some(({ isFree }) => isFree) === true,
  compute: ({ fits, selectivity: { internal } }) => {
    const { selection, byLength } = internal;
    // Only the plain data of each fit is kept, since this is sent to a worker.
    const calibrations = unique([fits.adopted, fits.byLength ?? fits.adopted]).map(
      ({ model, years, selection, reported }): FittedCatches => ({ model, years, selection, reported }),
    );
    // What is moved by hand is left out, so that a slider reruns nothing that reads this.
    const selections = calibrations.map((calibration) => calibration.selection);
    return { fitted: withSelections({ selection, byLength }, selections), calibrations };
  },
});

/** The refit is null in a report. A draw resamples both gears' catches, and fits the selectivity to them again. */
export const selectivityRefit = defineRandom({
  name: "refitted selectivity",
  inputs: { fit: fittedSelectivity },
  observed: (): Refit | null => null,
  randomise({ fit: { fitted, calibrations } }) {
    const refitters = calibrations.map(createRefitter);
    return oneStream("selectivity", (random) => {
      const redraw = countResampler(random);
      return () => {
        const selections = refitters.map((refit) => refit(({ count }) => redraw(count)).selection);
        return { fitted, redrawn: withSelections(fitted, selections) };
      };
    });
  },
});

/** The fit adds to a result's variance `scale` times the sum of the squared changes that the shifts make in it. */
export interface SelectivityShifts {
  readonly shifts: readonly Refit[];
  readonly scale: number;
  /** The warning to give, if part of the fit's error cannot be had. */
  readonly omission: string | null;
}

/** The error of a fitted selectivity, for the delta method. A curve beside a fit by class is independent of it. */
export const selectivityShifts = defineNode({
  name: "shifts of the selectivity",
  inputs: { fit: fittedSelectivity, shifted: shiftedFits },
  compute: ({ fit: { fitted, calibrations }, shifted: { adopted, beside, omission } }): SelectivityShifts => {
    const selections = calibrations.map(({ selection }) => selection);
    const shifts = [adopted, beside].flatMap((shifted, position) =>
      shifted.map((selection) => ({ fitted, redrawn: withSelections(fitted, selections.with(position, selection)) })),
    );
    return { shifts, scale: SHIFT_SCALE, omission };
  },
});

function withSelections(applied: Selections, [adopted, byCurve = adopted]: readonly Selection[]): Selections {
  const byLength =
    applied.byLength && byCurve && "curve" in byCurve
      ? { ...applied.byLength, curve: byCurve.curve }
      : applied.byLength;
  return { ...applied, byLength, selection: adopted && "values" in adopted ? adopted : byLength };
}

const weightsUnderFit = new WeakMap<Sample, { fitted: Selections; weights: readonly number[] }>();

/** Gives each fish's weight relative to its weight under the fit, so that a parameter moved by hand stays moved. */
export function weightChanges(sample: Sample, { fitted, redrawn }: Refit): number[] | undefined {
  const { fish, reweighting } = sample;
  if (!reweighting) return undefined;
  const known = weightsUnderFit.get(sample);
  const before = known?.fitted === fitted ? known.weights : weighAgain(fish, reweighting, fitted);
  weightsUnderFit.set(sample, { fitted, weights: before });
  try {
    return weighAgain(fish, reweighting, redrawn).map((weight, index) => (before[index] ? weight / before[index] : 1));
  } catch (error) {
    // A refit that gives some class no selectivity has no result.
    if (error instanceof AnalysisError) return before.map(() => Number.NaN);
    throw error;
  }
}
