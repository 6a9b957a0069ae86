import { capitalize, joinWords } from "../../src/common/words.js";
import type { PearsonCurve } from "../../src/methods/pearson-curve.js";
import { defineAssumption } from "../../src/notebook/assumption.js";
import { groupField, optionalField } from "../../src/notebook/fields.js";
import { checked, decimal, listOf, mapping, oneOf, oneOrMore, positive, text } from "../../src/notebook/schemas.js";
import { type Condition, describeCondition } from "../../src/tally/condition.js";
import { conditionOn, sex } from "../data/conditions.js";

export const TRAITS = ["sex", "age", "length"] as const;
export type Trait = (typeof TRAITS)[number];

export const SAMPLE_NAMES = ["marks", "examined", "samples"] as const;
export type SampleName = (typeof SAMPLE_NAMES)[number];

/** How much more readily fish of one class are sampled than the rest. */
export interface Rule {
  readonly sex?: string | undefined;
  readonly age?: readonly string[] | undefined;
  readonly length?: Condition | undefined;
  /** The one sample to which it applies; otherwise all. */
  readonly event?: SampleName | undefined;
  readonly value: number;
  /** Multiplies the value by a function of length. */
  readonly curve?: PearsonCurve;
}

const rule = checked<Rule>(
  mapping({
    sex: sex.optional(),
    age: oneOrMore(text).optional(),
    length: conditionOn("length").optional(),
    event: oneOf(SAMPLE_NAMES).optional(),
    value: decimal("a selectivity from 0.001 to 1000", (value) => value >= 1e-3 && value <= 1e3),
  }),
  (given) =>
    TRAITS.some((trait) => given[trait]) ? undefined : "this names no class of fish. Add a sex, an age or a length.",
);

export const settings = defineAssumption(
  "selectivity",
  groupField(
    { label: "Selectivity", help: "How unevenly the gear samples the run." },
    {
      relative: {
        label: "Classes",
        help: "Each names a sex, age or length, perhaps an event, and a value. Other fish have 1.",
        schema: listOf(rule).default([]),
        form: { kind: "yaml", example: "[{sex: F, value: 1.2}]" },
      },
      pearson: optionalField({
        label: "Pearson curve",
        help: "Selectivity by length: mesh in mm, tau, sigma, theta, lambda and, for tangling, omega.",
        schema: mapping({
          mesh: positive,
          tau: decimal(),
          sigma: positive,
          theta: positive,
          lambda: decimal(),
          omega: decimal("a selectivity from 0 to 1", (value) => value >= 0 && value <= 1).optional(),
        }),
        form: { kind: "yaml", example: "{mesh: 133.35, tau: 0.001, sigma: 0.814, theta: 0.384, lambda: 2.4}" },
      }),
    },
  ),
);

export const SEX_NAMES: Readonly<Record<string, string>> = { F: "females", M: "males" };

export const SAMPLE_WORDS: Record<SampleName, string> = {
  marks: "the marked fish",
  examined: "the examined fish",
  samples: "the fish sampled separately",
};

/** As "Females aged 1.4". */
export function describeClass({ sex, age, length }: Rule): string {
  const parts = [
    SEX_NAMES[sex ?? ""] ?? "fish",
    age && `aged ${joinWords(age, "or")}`,
    length && `whose ${describeCondition("length", length)}`,
  ];
  return capitalize(parts.filter(Boolean).join(" "));
}

export function describeRule(given: Rule): string {
  if (given.curve) return "Every length, by the Pearson curve";
  return `${describeClass(given)}${given.event ? ` among ${SAMPLE_WORDS[given.event]}` : ""}`;
}
