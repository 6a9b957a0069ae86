import { SHAPE_PARAMETERS, type ShapeParameter } from "../../../src/methods/selectivity/pearson-curve.js";
import type { FieldControl } from "../../../src/report/controls.js";
import type { Slider } from "../../../src/report/forms.js";
import { DEFAULT_INTERVAL } from "../../../src/stats/intervals.js";
import { SYMBOLS } from "../../common/names.js";
import { type AppliedParameter, applyAdjustments } from "./adjustments.js";
import { type SelectivitySettings, selectivitySettings } from "./assumption.js";
import type { Fits } from "./fits.js";
import { describeRule, type SelectivityRule } from "./rule.js";

const SHAPE_SLIDERS: Record<ShapeParameter, { readonly meaning: string; readonly form: Slider }> = {
  tau: { meaning: "peak", form: { kind: "slider", min: 0, max: 4 } },
  sigma: { meaning: "spread", form: { kind: "slider", min: 0.05, max: 3.2, isLog: true } },
  theta: { meaning: "steepness", form: { kind: "slider", min: 0.05, max: 3.2, isLog: true } },
  lambda: { meaning: "skew", form: { kind: "slider", min: -4, max: 4 } },
  omega: { meaning: "tangling", form: { kind: "slider", min: 0, max: 0.8 } },
};

/** The slider of a curve's parameter, under the notebook path `parent`. */
export function shapeSlider(parent: string, name: ShapeParameter): FieldControl {
  const { meaning, form } = SHAPE_SLIDERS[name];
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

/** The notebook path of the slider that moves a parameter. */
export function parameterPath({ name, fish }: Pick<AppliedParameter, "name" | "fish">): string {
  return fish ? `selectivity.adjust.${name}` : `selectivity.pearson.${name}`;
}

export function selectivityControls(
  settings: SelectivitySettings,
  fits: Fits | undefined,
  confidence = DEFAULT_INTERVAL.confidence,
): FieldControl[] {
  const free = fits ? applyAdjustments(settings, fits, confidence).parameters.filter(({ isFree }) => isFree) : [];
  const shape = SHAPE_PARAMETERS.flatMap((name) => {
    const fitted = free.find((parameter) => parameter.name === name);
    if (fitted) return [fittedSlider(fitted, shapeSlider("selectivity.pearson", name), settings)];
    if (!settings.pearson || settings.pearson[name] === "fit") return [];
    const help = fits ? "Fixed. The fitted parameters follow it." : "";
    return [{ ...shapeSlider("selectivity.pearson", name), help, advanced: settings.pearson[name] === undefined }];
  });
  const classes = free
    .filter(({ fish }) => fish !== null)
    .map((parameter) => fittedSlider(parameter, classSlider(parameter), settings));
  // A curve that is fitted only for comparison corrects no fish.
  const curve = fits && fits.adopted !== fits.byLength ? shape.map((slider) => ({ ...slider, advanced: true })) : shape;
  const sliders = [...classes, ...curve, ...settings.relative.map(ruleSlider)];
  const mainPath = settings.reference
    ? "selectivity.method"
    : sliders.length === 0
      ? "selectivity.relative"
      : undefined;
  const keys = selectivitySettings.controls.map((control) => ({
    ...control,
    advanced: control.path !== mainPath,
    // A change of method clears the adjustments, since they mean nothing in another fit.
    ...(control.path === "selectivity.method" && { alongWith: () => [{ path: "selectivity.adjust", value: null }] }),
  }));
  return [...keys.filter(({ advanced }) => !advanced), ...sliders, ...keys.filter(({ advanced }) => advanced)];
}

function classSlider(parameter: AppliedParameter): FieldControl {
  const form: Slider = { kind: "slider", min: 0.25, max: 4, isLog: true };
  return { kind: "field", path: parameterPath(parameter), label: parameter.label, help: "", form, fallback: "" };
}

/** The slider of a fitted parameter writes under `adjust`, so that the fit stands and only this parameter moves. */
function fittedSlider(
  { name, fitted, moved }: AppliedParameter,
  slider: FieldControl,
  { adjust }: SelectivitySettings,
): FieldControl {
  const value = fitted.value ?? 0;
  const [low, high] = fitted.ci;
  const isLog = slider.form.kind === "slider" && slider.form.isLog;
  const halfWidth = Math.max(0.05, 2 * ((high ?? value) - value));
  const ratio = Math.min(32, Math.max(3, ((high ?? value) / value) ** 1.5));
  const limits = isLog
    ? { min: value / ratio, max: value * ratio, isLog }
    : { min: value - halfWidth, max: value + halfWidth };
  return {
    ...slider,
    required: false,
    fallback: String(Number(value.toPrecision(3))),
    shown: String(moved ?? ""),
    form: name === "omega" ? slider.form : { kind: "slider", ...limits },
    fitted: { value, interval: low === null || high === null ? null : [low, high], moved: moved ?? null },
    // An age may hold a dot, which no path can, so the mapping is written whole.
    editsFor(typed) {
      const entries = Object.entries({ ...adjust, [name]: typed }).filter(([, setting]) => setting !== null);
      return [{ path: "selectivity.adjust", value: entries.length > 0 ? Object.fromEntries(entries) : null }];
    },
  };
}

function ruleSlider(rule: SelectivityRule, index: number): FieldControl {
  return {
    kind: "field",
    path: `selectivity.relative.${index}.value`,
    label: describeRule(rule),
    help: "At 2, they are sampled twice as readily as other fish.",
    form: { kind: "slider", min: 0.25, max: 4, isLog: true },
    fallback: "",
  };
}
