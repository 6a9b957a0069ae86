import { createBranch, descend } from "../../../src/common/branches.js";
import { AnalysisError } from "../../../src/common/errors.js";
import { at, sumOf, totalCount, unique } from "../../../src/common/lists.js";
import { memoise } from "../../../src/common/memoise.js";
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
import { describeRule, type SelectivityRule, testRule, traitsInRule } from "./rule.js";

export type FishWeight = (sample: SampleName, fish: Traits) => number;

/** The tables of a sample. They count the same fish, so only one of them guides a weight. */
export type TablesBySample = (sample: SampleName) => readonly (readonly FishCount[])[];

// This is one function, so that fish which are weighted by it can be kept from one edit to the next.
const EVEN_WEIGHT: FishWeight = () => 1;

export function rulesFor(sample: SampleName, rules: readonly SelectivityRule[]): SelectivityRule[] {
  return rules.filter(({ event = sample, value, selection }) => event === sample && (value !== 1 || selection));
}

/**
 * Weights a fish by one over its selectivity. Where a rule turns on something that was not recorded for it, such as
 * the age of an unaged fish, it takes the mean weight of the fish like it for which that was recorded.
 */
export function createFishWeight(allRules: readonly SelectivityRule[], tablesBySample: TablesBySample): FishWeight {
  if (allRules.length === 0) return EVEN_WEIGHT;
  const weights = new Map<string, number>();
  const cachedWeight = (key: string, weigh: () => number): number => {
    const weight = weights.get(key) ?? weigh();
    weights.set(key, weight);
    return weight;
  };

  const rulesBySample = memoise((sample: SampleName) => rulesFor(sample, allRules));
  const weigh: FishWeight = (sample, fish) => {
    const rules = rulesBySample(sample);
    const undecided = rules.filter((rule) => testRule(rule, fish) === "unknown");
    if (undecided.length === 0) return weightByRules(rules, fish);

    const needed = undecided.flatMap(traitsInRule).filter((trait) => fish[trait] === null);
    const isInformative = (other: Traits) =>
      (fish.sex === null || fish.sex === other.sex) && needed.every((trait) => other[trait] !== null);
    const isAlike = (other: Traits) =>
      TRAITS.every((trait) => fish[trait] === null || fish[trait] === other[trait]) && isInformative(other);
    const completed = (guide: Traits): Traits => ({
      sex: fish.sex ?? guide.sex,
      age: fish.age ?? guide.age,
      length: fish.length ?? guide.length,
    });
    const meanWeightAmong = (guides: readonly FishCount[]): number =>
      sumOf(guides, (guide) => guide.count * weightByRules(rules, completed(guide))) / totalCount(guides);
    const alike = findGuides(tablesBySample, sample, isAlike);
    if (alike) return meanWeightAmong(alike);
    return cachedWeight(`like ${sample} ${fish.sex} ${rules.flatMap(traitsInRule).map((trait) => fish[trait])}`, () => {
      const guides = findGuides(tablesBySample, sample, isInformative);
      if (guides) return meanWeightAmong(guides);
      const lacking = `none of the ${SEX_NAMES[fish.sex ?? ""] ?? "fish"} to be corrected has a known ${joinWords(unique(needed))}`;
      if (at(undecided, 0).selection)
        throw new AnalysisError(
          `The selectivity cannot be applied, since ${lacking}. Choose a selectivity.method that these fish suit, or another year.`,
        );
      // Weighting the other fish and not these would shift the composition for no reason.
      throw new AnalysisError(
        `The selectivity for "${describeRule(at(undecided, 0))}" cannot be applied to the ${SEX_NAMES[fish.sex ?? ""] ?? "fish"} among ` +
          `${SAMPLE_WORDS[sample]}, since no table says which of them it covers. Confine it with sex or event, or add such a table.`,
      );
    });
  };

  const known = createBranch<number>();
  return (sample, fish) => {
    const branch = descend(descend(descend(descend(known, sample), fish.sex), fish.age), fish.length);
    branch.leaf ??= weigh(sample, fish);
    return branch.leaf;
  };
}

function weightByRules(rules: readonly SelectivityRule[], fish: Traits): number {
  return rules.reduce((weight, rule) => {
    if (testRule(rule, fish) !== "pass") return weight;
    const selectivity = rule.selection ? selectivityOf(rule.selection, fish) : 1;
    if (selectivity && !Number.isNaN(selectivity)) return weight / (rule.value * selectivity);
    const fittedClasses =
      rule.selection && "values" in rule.selection ? Object.keys(rule.selection.values).map(parseClassName) : [];
    throw new AnalysisError(
      `There are ${classWords({ ...fish, length: null })} to correct, but the gear caught none in the years fitted, so they have no selectivity. ` +
        poolingAdvice("selectivity", fish, fittedClasses),
    );
  }, 1);
}

/** Finds the fish that are like one to be weighted, in the first table that has any. Its own sample comes first. */
function findGuides(
  tablesBySample: TablesBySample,
  sample: SampleName,
  isLike: (other: Traits) => boolean,
): FishCount[] | undefined {
  return [sample, ...SAMPLE_NAMES]
    .flatMap(tablesBySample)
    .find((table) => table.some(isLike))
    ?.filter(isLike);
}
