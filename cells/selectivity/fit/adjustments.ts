import type { Notes } from "../../../src/common/notes.js";
import { joinWords } from "../../../src/common/words.js";
import { completeCurve } from "../../../src/methods/selectivity/curve-fit.js";
import { devianceBetween } from "../../../src/methods/selectivity/fit.js";
import type { PearsonCurve } from "../../../src/methods/selectivity/pearson-curve.js";
import type { Selection } from "../../../src/methods/selectivity/selection.js";
import { chiSquareUpperTail } from "../../../src/stats/distributions.js";
import type { SelectivitySettings } from "./assumption.js";
import type { Fits } from "./fits.js";
import { listParameters, type Parameter } from "./parameters.js";

export interface AppliedParameter extends Parameter {
  /** The value that `adjust` gives in place of the fitted one. */
  readonly moved: number | undefined;
}

/** The selectivities after the notebook's adjustments. */
export interface AppliedSelectivity {
  /** The selectivity that corrects the fish. */
  readonly selection: Selection | undefined;
  /** The length curve: adopted, or fitted for comparison. */
  readonly byLength: Extract<Selection, { curve: PearsonCurve }> | undefined;
  readonly parameters: readonly AppliedParameter[];
}

/** Replaces fitted values with those under `selectivity.adjust`. With no fit, the curve is the notebook's own. */
export function applyAdjustments(
  { pearson, round, adjust = {} }: SelectivitySettings,
  fits: Fits | undefined,
  confidence: number,
): AppliedSelectivity {
  const calibrations = fits ? [...new Set([fits.adopted, fits.byLength ?? fits.adopted])] : [];
  const parameters = calibrations
    .flatMap((calibration) => listParameters(calibration, confidence))
    .map((parameter) => ({ ...parameter, moved: parameter.isFree ? adjust[parameter.name] : undefined }));
  const valuesByName = (isClass: boolean): Record<string, number> =>
    Object.fromEntries(
      parameters
        .filter(({ fish }) => (fish !== null) === isClass)
        .map(({ name, moved, fitted }) => [name, moved ?? fitted.value ?? Infinity]),
    );
  const hasCurve = pearson && (!fits || fits.byLength);
  const byLength = hasCurve
    ? { curve: completeCurve(pearson, (name) => valuesByName(false)[name] ?? Number.NaN), round }
    : undefined;
  const adopted = fits?.adopted.selection;
  const selection = adopted && "values" in adopted ? { ...adopted, values: valuesByName(true) } : byLength;
  return { selection, byLength, parameters };
}

/** Notes each adjustment, and warns of any that is unused or that a likelihood-ratio test rejects. */
export function noteAdjustments(
  { parameters, selection, byLength }: AppliedSelectivity,
  fits: Fits | undefined,
  adjust: Readonly<Record<string, number>>,
  confidence: number,
  notes: Notes,
): void {
  const moved = parameters.filter((parameter) => parameter.moved !== undefined);
  const unused = Object.keys(adjust).filter((name) => !moved.some((parameter) => parameter.name === name));
  if (unused.length > 0)
    notes.warn(
      "idle-adjustment",
      `selectivity.adjust names ${joinWords(unused)}, which this fit does not estimate. That value is not used: remove it.`,
    );
  // Parameters make up for one another, so one that is moved alone can spoil the fit well inside its own interval.
  for (const [calibration, adjusted] of [
    [fits?.adopted, selection],
    [fits?.byLength, byLength],
  ] as const) {
    if (!calibration || !adjusted) continue;
    const isCurve = "curve" in adjusted;
    const free = parameters.filter(({ fish, isFree }) => isFree && (fish === null) === isCurve);
    const labels = free.filter((parameter) => parameter.moved !== undefined).map(({ label }) => label);
    if (labels.length === 0) continue;
    const lead = `${joinWords(labels)} ${labels.length > 1 ? "have" : "has"} been moved from the fit`;
    const deviance = devianceBetween(calibration.pairs, calibration.typical, calibration.selection, adjusted);
    const isSupported = deviance < Infinity && chiSquareUpperTail(deviance, free.length) >= 1 - confidence;
    // Printed shares have no sample size, so they cannot test an adjustment.
    if (calibration.reported.length > 0 || isSupported) notes.info(`${lead}.`);
    else
      notes.warn(
        "unsupported-adjustment",
        `${lead}, further than the catches support while the other parameters stay as they are.`,
      );
  }
}
