import { formatDays } from "../../src/common/days.js";
import { capitalize } from "../../src/common/words.js";
import type { Days } from "../../src/methods/run/season.js";
import type { Method } from "../../src/methods/selectivity/fit.js";
import type { ShapeParameter } from "../../src/methods/selectivity/pearson-curve.js";
import type { Traits } from "../../src/methods/selectivity/selection.js";

import type { SampleName } from "../../src/tally/fish-set.js";

export const SEX_NAMES: Readonly<Record<string, string>> = { F: "females", M: "males" };

export const SAMPLE_WORDS: Record<SampleName, string> = {
  marks: "the marked fish",
  examined: "the examined fish",
  samples: "the fish sampled separately",
};

export const METHOD_NAMES: Record<Method, string> = { ageSex: "Age and sex", length: "Length", age: "Age" };

export const SYMBOLS: Record<ShapeParameter, string> = { tau: "τ", sigma: "σ", theta: "θ", lambda: "λ", omega: "ω" };

/** Names a class in words, such as "females aged 5", or "fish of 640 mm". */
export function classWords({ sex, age, length }: Traits): string {
  return [SEX_NAMES[sex ?? ""] ?? "fish", age && `aged ${age}`, length && `of ${length} mm`].filter(Boolean).join(" ");
}

export function classLabel(fish: Traits): string {
  return fish.sex === null && fish.age !== null ? `Age ${fish.age}` : capitalize(classWords(fish));
}

export function yearLabel(year: number | null): string {
  return year === null ? "All fish" : String(year);
}

export function daysLabel({ first, last }: Days): string {
  return formatDays(first, last);
}

export function sexLabel(sex: string | null): string {
  return capitalize(SEX_NAMES[sex ?? ""] ?? "all fish");
}
