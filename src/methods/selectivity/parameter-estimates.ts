import { at } from "../../common/lists.js";
import { criticalZ } from "../../stats/distributions.js";
import { type Estimate, withoutError } from "../../stats/estimate.js";
import { LOG, type ParameterScale, SCALES } from "./curve-fit.js";
import type { SelectivityFit } from "./fit.js";
import type { Covariances } from "./likelihood.js";
import { SHAPE_PARAMETERS } from "./pearson-curve.js";
import { className, selectionParameters, type Traits } from "./selection.js";

export interface ParameterEstimate {
  /** The name of the class, or of the curve's parameter. */
  readonly name: string;
  /** The class, or null for a parameter of the curve. */
  readonly fish: Traits | null;
  /** The SE takes the gear's counts as fixed, and the interval allows for the error of both gears. */
  readonly fitted: Estimate;
  readonly seBothGears: number | null;
  /** Whether the fit estimated this parameter. The baseline class and a fixed parameter are not free. */
  readonly isFree: boolean;
}

const NO_ESTIMATE: Estimate = { value: null, se: null, ci: [null, null] };

/**
 * The parameters of a fit: the shape of a curve, or each class's selectivity over that of the class named `baseline`.
 * SEs are by the delta method, and each Wald interval is made on the scale on which its parameter is unbounded.
 */
export function estimateParameters(
  { selection, detail }: SelectivityFit,
  classes: readonly Traits[],
  baseline: string | undefined,
  confidence: number,
): ParameterEstimate[] {
  const values = selectionParameters(selection, baseline);
  const estimate = (name: string, scale: ParameterScale, variance: (kind: keyof Covariances) => number | null) => {
    const value = values[name] ?? Number.NaN;
    if (!Number.isFinite(value)) return { name, fitted: NO_ESTIMATE, seBothGears: null };
    const [plain, bothGears] = [variance("plain"), variance("bothGears")];
    if (!plain || !bothGears) return { name, fitted: withoutError(value), seBothGears: null };
    const halfWidth = criticalZ(confidence) * Math.sqrt(bothGears);
    const ci = [scale.from(scale.to(value) - halfWidth), scale.from(scale.to(value) + halfWidth)] as const;
    const slope = scale.slope(value);
    return { name, fitted: { value, se: slope * Math.sqrt(plain), ci }, seBothGears: slope * Math.sqrt(bothGears) };
  };

  if ("curve" in detail) {
    return SHAPE_PARAMETERS.map((name) => {
      const i = detail.free.indexOf(name);
      const variance = (kind: keyof Covariances) =>
        i < 0 || !detail.covariances ? null : at(at(detail.covariances[kind], i), i);
      return { ...estimate(name, SCALES[name], variance), fish: null, isFree: i >= 0 };
    });
  }
  const names = classes.map(className);
  const baselinePosition = names.indexOf(baseline ?? "");
  return classes.map((fish, k) => {
    const parameter = estimate(at(names, k), LOG, (kind) => detail.logVariance(k, baselinePosition, kind));
    return { ...parameter, fish, isFree: parameter.name !== baseline && parameter.fitted.value !== null };
  });
}
