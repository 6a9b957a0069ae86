import { at } from "../../../src/common/lists.js";
import { LOG, SCALES, type Scale } from "../../../src/methods/selectivity/curve-fit.js";
import type { Covariances } from "../../../src/methods/selectivity/likelihood.js";
import { SHAPE_PARAMETERS, type ShapeParameter } from "../../../src/methods/selectivity/pearson-curve.js";
import { className, parametersOf, type Traits } from "../../../src/methods/selectivity/selection.js";
import { criticalZ } from "../../../src/stats/distributions.js";
import { type Estimate, withoutError } from "../../../src/stats/estimate.js";
import { classLabel, SYMBOLS } from "../../common/names.js";
import type { Calibration } from "./calibrate.js";

export interface Parameter {
  /** Its key under `adjust`. */
  readonly name: string;
  readonly label: string;
  /** The class, or null for a parameter of the curve. */
  readonly fish: Traits | null;
  /** The SE takes the gear's counts as fixed, and the interval allows for the error of both gears. */
  readonly fitted: Estimate;
  readonly seBothGears: number | null;
  readonly isFree: boolean;
}

const NO_ESTIMATE: Estimate = { value: null, se: null, ci: [null, null] };

export function parametersIn({ selection, detail, classes, baseline }: Calibration, confidence: number): Parameter[] {
  const values = parametersOf(selection, baseline);
  const describe = (name: string, scale: Scale, varianceOf: (of: keyof Covariances) => number | null) => {
    const value = values[name] ?? Number.NaN;
    if (!Number.isFinite(value)) return { name, fitted: NO_ESTIMATE, seBothGears: null };
    const [one, both] = [varianceOf("plain"), varianceOf("bothGears")];
    if (!one || !both) return { name, fitted: withoutError(value), seBothGears: null };
    const limit = (sign: number): number =>
      scale.from(scale.to(value) + sign * criticalZ(confidence) * Math.sqrt(both));
    const fitted: Estimate = { value, se: scale.slope(value) * Math.sqrt(one), ci: [limit(-1), limit(1)] };
    return { name, fitted, seBothGears: scale.slope(value) * Math.sqrt(both) };
  };

  if ("curve" in detail) {
    return SHAPE_PARAMETERS.map((name: ShapeParameter) => {
      const i = detail.free.indexOf(name);
      const varianceOf = (of: keyof Covariances) =>
        i < 0 || !detail.covariances ? null : at(at(detail.covariances[of], i), i);
      return { ...describe(name, SCALES[name], varianceOf), label: SYMBOLS[name], fish: null, isFree: i >= 0 };
    });
  }
  const names = classes.map(className);
  return classes.map((fish, k) => {
    const own = describe(at(names, k), LOG, (of) => detail.logVariance(k, names.indexOf(baseline ?? ""), of));
    return { ...own, label: classLabel(fish), fish, isFree: own.name !== baseline && own.fitted.value !== null };
  });
}
