import { AnalysisError } from "../../../src/common/errors.js";
import { unique } from "../../../src/common/lists.js";
import { collectNotes } from "../../../src/common/notes.js";
import { createFitter } from "../../../src/methods/selectivity/fit.js";
import type { FishCount, Selection, Trait } from "../../../src/methods/selectivity/selection.js";
import { countResampler } from "../../../src/stats/resampling.js";
import type { SampleName, StudyData } from "../../../src/tally/role.js";
import { createSelectivityWeights } from "../../composition/whole-run/selectivity-weights.js";
import type { Calibration } from "../../selectivity/fit/calibrate.js";
import type { Fits } from "../../selectivity/fit/fits.js";
import type { Selectivity } from "../../selectivity/fit/result.js";
import { derived, type Stage, type Varying } from "./world.js";

type InForce = Selectivity["internal"];

/** The fish of a composition, and what their weights were worked out from. */
export interface Weighed {
  readonly fish: StudyData;
  readonly traits: readonly Trait[];
  readonly from: readonly SampleName[];
  readonly tallies: readonly (FishCount & { readonly from?: SampleName })[];
}

/** Both gears' catches drawn again, and the selectivity fitted to them. Undefined where nothing was fitted. */
export function selectivityStage(fits: Fits | undefined, inForce: InForce | undefined): Stage<InForce> | undefined {
  if (!fits || !inForce?.parameters.some(({ isFree }) => isFree)) return undefined;
  const calibrations = unique([fits.adopted, fits.byLength ?? fits.adopted]);
  const fitters = new Map(calibrations.map((own) => [own, createFitter(own.model, own.years)]));
  const withFits = (selectionOf: (calibration: Calibration) => Selection): InForce => {
    const [adopted, other = adopted] = calibrations.map(selectionOf);
    const byLength =
      inForce.byLength && other && "curve" in other ? { ...inForce.byLength, curve: other.curve } : inForce.byLength;
    return { ...inForce, byLength, selection: adopted && "values" in adopted ? adopted : byLength };
  };
  return {
    source: "selectivity",
    observed: withFits(({ selection }) => selection),
    sampler(random) {
      const redraw = countResampler(random);
      return () =>
        withFits((own) => {
          const fitter = fitters.get(own) ?? createFitter(own.model, own.years);
          const pairs = fitter.pairs((tally) => (own.reported.includes(tally) ? tally.count : redraw(tally.count)));
          return fitter.fit(pairs, own.selection).selection;
        });
    },
  };
}

/** Each tally's weight as a multiple of its weight under the fit, so that a parameter moved by hand stays moved. */
export function reweighed(stage: Stage<InForce>, { fish, traits, from, tallies }: Weighed): Varying<readonly number[]> {
  const weightsUnder = (inForce: InForce): number[] => {
    const weigh = createSelectivityWeights(inForce, fish).weigherFor(traits, from, collectNotes());
    return tallies.map((tally) => weigh?.(tally.from ?? from[0] ?? "samples", tally) ?? 1);
  };
  const fitted = weightsUnder(stage.observed);
  let last = { inForce: stage.observed, ratios: [] as number[] };
  return derived([stage], (world) => {
    const inForce = world(stage);
    if (inForce === stage.observed) return [];
    if (inForce === last.inForce) return last.ratios;
    try {
      last = { inForce, ratios: weightsUnder(inForce).map((weight, k) => (fitted[k] ? weight / fitted[k] : 1)) };
      return last.ratios;
    } catch (error) {
      // A refit that gives some class no selectivity has no result.
      if (error instanceof AnalysisError) return tallies.map(() => Number.NaN);
      throw error;
    }
  });
}
