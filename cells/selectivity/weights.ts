import { AnalysisError } from "../../src/common/errors.js";
import { at, sumOf, totalCount } from "../../src/common/lists.js";
import { pearsonSelectivity } from "../../src/methods/pearson-curve.js";
import { type Condition, judge, type Verdict } from "../../src/tally/condition.js";
import { groupBy, type Margin } from "../../src/tally/margin.js";
import type { Fish, Role } from "../../src/tally/role.js";
import {
  describeRule,
  type Rule,
  SAMPLE_NAMES,
  SAMPLE_WORDS,
  type SampleName,
  SEX_NAMES,
  TRAITS,
} from "./assumption.js";

/** What is known of a fish. Null is unknown. */
export interface Traits {
  readonly sex: string | null;
  readonly age: string | null;
  readonly length: number | null;
}

export interface Tally extends Traits {
  readonly count: number;
}

export function samplesOf({ events, samples }: Fish): Partial<Record<SampleName, Role | undefined>> {
  return { marks: events?.marks, examined: events?.examined, samples };
}

/** The margin's fish by sex, age and length, and by one further column if asked. */
export function tallyTraits(
  margin: Margin,
  further?: string,
): (Tally & { further: string | number | null; place: string })[] {
  const columns = margin.columns.filter((column) => column === further || TRAITS.some((trait) => trait === column));
  return groupBy(margin, columns)
    .filter(({ count }) => count > 0)
    .map(({ values, count, place }) => {
      const valueIn = (column = "") => values[columns.indexOf(column)] ?? null;
      const [sex, age, length] = TRAITS.map(valueIn);
      return {
        sex: typeof sex === "string" ? sex : null,
        age: typeof age === "string" ? age : null,
        length: typeof length === "number" ? length : null,
        further: valueIn(further),
        count,
        place,
      };
    });
}

export function verdictOf(rule: Rule, fish: Traits): Verdict {
  const verdicts = TRAITS.flatMap((trait) => {
    const condition: Condition | undefined = trait === "sex" ? (rule.sex ? [rule.sex] : undefined) : rule[trait];
    return condition ? [judge(condition, trait, fish[trait], "selectivity.relative")] : [];
  });
  return verdicts.includes("fail") ? "fail" : verdicts.includes("unknown") ? "unknown" : "pass";
}

function selectivityOf({ value, curve }: Rule, { length }: Traits): number {
  return curve ? value * pearsonSelectivity(curve, length ?? Number.NaN) : value;
}

export function everyTally(role: Role | undefined): Tally[] {
  return role?.margins.flatMap((margin) => tallyTraits(margin)) ?? [];
}

export type Weigher = (sample: SampleName, fish: Traits) => number;

/**
 * Weights a fish by one over its selectivity. Where a rule turns on something that was not recorded for it, such as
 * the age of an unaged fish, it takes the mean weight of the fish like it for which that was recorded.
 */
export function createWeigher(allRules: readonly Rule[], study: Fish): Weigher {
  const roles = samplesOf(study);
  const weights = new Map<string, number>();

  const weigh: Weigher = (sample, fish) => {
    const rules = allRules.filter(({ event = sample, value, curve }) => event === sample && (value !== 1 || curve));
    const plainWeight = (one: Traits) =>
      rules.reduce((weight, rule) => (verdictOf(rule, one) === "pass" ? weight / selectivityOf(rule, one) : weight), 1);
    const open = rules.filter((rule) => verdictOf(rule, fish) === "unknown");
    if (open.length === 0) return plainWeight(fish);

    const isInformative = (other: Traits) =>
      (fish.sex === null || fish.sex === other.sex) &&
      open.every((rule) =>
        TRAITS.every((trait) => rule[trait] === undefined || (fish[trait] ?? other[trait]) !== null),
      );
    const isAlike = (other: Traits) =>
      isInformative(other) && TRAITS.every((trait) => fish[trait] === null || fish[trait] === other[trait]);
    const guides = [isAlike, isInformative]
      .flatMap((isGuide) => [sample, ...SAMPLE_NAMES].map((name) => guidesIn(roles[name], isGuide)))
      .find((found) => found.length > 0);
    if (!guides) {
      // Weighting the rest and not these would shift the composition for no reason.
      throw new AnalysisError(
        `The selectivity for "${describeRule(at(open, 0))}" cannot be applied to the ${SEX_NAMES[fish.sex ?? ""] ?? "fish"} among ` +
          `${SAMPLE_WORDS[sample]}, since no table says which of them it covers. Confine it with sex or event, or add such a table.`,
      );
    }
    const completed = (guide: Traits): Traits => ({
      sex: fish.sex ?? guide.sex,
      age: fish.age ?? guide.age,
      length: fish.length ?? guide.length,
    });
    return sumOf(guides, (guide) => guide.count * plainWeight(completed(guide))) / totalCount(guides);
  };

  return (sample, fish) => {
    const key = `${sample} ${fish.sex} ${fish.age} ${fish.length}`;
    const weight = weights.get(key) ?? weigh(sample, fish);
    weights.set(key, weight);
    return weight;
  };
}

/** From one margin only, since the margins of a role count the same fish. */
function guidesIn(role: Role | undefined, isLike: (other: Traits) => boolean): Tally[] {
  return role?.margins.map((margin) => tallyTraits(margin).filter(isLike)).find((found) => found.length > 0) ?? [];
}
