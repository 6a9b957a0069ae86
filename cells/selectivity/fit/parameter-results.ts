import type { PearsonCurve, ShapeParameter } from "../../../src/methods/selectivity/pearson-curve.js";
import { type Estimate, withoutError } from "../../../src/stats/estimate.js";
import type { Parameter } from "./parameters.js";
import type { ClassResult, CurveResult } from "./result.js";
import type { SelectivityRule } from "./rule.js";

/** A parameter of the adopted fit, which may have been moved, or of a fit that is only compared. */
export type ShownParameter = Parameter & { readonly moved?: number | undefined };

function appliedValue({ moved, fitted }: ShownParameter): Estimate {
  return moved === undefined ? fitted : withoutError(moved);
}

export function classResults(parameters: readonly ShownParameter[]): ClassResult[] {
  const classes = parameters.filter(({ fish }) => fish !== null);
  const least = Math.min(...classes.map((parameter) => appliedValue(parameter).value ?? Infinity));
  return classes.map((parameter) => ({
    sex: parameter.fish?.sex ?? null,
    age: parameter.fish?.age ?? null,
    length: null,
    event: null,
    selectivity: appliedValue(parameter),
    fitted: parameter.fitted,
    seBothGears: parameter.seBothGears,
    multiplier: least / (appliedValue(parameter).value ?? Infinity),
  }));
}

export function ruleResult({ sex, age, length, event, value }: SelectivityRule): ClassResult {
  return {
    sex: sex ?? null,
    age: age?.join(", ") ?? null,
    length: length ?? null,
    event: event ?? null,
    selectivity: withoutError(value),
    fitted: null,
    seBothGears: null,
    multiplier: null,
  };
}

export function curveResult(curve: PearsonCurve, parameters: readonly ShownParameter[]): CurveResult {
  const free = parameters.filter(({ fish, isFree }) => fish === null && isFree);
  const shapeEstimate = (name: ShapeParameter): Estimate => {
    const estimated = free.find((parameter) => parameter.name === name);
    return estimated ? appliedValue(estimated) : withoutError(curve[name] ?? 0);
  };
  return {
    sigma: shapeEstimate("sigma"),
    theta: shapeEstimate("theta"),
    lambda: shapeEstimate("lambda"),
    tau: shapeEstimate("tau"),
    omega: shapeEstimate("omega"),
    mesh: curve.mesh,
    fitted: Object.fromEntries(free.map(({ name, fitted }) => [name, fitted])),
    seBothGears: Object.fromEntries(free.map(({ name, seBothGears }) => [name, seBothGears])),
  };
}
