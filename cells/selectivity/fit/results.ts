import type { PearsonCurve, ShapeParameter } from "../../../src/methods/selectivity/pearson-curve.js";
import { type Estimate, withoutError } from "../../../src/stats/estimate.js";
import type { Condition } from "../../../src/tally/condition.js";
import type { SampleName } from "../../../src/tally/role.js";
import type { Parameter } from "./parameters.js";
import type { Rule } from "./rule.js";

export interface ClassResult {
  readonly sex: string | null;
  readonly age: string | null;
  readonly length: Condition | null;
  readonly event: SampleName | null;
  /** The value in force. One that was assumed or moved has no SE. */
  readonly selectivity: Estimate;
  readonly fitted: Estimate | null;
  readonly seBothGears: number | null;
  /** One over the selectivity, scaled so that the greatest is 1. Null for an assumed class. */
  readonly multiplier: number | null;
}

export type CurveResult = Readonly<Record<ShapeParameter, Estimate>> & {
  readonly mesh: number;
  readonly fitted: Readonly<Record<string, Estimate>>;
  readonly seBothGears: Readonly<Record<string, number | null>>;
};

export type Moved = Parameter & { readonly moved?: number | undefined };

function valueInForce({ moved, fitted }: Moved): Estimate {
  return moved === undefined ? fitted : withoutError(moved);
}

export function classResults(parameters: readonly Moved[]): ClassResult[] {
  const classes = parameters.filter(({ fish }) => fish !== null);
  const least = Math.min(...classes.map((one) => valueInForce(one).value ?? Infinity));
  return classes.map((one) => ({
    sex: one.fish?.sex ?? null,
    age: one.fish?.age ?? null,
    length: null,
    event: null,
    selectivity: valueInForce(one),
    fitted: one.fitted,
    seBothGears: one.seBothGears,
    multiplier: least / (valueInForce(one).value ?? Infinity),
  }));
}

export function ruleResult({ sex, age, length, event, value }: Rule): ClassResult {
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

export function curveResult(curve: PearsonCurve, parameters: readonly Moved[]): CurveResult {
  const free = parameters.filter(({ fish, isFree }) => fish === null && isFree);
  const estimateOf = (name: ShapeParameter): Estimate => {
    const own = free.find((parameter) => parameter.name === name);
    return own ? valueInForce(own) : withoutError(curve[name] ?? 0);
  };
  return {
    sigma: estimateOf("sigma"),
    theta: estimateOf("theta"),
    lambda: estimateOf("lambda"),
    tau: estimateOf("tau"),
    omega: estimateOf("omega"),
    mesh: curve.mesh,
    fitted: Object.fromEntries(free.map(({ name, fitted }) => [name, fitted])),
    seBothGears: Object.fromEntries(free.map(({ name, seBothGears }) => [name, seBothGears])),
  };
}
