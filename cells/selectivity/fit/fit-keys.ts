import { isPlainObject } from "../../../src/common/equal.js";
import { parseDecimal, tidyNumber } from "../../../src/common/numbers.js";
import type { ShapeParameter } from "../../../src/methods/selectivity/pearson-curve.js";
import { choiceField, type FieldValues, optionalField, withDefault } from "../../../src/notebook/fields.js";
import {
  checked,
  decimal,
  dispatch,
  mapping,
  positive,
  readText,
  type Schema,
  text,
} from "../../../src/notebook/schemas.js";
import { labelled, offering, partOf, reshaped } from "../../../src/notebook/shapes.js";
import { lengthWidth } from "../../common/composition-settings.js";
import { conditionOn, sex } from "../../data/tables/conditions.js";

export const SHAPE_SCHEMAS: Record<ShapeParameter, Schema<number>> = {
  tau: labelled("τ, peak", decimal()),
  sigma: labelled("σ, spread", positive),
  theta: labelled("θ, steepness", positive),
  lambda: labelled("λ, skew", decimal()),
  omega: labelled(
    "ω, tangling",
    decimal("a selectivity from 0 to 1", (value) => value >= 0 && value <= 1),
  ),
};

const anyMesh = readText("a stretched mesh in mm, or in inches as 5.25in", (typed) => {
  const [, digits = "", inches] = /^(.*?)\s*(?:mm|(in|inch|inches|"))?$/i.exec(typed.trim()) ?? [];
  const size = parseDecimal(digits) ?? 0;
  return size > 0 ? tidyNumber(inches ? 25.4 * size : size) : undefined;
});

export const mesh = checked(labelled("Mesh (mm)", anyMesh), (size) =>
  size < 20 ? `a mesh of ${size} mm is too fine. For inches, write ${size}in.` : undefined,
);

function numberOrFit(name: ShapeParameter): Schema<number | "fit"> {
  const fit = readText("a number, or fit", (typed) => (/^fit$/i.test(typed) ? ("fit" as const) : undefined));
  const schema = dispatch<number | "fit">((input) =>
    typeof input === "string" && parseDecimal(input) !== undefined ? SHAPE_SCHEMAS[name] : fit,
  );
  const { label, form } = partOf(name, SHAPE_SCHEMAS[name]);
  const ways = [
    { label: "Fitted", form: { kind: "fixed", value: "fit" } },
    { label: "Fixed at", form },
  ] as const;
  return labelled(
    label,
    reshaped(schema, () => ({ kind: "either", ways })),
  );
}

/** Spells a typed class, such as "m 4", as `className` does. */
export function spellClass(typed: string): string {
  return typed.replace(/\s+/g, "").toUpperCase();
}

const age = decimal("a total age in whole years", (years) => Number.isInteger(years) && years >= 0);

/** The keys that say what to fit, and to which fish. */
export const FIT_FIELDS = {
  method: choiceField(
    { label: "Fit by", help: "Left to itself, by length if there is a curve, and otherwise by age and sex." },
    { auto: "As the settings imply", ageSex: "Age and sex", length: "Length", age: "Age, least absolute residuals" },
  ),
  likelihood: choiceField(
    {
      label: "Likelihood",
      help: "The first takes the gear's counts as fixed, and is biased where it caught few fish of a class.",
    },
    { reference: "Of the reference's catch", bothGears: "Of both gears' catches" },
  ),
  gear: optionalField({
    label: "Gear",
    help: "The gear, or the sample of fish, to correct.",
    notation: "Give a value of the gear column, or `marks`, `examined` or `samples`.",
    schema: offering("gears", text),
  }),
  reference: optionalField({
    label: "Reference",
    help: "The gear that is taken to sample the run evenly.",
    schema: offering("gears", text),
  }),
  years: optionalField({
    label: "Years to fit",
    help: "Each needs both gears. Without it, every year that has both.",
    schema: conditionOn("year"),
    example: "[2007, 2008]",
  }),
  ages: optionalField({
    label: "Pool ages",
    help: "Classes are total ages, and those beyond each limit are pooled into it. Without it, ages as recorded.",
    schema: checked(
      mapping({ min: labelled("Youngest", age).optional(), max: labelled("Oldest", age).optional() }),
      ({ min = 0, max = Infinity }) => (min > max ? "min is above max. Make it the smaller." : undefined),
    ),
    example: "{min: 4, max: 7}",
  }),
  baseline: optionalField({
    label: "Baseline class",
    help: "Its selectivity is 1. Without it, the class that is caught most readily.",
    schema: dispatch<string>((input) =>
      isPlainObject(input)
        ? labelled("By sex and age", mapping({ sex: sex.optional(), age: text })).transform(
            (named) => `${named.sex ?? ""}${named.age}`,
          )
        : labelled("By name", text).transform(spellClass),
    ),
    example: "{sex: M, age: 4}",
  }),
  bin: withDefault("20", {
    label: "Length class of the fit (mm)",
    help: "The curve is fitted to classes of this width.",
    schema: lengthWidth,
    form: { kind: "number", step: 5 },
  }),
  pearson: optionalField({
    label: "Pearson curve",
    help: "Selectivity by length. Each parameter is fitted or fixed, and tangling may be left out.",
    notation: "The mesh is in mm, and each parameter is a number or `fit`.",
    schema: mapping({
      mesh,
      tau: numberOrFit("tau"),
      sigma: numberOrFit("sigma"),
      theta: numberOrFit("theta"),
      lambda: numberOrFit("lambda"),
      omega: numberOrFit("omega").optional(),
    }),
    example: "{mesh: 133.35, tau: 0.001, sigma: fit, theta: fit, lambda: fit}",
  }),
};

export type FitKeys = FieldValues<typeof FIT_FIELDS>;
