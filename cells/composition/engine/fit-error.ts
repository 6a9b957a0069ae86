import { at } from "../../../src/common/lists.js";
import { recalibrate } from "../../../src/methods/composition/two-phase.js";
import type { Refit, SelectivityShifts } from "./refit.js";
import { weightChanges } from "./refit.js";
import type { Sample } from "./sample.js";
import { listPhases } from "./sample.js";

// Several tables are made from each sample.
const shiftedWeights = new WeakMap<Sample, { fit: SelectivityShifts; weights: Float64Array[] }>();

/** Gives the sample the error of the fitted selectivity that weights it, which its shares and means then include. */
export function withFitError<Chosen extends Sample>(sample: Chosen, fit: SelectivityShifts | undefined): Chosen {
  if (!fit || !listPhases(sample).some(({ reweighting }) => reweighting)) return sample;
  const known = shiftedWeights.get(sample);
  const weights = known?.fit === fit ? known.weights : shiftWeights(sample, fit.shifts);
  shiftedWeights.set(sample, { fit, weights });
  return { ...sample, shifted: { weights, scale: fit.scale } };
}

function shiftWeights(sample: Sample, shifts: readonly Refit[]): Float64Array[] {
  // The shifts are tiny, so they are measured from weights that have been through the very same arithmetic.
  const unshifted = recalibrate(sample, ({ weights }) => weights);
  return shifts.map((shift) => {
    const shifted = recalibrate(sample, (phase) => {
      const changes = weightChanges(phase, shift);
      return changes ? phase.weights.map((weight, fish) => weight * at(changes, fish)) : phase.weights;
    });
    return sample.weights.map((weight, fish) => weight && (weight * (shifted[fish] ?? 0)) / (unshifted[fish] ?? 1));
  });
}
