import { capitalize, joinWords } from "../../../src/common/words.js";
import {
  type Selection,
  TRAITS,
  type Trait,
  type Traits,
  traitsSelected,
} from "../../../src/methods/selectivity/selection.js";
import { checked, decimal, mapping, oneOf, oneOrMore, text } from "../../../src/notebook/schemas.js";
import {
  type Condition,
  type ConditionOutcome,
  describeCondition,
  testCondition,
} from "../../../src/tally/condition.js";
import { SAMPLE_NAMES, type SampleName } from "../../../src/tally/fish-set.js";
import { SAMPLE_WORDS, SEX_NAMES } from "../../common/names.js";
import { conditionOn, sex } from "../../data/tables/conditions.js";

/** How much more readily fish of one class are sampled than the rest. */
export interface Rule {
  readonly sex?: string | undefined;
  readonly age?: readonly string[] | undefined;
  readonly length?: Condition | undefined;
  /** The one sample to which it applies; otherwise all. */
  readonly event?: SampleName | undefined;
  readonly value: number;
  /** Multiplies the value by that of each fish. Such a rule names no class, and covers them all. */
  readonly selection?: Selection;
}

const classSelectivity = decimal(
  "a selectivity from 0.001 to 1000 (a class at zero cannot be weighted: pool it, or leave it out with include)",
  (value) => value >= 1e-3 && value <= 1e3,
);

export const rule = checked<Rule>(
  mapping({
    sex: sex.optional(),
    age: oneOrMore(text).optional(),
    length: conditionOn("length").optional(),
    event: oneOf(SAMPLE_NAMES).optional(),
    value: classSelectivity,
  }),
  (given) =>
    TRAITS.some((trait) => given[trait]) ? undefined : "this names no class of fish. Add a sex, an age or a length.",
);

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
  if (given.selection) return "curve" in given.selection ? "Every length, by the Pearson curve" : "Every fitted class";
  return `${describeClass(given)}${given.event ? ` among ${SAMPLE_WORDS[given.event]}` : ""}`;
}

export function traitsOf(given: Rule): Trait[] {
  return given.selection ? traitsSelected(given.selection) : TRAITS.filter((trait) => given[trait] !== undefined);
}

export function verdictOf(given: Rule, fish: Traits): ConditionOutcome {
  const verdicts = traitsOf(given).map((trait): ConditionOutcome => {
    const condition = trait === "sex" ? given.sex && [given.sex] : given[trait];
    if (condition) return testCondition(condition, trait, fish[trait], "selectivity.relative");
    return fish[trait] === null ? "unknown" : "pass";
  });
  return verdicts.includes("fail") ? "fail" : verdicts.includes("unknown") ? "unknown" : "pass";
}
