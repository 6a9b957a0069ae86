import { AnalysisError } from "../../../src/common/errors.js";
import { unique } from "../../../src/common/lists.js";
import { joinFirstFew, joinWords } from "../../../src/common/words.js";
import { defineNode } from "../../../src/graph/node.js";
import type { WeightedYear } from "../../../src/methods/selectivity/bounds.js";
import type { Classification, Selection, Trait } from "../../../src/methods/selectivity/selection.js";
import { traitsIn, withKnownTraits } from "../../../src/methods/selectivity/selection.js";
import { yearLabel } from "../../common/names.js";
import { catches, catchYears, fishInYear, type GearCatch } from "../../selectivity/fit/catches.js";
import { selectivity } from "../../selectivity/fit/index.js";
import { describeUnevenLoss } from "../../selectivity/fit/missing-traits.js";
import { type SelectivityRule, traitsInRule } from "../../selectivity/fit/rule.js";
import { createFishWeight } from "../../selectivity/fit/weights.js";
import { seriesSettings } from "./assumption.js";

export interface WeightedYears {
  readonly classing: Classification;
  readonly years: readonly (WeightedYear & { readonly year: number | null })[];
}

/** The ways to class a series, from the finest. The first that some year can give is used. */
const CLASSINGS: readonly Classification[] = [{ sex: true, age: {} }, { age: {} }, { sex: true }];

/** Each year's fish of known class, with the weights that the composition would give them. */
export const weightedYears = defineNode({
  name: "weighted years",
  inputs: { selectivity, catches, settings: seriesSettings },
  applies: ({ selectivity }) => {
    if (!selectivity) return true;
    const { corrected } = selectivity.internal;
    const hasClasses = corrected.some(({ tables }) => tables.flat().some(({ sex, age }) => sex ?? age));
    return hasClasses && (selectivity.method !== null || catchYears(corrected).length > 1);
  },
  compute: ({ selectivity: { internal }, catches, settings }, notes): WeightedYears => {
    const { corrected, selection, rules: relative } = internal;
    const rules = withSelection(relative, selection);
    const wanted = catchYears(corrected, settings.years ?? catches.included);
    if (wanted.length === 0)
      throw new AnalysisError(
        `${settings.years ? "series.years" : "include.year"} leaves none of the gear's years, which are ${joinFirstFew(catchYears(corrected).map(yearLabel))}. Choose among them.`,
      );
    const classing = CLASSINGS.find((candidate) =>
      wanted.some((year) => fishInYear(corrected, year, traitsIn(candidate))),
    ) ?? {
      sex: true,
    };
    const traits = traitsIn(classing);
    const needed = unique([...traits, ...rules.flatMap(traitsInRule)]);
    const years = wanted.flatMap((year) => {
      const yearCatches = corrected.filter((entry) => entry.year === year);
      if (!fishInYear(yearCatches, year, needed)) return [];
      const uneven = describeUnevenLoss(fishInYear(yearCatches, year, traits)?.fish ?? [], traits);
      if (uneven)
        notes.warn(
          "biased-year",
          `${yearLabel(year)}: ${uneven}, which are left out. So that year's composition is biased.`,
        );
      const weighed = weighYear(yearCatches, traits, rules);
      return weighed.weights.some((weight) => weight > 0) ? [{ year, ...weighed }] : [];
    });
    const reason = `no table gives ${joinWords(needed)} together for fish that count`;
    if (years.length === 0)
      throw new AnalysisError(
        `No year can be corrected, since ${reason}. Add such a table, or choose a selectivity.method that the tables suit.`,
      );
    const missing = wanted.filter((year) => !years.some((kept) => kept.year === year));
    if (missing.length > 0)
      notes.warn("missing-years", `The series leaves out ${joinFirstFew(missing.map(yearLabel))}, when ${reason}.`);
    return { classing, years };
  },
});

export function withSelection(
  relative: readonly SelectivityRule[],
  selection: Selection | undefined,
): SelectivityRule[] {
  return [...relative, ...(selection ? [{ value: 1, selection }] : [])];
}

/** Weights those fish of one year's catches that have the traits. */
export function weighYear(
  yearCatches: readonly GearCatch[],
  traits: readonly Trait[],
  rules: readonly SelectivityRule[],
): WeightedYear {
  const weigh = createFishWeight(rules, (name) =>
    yearCatches.filter(({ role }) => role === name).flatMap(({ tables }) => tables),
  );
  const weighed = yearCatches.flatMap((entry) =>
    withKnownTraits(traits, fishInYear([entry], entry.year, traits)?.fish ?? []).map((tally) => ({
      tally,
      weight: weigh(entry.role === "proportions" ? "samples" : entry.role, tally),
    })),
  );
  return { fish: weighed.map(({ tally }) => tally), weights: weighed.map(({ weight }) => weight) };
}
