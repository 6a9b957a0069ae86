import { AnalysisError } from "../../../src/common/errors.js";
import { at, sumOf, totalCount, unique } from "../../../src/common/lists.js";
import { joinWords } from "../../../src/common/words.js";
import {
  type FishCount,
  parseClassName,
  selectivityOf,
  TRAITS,
  type Traits,
} from "../../../src/methods/selectivity/selection.js";
import { SAMPLE_NAMES, type SampleName } from "../../../src/tally/fish-set.js";
import { classWords, SAMPLE_WORDS, SEX_NAMES } from "../../common/names.js";
import { poolingAdvice } from "./pooling-advice.js";
import { describeRule, type Rule, traitsOf, verdictOf } from "./rule.js";

export type FishWeight = (sample: SampleName, fish: Traits) => number;

/** The tables of a sample. They count the same fish, so only one of them guides a weight. */
export type TablesBySample = (sample: SampleName) => readonly (readonly FishCount[])[];

export function rulesFor(sample: SampleName, rules: readonly Rule[]): Rule[] {
  return rules.filter(({ event = sample, value, selection }) => event === sample && (value !== 1 || selection));
}

/**
 * Weights a fish by one over its selectivity. Where a rule turns on something that was not recorded for it, such as
 * the age of an unaged fish, it takes the mean weight of the fish like it for which that was recorded.
 */
export function createFishWeight(allRules: readonly Rule[], tablesOf: TablesBySample): FishWeight {
  const weights = new Map<string, number>();
  const remembered = (key: string, weigh: () => number): number => {
    const weight = weights.get(key) ?? weigh();
    weights.set(key, weight);
    return weight;
  };

  const weigh: FishWeight = (sample, fish) => {
    const rules = rulesFor(sample, allRules);
    const open = rules.filter((rule) => verdictOf(rule, fish) === "unknown");
    if (open.length === 0) return plainWeight(rules, fish);

    const needed = open.flatMap(traitsOf).filter((trait) => fish[trait] === null);
    const isInformative = (other: Traits) =>
      (fish.sex === null || fish.sex === other.sex) && needed.every((trait) => other[trait] !== null);
    const isAlike = (other: Traits) =>
      TRAITS.every((trait) => fish[trait] === null || fish[trait] === other[trait]) && isInformative(other);
    const completed = (guide: Traits): Traits => ({
      sex: fish.sex ?? guide.sex,
      age: fish.age ?? guide.age,
      length: fish.length ?? guide.length,
    });
    const meanOf = (guides: readonly FishCount[]): number =>
      sumOf(guides, (guide) => guide.count * plainWeight(rules, completed(guide))) / totalCount(guides);
    const alike = guidesIn(tablesOf, sample, isAlike);
    if (alike) return meanOf(alike);
    return remembered(`like ${sample} ${fish.sex} ${rules.flatMap(traitsOf).map((trait) => fish[trait])}`, () => {
      const guides = guidesIn(tablesOf, sample, isInformative);
      if (guides) return meanOf(guides);
      const lacking = `none of the ${SEX_NAMES[fish.sex ?? ""] ?? "fish"} to be corrected has a known ${joinWords(unique(needed))}`;
      if (at(open, 0).selection)
        throw new AnalysisError(
          `The selectivity cannot be applied, since ${lacking}. Choose a selectivity.method that these fish suit, or another year.`,
        );
      // Weighting the rest and not these would shift the composition for no reason.
      throw new AnalysisError(
        `The selectivity for "${describeRule(at(open, 0))}" cannot be applied to the ${SEX_NAMES[fish.sex ?? ""] ?? "fish"} among ` +
          `${SAMPLE_WORDS[sample]}, since no table says which of them it covers. Confine it with sex or event, or add such a table.`,
      );
    });
  };

  return (sample, fish) => remembered(`${sample} ${fish.sex} ${fish.age} ${fish.length}`, () => weigh(sample, fish));
}

function plainWeight(rules: readonly Rule[], fish: Traits): number {
  return rules.reduce((weight, rule) => {
    if (verdictOf(rule, fish) !== "pass") return weight;
    const own = rule.selection ? selectivityOf(rule.selection, fish) : 1;
    if (own && !Number.isNaN(own)) return weight / (rule.value * own);
    const sound =
      rule.selection && "values" in rule.selection ? Object.keys(rule.selection.values).map(parseClassName) : [];
    throw new AnalysisError(
      `There are ${classWords({ ...fish, length: null })} to correct, but the gear caught none in the years fitted, so they have no selectivity. ` +
        poolingAdvice("selectivity", fish, sound),
    );
  }, 1);
}

function guidesIn(
  tablesOf: TablesBySample,
  sample: SampleName,
  isLike: (other: Traits) => boolean,
): FishCount[] | undefined {
  return [sample, ...SAMPLE_NAMES]
    .flatMap(tablesOf)
    .find((table) => table.some(isLike))
    ?.filter(isLike);
}
