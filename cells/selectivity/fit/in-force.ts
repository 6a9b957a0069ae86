import { AnalysisError } from "../../../src/common/errors.js";
import type { Notes } from "../../../src/common/notes.js";
import { formatNumber } from "../../../src/common/numbers.js";
import { joinWords } from "../../../src/common/words.js";
import { filledIn } from "../../../src/methods/selectivity/curve-fit.js";
import { devianceBetween } from "../../../src/methods/selectivity/fit.js";
import { type PearsonCurve, pearsonSelectivity } from "../../../src/methods/selectivity/pearson-curve.js";
import type { Selection } from "../../../src/methods/selectivity/selection.js";
import { chiSquareUpperTail } from "../../../src/stats/distributions.js";
import type { SelectivitySettings } from "./assumption.js";
import type { Fits } from "./fits.js";
import { type Parameter, parametersIn } from "./parameters.js";

export interface ParameterInForce extends Parameter {
  /** The value that `adjust` gives in place of the fitted one. */
  readonly moved: number | undefined;
}

/** The selectivities after the notebook's adjustments. */
export interface AppliedSelectivity {
  /** What corrects the fish. */
  readonly selection: Selection | undefined;
  /** The same, or else a curve that is shown beside it. */
  readonly byLength: Extract<Selection, { curve: PearsonCurve }> | undefined;
  readonly parameters: readonly ParameterInForce[];
}

export function applyAdjustments(
  { pearson, round, adjust = {} }: SelectivitySettings,
  fits: Fits | undefined,
  confidence: number,
): AppliedSelectivity {
  const calibrations = fits ? [...new Set([fits.adopted, fits.byLength ?? fits.adopted])] : [];
  const parameters = calibrations
    .flatMap((calibration) => parametersIn(calibration, confidence))
    .map((parameter) => ({ ...parameter, moved: parameter.isFree ? adjust[parameter.name] : undefined }));
  const valuesOf = (isClass: boolean): Record<string, number> =>
    Object.fromEntries(
      parameters
        .filter(({ fish }) => (fish !== null) === isClass)
        .map(({ name, moved, fitted }) => [name, moved ?? fitted.value ?? Infinity]),
    );
  const hasCurve = pearson && (!fits || fits.byLength);
  const byLength = hasCurve
    ? { curve: filledIn(pearson, (name) => valuesOf(false)[name] ?? Number.NaN), round }
    : undefined;
  const adopted = fits?.adopted.selection;
  const selection = adopted && "values" in adopted ? { ...adopted, values: valuesOf(true) } : byLength;
  return { selection, byLength, parameters };
}

export function noteAdjustments(
  { parameters, selection, byLength }: AppliedSelectivity,
  fits: Fits | undefined,
  adjust: Readonly<Record<string, number>>,
  confidence: number,
  notes: Notes,
): void {
  const moved = parameters.filter((parameter) => parameter.moved !== undefined);
  const idle = Object.keys(adjust).filter((name) => !moved.some((parameter) => parameter.name === name));
  if (idle.length > 0)
    notes.warn(
      `selectivity.adjust names ${joinWords(idle)}, which this fit does not estimate. That value is not used: remove it.`,
    );
  // Parameters make up for one another, so one that is moved alone can spoil the fit well inside its own interval.
  for (const [calibration, now] of [
    [fits?.adopted, selection],
    [fits?.byLength, byLength],
  ] as const) {
    if (!calibration || !now) continue;
    const own = parameters.filter(({ fish, isFree }) => isFree && (fish === null) === "curve" in now);
    const labels = own.filter((parameter) => parameter.moved !== undefined).map(({ label }) => label);
    if (labels.length === 0) continue;
    const lead = `${joinWords(labels)} ${labels.length > 1 ? "have" : "has"} been moved from the fit`;
    const gap = devianceBetween(calibration.pairs, calibration.typical, calibration.selection, now);
    if (calibration.reported.length > 0 || (gap < Infinity && chiSquareUpperTail(gap, own.length) >= 1 - confidence))
      notes.info(`${lead}.`);
    else notes.warn(`${lead}, further than the catches support while the other parameters stay as they are.`);
  }
}

// Below this, one fish would stand for a million.
const LEAST_SELECTIVITY = 1e-6;

/** A fitted curve may peak far from any fish, so it is judged against the length that it favours most. */
export function checkCurve(curve: PearsonCurve, lengths: readonly number[], isFitted: boolean): void {
  if (lengths.length === 0)
    throw new AnalysisError(
      "selectivity.pearson weights fish by length, and none was measured. Name the length column, or remove it.",
    );
  const values = lengths.map((length) => pearsonSelectivity(curve, length));
  const top = isFitted ? values.reduce((a, b) => Math.max(a, b)) : 1;
  const missed = lengths[values.findIndex((value) => !(value > 0 && value >= LEAST_SELECTIVITY * top))];
  if (missed === undefined) return;
  throw new AnalysisError(
    `selectivity.pearson says that a fish of ${formatNumber(missed)} mm is all but never caught, yet one was. Check that length and the curve's parameters; or give omega, a least selectivity for large fish.`,
  );
}
