import { at, positionsWhere, sumOf } from "../../common/lists.js";
import { covarianceOfDraws, principalAxes } from "../../stats/principal-axes.js";
import { seededRandom } from "../../stats/random.js";
import { countResampler } from "../../stats/resampling.js";
import type { ClassFit } from "./class-fit.js";
import { asShares } from "./classes.js";
import type { CurveFit } from "./curve-fit.js";
import { SCALES } from "./curve-fit.js";
import type { SelectivityFit } from "./fit.js";
import type { FittedCatches } from "./refit.js";
import { createRefitter } from "./refit.js";
import type { Selection, Traits } from "./selection.js";
import { className } from "./selection.js";
import type { PairedCatch } from "./year-likelihood.js";

// A shift is this share of an SD. It is small because a curve's parameters make up for one another along a bent ridge.
const STEP = 1e-4;

/** The squared changes that the shifts make in a result, summed and multiplied by this, are the fit's variance. */
export const SHIFT_SCALE = 1 / STEP ** 2;

/** A fit with no formula for its covariance is repeated this often, which finds an SE to about 5% of itself. */
export const REFITS = 200;

interface FitToShift extends FittedCatches, SelectivityFit {
  readonly classes: readonly Traits[];
  readonly pairs: readonly PairedCatch[];
}

/**
 * The selection moved a small step along each independent direction of its error, for the delta method. The error is
 * that of both gears' samples. Printed shares have no sample size, and add none.
 */
export function shiftSelection(fit: FitToShift): Selection[] {
  const { selection, detail } = fit;
  if ("curve" in detail) return shiftCurve(detail);
  // A class with no selectivity gives its fish no weight, so there is nothing to shift.
  const fitted = positionsWhere(detail.selectivities, Number.isFinite);
  const axes = fit.model.method === "age" ? axesOfRefits(fit, detail, fitted) : axesOfLikelihood(detail, fitted);
  return axes.map((axis) => {
    const values = fit.classes.map((fish, k) => [
      className(fish),
      at(detail.selectivities, k) * Math.exp(STEP * (axis[fitted.indexOf(k)] ?? 0)),
    ]);
    return { ...selection, values: Object.fromEntries(values) };
  });
}

function shiftCurve({ curve, free, covariances }: CurveFit): Selection[] {
  return principalAxes(covariances?.bothGears ?? []).map((axis) => {
    const shifted = free.map((name, i) => {
      const { to, from } = SCALES[name];
      return [name, from(to(curve[name] ?? 0) + STEP * at(axis, i))];
    });
    return { curve: { ...curve, ...Object.fromEntries(shifted) } };
  });
}

/** The axes of the error in the log selectivities of the classes at `fitted`. */
function axesOfLikelihood(detail: ClassFit, fitted: readonly number[]): number[][] {
  const [first = 0, ...others] = fitted;
  const variance = (a: number, b: number): number => detail.logVariance(a, b, "bothGears") ?? Number.NaN;
  const covariance = others.map((a) =>
    others.map((b) => (variance(a, first) + variance(b, first) - variance(a, b)) / 2),
  );
  return principalAxes(covariance).map((axis) => [0, ...axis]);
}

/**
 * The same axes, from refits to resampled catches. A refit may give a class no weight, whose logarithm is infinite, so
 * the covariance is taken of the corrected shares of all the gear's fish, and then turned to the log scale.
 */
function axesOfRefits(fit: FitToShift, detail: ClassFit, fitted: readonly number[]): number[][] {
  const caught = fitted.map((k) => sumOf(fit.pairs, (pair) => at(pair.caught, k)));
  const sharesUnder = ({ selectivities }: ClassFit): number[] =>
    asShares(fitted.map((k, i) => at(caught, i) / at(selectivities, k)));
  const refit = createRefitter(fit);
  const redraw = countResampler(seededRandom(1));
  const draws = Array.from({ length: REFITS }, () => refit(({ count }) => redraw(count)).detail).flatMap((refitted) =>
    "curve" in refitted ? [] : [sharesUnder(refitted)],
  );
  const shares = sharesUnder(detail);
  return principalAxes(covarianceOfDraws(draws)).map((axis) => axis.map((step, i) => -step / at(shares, i)));
}
