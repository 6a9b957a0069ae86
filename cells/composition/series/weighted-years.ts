import { AnalysisError } from "../../../src/common/errors.js";
import { unique } from "../../../src/common/lists.js";
import { joinFirstFew, joinWords } from "../../../src/common/words.js";
import { defineNode } from "../../../src/graph/node.js";
import type { WeightedYear } from "../../../src/methods/selectivity/bounds.js";
import { type Classing, knowing, traitsIn } from "../../../src/methods/selectivity/selection.js";
import { yearLabel } from "../../common/names.js";
import { catches, takenIn, yearsOf } from "../../selectivity/fit/catches.js";
import { describeUnevenLoss } from "../../selectivity/fit/incomplete.js";
import { selectivity } from "../../selectivity/fit/index.js";
import { type Rule, traitsOf } from "../../selectivity/fit/rule.js";
import { createFishWeight } from "../../selectivity/fit/weights.js";
import { seriesSettings } from "./assumption.js";

export interface WeightedYears {
  readonly classing: Classing;
  readonly years: readonly (WeightedYear & { readonly year: number | null })[];
}

const CLASSINGS: readonly Classing[] = [{ sex: true, age: {} }, { age: {} }, { sex: true }];

/** Each year's fish of known class, with the weights that the composition would give them. */
export const weightedYears = defineNode({
  name: "weighted years",
  inputs: { selectivity, catches, settings: seriesSettings },
  applies: ({ selectivity }) => {
    if (!selectivity) return true;
    const { corrected } = selectivity.internal;
    const hasClasses = corrected.some(({ tables }) => tables.flat().some(({ sex, age }) => sex ?? age));
    return hasClasses && (selectivity.method !== null || yearsOf(corrected).length > 1);
  },
  compute: ({ selectivity: { internal }, catches, settings }, notes): WeightedYears => {
    const { corrected, selection, rules: relative } = internal;
    const rules: Rule[] = [...relative, ...(selection ? [{ value: 1, selection }] : [])];
    const wanted = yearsOf(corrected, settings.years ?? catches.included);
    if (wanted.length === 0)
      throw new AnalysisError(
        `${settings.years ? "series.years" : "include.year"} leaves none of the gear's years, which are ${joinFirstFew(yearsOf(corrected).map(yearLabel))}. Choose among them.`,
      );
    const classing = CLASSINGS.find((one) => wanted.some((year) => takenIn(corrected, year, traitsIn(one)))) ?? {
      sex: true,
    };
    const needed = unique([...traitsIn(classing), ...rules.flatMap(traitsOf)]);
    const years = wanted.flatMap((year) => {
      const own = corrected.filter((one) => one.year === year);
      if (!takenIn(own, year, needed)) return [];
      const uneven = describeUnevenLoss(takenIn(own, year, traitsIn(classing))?.fish ?? [], traitsIn(classing));
      if (uneven)
        notes.warn(`${yearLabel(year)}: ${uneven}, which are left out. So that year's composition is biased.`);
      const weigh = createFishWeight(rules, (name) =>
        own.filter(({ role }) => role === name).flatMap(({ tables }) => tables),
      );
      const weighed = own.flatMap((one) =>
        knowing(traitsIn(classing), takenIn([one], year, traitsIn(classing))?.fish ?? []).map((tally) => ({
          tally,
          weight: weigh(one.role === "proportions" ? "samples" : one.role, tally),
        })),
      );
      return weighed.some(({ weight }) => weight > 0)
        ? [{ year, fish: weighed.map(({ tally }) => tally), weights: weighed.map(({ weight }) => weight) }]
        : [];
    });
    const lack = `no table gives ${joinWords(needed)} together for fish that count`;
    if (years.length === 0)
      throw new AnalysisError(
        `No year can be corrected, since ${lack}. Add such a table, or choose a selectivity.method that the tables suit.`,
      );
    const missing = wanted.filter((year) => !years.some((own) => own.year === year));
    if (missing.length > 0) notes.warn(`The series leaves out ${joinFirstFew(missing.map(yearLabel))}, when ${lack}.`);
    return { classing, years };
  },
});
