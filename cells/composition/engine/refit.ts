import { AnalysisError } from "../../../src/common/errors.js";
import { unique } from "../../../src/common/lists.js";
import { defineRandom, oneStream } from "../../../src/graph/draws.js";
import { defineNode } from "../../../src/graph/node.js";
import type { FittedCatches } from "../../../src/methods/selectivity/refit.js";
import { createRefitter } from "../../../src/methods/selectivity/refit.js";
import type { Selection } from "../../../src/methods/selectivity/selection.js";
import { countResampler } from "../../../src/stats/resampling.js";
import type { AppliedSelectivity } from "../../selectivity/fit/adjustments.js";
import { fits } from "../../selectivity/fit/fits.js";
import { selectivity } from "../../selectivity/fit/index.js";
import type { Sample } from "./sample.js";
import { weighAgain } from "./selectivity-weights.js";

/** A selectivity refitted to resampled catches, and the fit that it is to be compared with. */
interface Refit {
  readonly fitted: AppliedSelectivity;
  readonly redrawn: AppliedSelectivity;
}

const fittedSelectivity = defineNode({
  name: "fitted selectivity",
  inputs: { fits, selectivity },
  applies: ({ selectivity }) => selectivity?.internal.parameters.some(({ isFree }) => isFree) === true,
  compute: ({ fits, selectivity: { internal } }) => {
    const { selection, byLength, parameters } = internal;
    // Only the plain data of each fit is kept, since this is sent to a worker.
    const calibrations = unique([fits.adopted, fits.byLength ?? fits.adopted]).map(
      ({ model, years, selection, reported }): FittedCatches => ({ model, years, selection, reported }),
    );
    return { applied: { selection, byLength, parameters }, calibrations };
  },
});

/** The refit is null in a report. A draw resamples both gears' catches, and fits the selectivity to them again. */
export const selectivityRefit = defineRandom({
  name: "refitted selectivity",
  inputs: { fit: fittedSelectivity },
  observed: (): Refit | null => null,
  randomise({ fit: { applied, calibrations } }) {
    const refitters = calibrations.map(createRefitter);
    const fitted = withSelections(
      applied,
      calibrations.map(({ selection }) => selection),
    );
    return oneStream("selectivity", (random) => {
      const redraw = countResampler(random);
      return () => {
        const selections = refitters.map((refit) => refit(({ count }) => redraw(count)).selection);
        return { fitted, redrawn: withSelections(applied, selections) };
      };
    });
  },
});

function withSelections(
  applied: AppliedSelectivity,
  [adopted, byCurve = adopted]: readonly Selection[],
): AppliedSelectivity {
  const byLength =
    applied.byLength && byCurve && "curve" in byCurve
      ? { ...applied.byLength, curve: byCurve.curve }
      : applied.byLength;
  return { ...applied, byLength, selection: adopted && "values" in adopted ? adopted : byLength };
}

const weightsUnderFit = new WeakMap<Sample, readonly number[]>();

/** Gives each fish's weight relative to its weight under the fit, so that a parameter moved by hand stays moved. */
export function weightChanges(sample: Sample, { fitted, redrawn }: Refit): number[] | undefined {
  const { fish, reweighting } = sample;
  if (!reweighting) return undefined;
  const before = weightsUnderFit.get(sample) ?? weighAgain(fish, reweighting, fitted);
  weightsUnderFit.set(sample, before);
  try {
    return weighAgain(fish, reweighting, redrawn).map((weight, index) => (before[index] ? weight / before[index] : 1));
  } catch (error) {
    // A refit that gives some class no selectivity has no result.
    if (error instanceof AnalysisError) return before.map(() => Number.NaN);
    throw error;
  }
}
