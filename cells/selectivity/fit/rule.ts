import { capitalize, joinWords } from "../../../src/common/words.js";
import {
  type Selection,
  TRAITS,
  type Trait,
  type Traits,
  traitsSelected,
} from "../../../src/methods/selectivity/selection.js";
import { checked, decimal, mapping, oneOf, oneOrMore, text } from "../../../src/notebook/schemas.js";
import { labelled, offering } from "../../../src/notebook/shapes.js";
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
export interface SelectivityRule {
  readonly sex?: string | undefined;
  readonly age?: readonly string[] | undefined;
  readonly length?: Condition | undefined;
  /** A rule without an event applies to every sample. */
  readonly event?: SampleName | undefined;
  readonly value: number;
  /** A selection multiplies the value by each fish's selectivity. Such a rule names no class, and covers them all. */
  readonly selection?: Selection;
}

const classSelectivity = decimal(
  "a selectivity from 0.001 to 1000 (a class at zero cannot be weighted: pool it, or leave it out with include)",
  (value) => value >= 1e-3 && value <= 1e3,
);

export const ruleSchema = checked<SelectivityRule>(
  mapping({
    sex: sex.optional(),
    age: oneOrMore(offering({ column: "age" }, text)).optional(),
    length: labelled("Length (mm)", conditionOn("length")).optional(),
    event: labelled(
      "Among",
      oneOf(SAMPLE_NAMES, (name) => capitalize(SAMPLE_WORDS[name])),
    ).optional(),
    value: labelled("Selectivity", classSelectivity),
  }),
  (rule) =>
    TRAITS.some((trait) => rule[trait]) ? undefined : "this names no class of fish. Add a sex, an age or a length.",
);

/** Names the class that a rule covers, such as "Females aged 1.4". */
export function describeClass({ sex, age, length }: SelectivityRule): string {
  const parts = [
    SEX_NAMES[sex ?? ""] ?? "fish",
    age && `aged ${joinWords(age, "or")}`,
    length && `whose ${describeCondition("length", length)}`,
  ];
  return capitalize(parts.filter(Boolean).join(" "));
}

export function describeRule(rule: SelectivityRule): string {
  if (rule.selection) return "curve" in rule.selection ? "Every length, by the Pearson curve" : "Every fitted class";
  return `${describeClass(rule)}${rule.event ? ` among ${SAMPLE_WORDS[rule.event]}` : ""}`;
}

export function traitsInRule(rule: SelectivityRule): Trait[] {
  return rule.selection ? traitsSelected(rule.selection) : TRAITS.filter((trait) => rule[trait] !== undefined);
}

export function testRule(rule: SelectivityRule, fish: Traits): ConditionOutcome {
  const verdicts = traitsInRule(rule).map((trait): ConditionOutcome => {
    const condition = trait === "sex" ? rule.sex && [rule.sex] : rule[trait];
    if (condition) return testCondition(condition, trait, fish[trait], "selectivity.relative");
    return fish[trait] === null ? "unknown" : "pass";
  });
  return verdicts.includes("fail") ? "fail" : verdicts.includes("unknown") ? "unknown" : "pass";
}
