import { SHAPE_PARAMETERS, type ShapeParameter } from "../../../src/methods/selectivity/pearson-curve.js";
import type { FieldControl, Slider } from "../../../src/report/controls.js";
import { DEFAULT_INTERVAL } from "../../../src/stats/intervals.js";
import { SYMBOLS } from "../../common/names.js";
import { type SelectivitySettings, selectivitySettings } from "./assumption.js";
import type { Fits } from "./fits.js";
import { applyAdjustments, type ParameterInForce } from "./in-force.js";
import { describeRule, type Rule } from "./rule.js";

const SHAPES: Record<ShapeParameter, { readonly meaning: string; readonly form: Slider }> = {
  tau: { meaning: "peak", form: { kind: "slider", min: 0, max: 4 } },
  sigma: { meaning: "spread", form: { kind: "slider", min: 0.05, max: 3.2, isLog: true } },
  theta: { meaning: "steepness", form: { kind: "slider", min: 0.05, max: 3.2, isLog: true } },
  lambda: { meaning: "skew", form: { kind: "slider", min: -4, max: 4 } },
  omega: { meaning: "tangling", form: { kind: "slider", min: 0, max: 0.8 } },
};

/** The slider of a curve's parameter, under the keys at `parent`. */
export function shapeSlider(parent: string, name: ShapeParameter): FieldControl {
  const { meaning, form } = SHAPES[name];
  const isOptional = name === "omega";
  return {
    kind: "field",
    path: `${parent}.${name}`,
    label: `${SYMBOLS[name]}, ${meaning}`,
    help: "",
    form,
    fallback: isOptional ? "0" : "",
    required: !isOptional,
  };
}

export function pathOf({ name, fish }: Pick<ParameterInForce, "name" | "fish">): string {
  return fish ? `selectivity.adjust.${name}` : `selectivity.pearson.${name}`;
}

export function selectivityControls(
  given: SelectivitySettings,
  fits: Fits | undefined,
  confidence = DEFAULT_INTERVAL.confidence,
): FieldControl[] {
  const free = fits ? applyAdjustments(given, fits, confidence).parameters.filter(({ isFree }) => isFree) : [];
  const shape = SHAPE_PARAMETERS.flatMap((name) => {
    const own = free.find((parameter) => parameter.name === name);
    if (own) return [fittedSlider(own, shapeSlider("selectivity.pearson", name), given)];
    if (!given.pearson || given.pearson[name] === "fit") return [];
    const help = fits ? "Fixed. The fitted parameters follow it." : "";
    return [{ ...shapeSlider("selectivity.pearson", name), help, advanced: given.pearson[name] === undefined }];
  });
  const classes = free.filter(({ fish }) => fish !== null).map((own) => fittedSlider(own, classSlider(own), given));
  const sliders = [...classes, ...shape, ...given.relative.map(ruleSlider)];
  const shown = given.reference ? "selectivity.method" : sliders.length === 0 ? "selectivity.relative" : undefined;
  const keys = selectivitySettings.controls.map((control) => ({
    ...control,
    advanced: control.path !== shown,
    // What was moved from one fit means nothing in another.
    ...(control.path === "selectivity.method" && { alongWith: () => [{ path: "selectivity.adjust", value: null }] }),
  }));
  return [...keys.filter(({ advanced }) => !advanced), ...sliders, ...keys.filter(({ advanced }) => advanced)];
}

function classSlider(own: ParameterInForce): FieldControl {
  const form: Slider = { kind: "slider", min: 0.25, max: 4, isLog: true };
  return { kind: "field", path: pathOf(own), label: own.label, help: "", form, fallback: "" };
}

/** It writes under `adjust`, so that the fit stands and only this parameter moves. */
function fittedSlider(
  { name, fitted, moved }: ParameterInForce,
  plain: FieldControl,
  { adjust }: SelectivitySettings,
): FieldControl {
  const [value, [low, high]] = [fitted.value ?? 0, fitted.ci];
  const isLog = plain.form.kind === "slider" && plain.form.isLog;
  const reach = Math.max(0.05, 2 * ((high ?? value) - value));
  const ratio = Math.min(32, Math.max(3, ((high ?? value) / value) ** 1.5));
  const limits = isLog ? { min: value / ratio, max: value * ratio, isLog } : { min: value - reach, max: value + reach };
  return {
    ...plain,
    required: false,
    fallback: String(Number(value.toPrecision(3))),
    shown: String(moved ?? ""),
    form: name === "omega" ? plain.form : { kind: "slider", ...limits },
    fitted: { value, interval: low === null || high === null ? null : [low, high], moved: moved ?? null },
    // An age may hold a dot, which no path can, so the mapping is written whole.
    editsFor(typed) {
      const all = Object.entries({ ...adjust, [name]: typed }).filter(([, own]) => own !== null);
      return [{ path: "selectivity.adjust", value: all.length > 0 ? Object.fromEntries(all) : null }];
    },
  };
}

function ruleSlider(rule: Rule, index: number): FieldControl {
  return {
    kind: "field",
    path: `selectivity.relative.${index}.value`,
    label: describeRule(rule),
    help: "At 2, they are sampled twice as readily as other fish.",
    form: { kind: "slider", min: 0.25, max: 4, isLog: true },
    fallback: "",
  };
}
