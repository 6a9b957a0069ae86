import type { PairedYear, SelectivityFit, SelectivityModel } from "./fit.js";
import { createFitter } from "./fit.js";
import type { FishCount, Selection } from "./selection.js";

/** A fitted selectivity, with the catches that it was fitted to. */
export interface FittedCatches {
  readonly model: SelectivityModel;
  readonly years: readonly PairedYear[];
  readonly selection: Selection;
  /** These tallies are printed shares, which cannot be redrawn. */
  readonly reported: readonly FishCount[];
}

/** Prepares to fit the selectivity again to redrawn catches, starting from the first fit. */
export function createRefitter({
  model,
  years,
  selection,
  reported,
}: FittedCatches): (redraw: (tally: FishCount) => number) => SelectivityFit {
  const fitter = createFitter(model, years);
  const fixed = new Set(reported);
  return (redraw) =>
    fitter.fit(
      fitter.pairs((tally) => (fixed.has(tally) ? tally.count : redraw(tally))),
      selection,
    );
}
