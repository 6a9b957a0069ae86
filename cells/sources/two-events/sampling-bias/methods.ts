import { joinWords } from "../../../../src/common/words.js";
import { BIAS_TRAITS } from "./index.js";
import type { SamplingBias } from "./result.js";

const WITHIN_STRATA = {
  length: "Kolmogorov–Smirnov tests of the strata's weighted distributions",
  sex: "Cochran–Mantel–Haenszel tests",
};

/** The sentences of Methods on the tests of selectivity, for all the fish or for each group. */
export function describeBiasTests(results: readonly (SamplingBias | undefined)[]): string[] {
  const tested = (trait: "length" | "sex") =>
    results.flatMap((bias) => (bias?.[trait]?.markedVsExamined ? [bias[trait]] : []));
  const within = BIAS_TRAITS.flatMap((trait) =>
    tested(trait).some(({ decidedBy }) => decidedBy === "strata") ? `for ${trait} by ${WITHIN_STRATA[trait]}` : [],
  );
  const isAnyPooled = BIAS_TRAITS.flatMap(tested).some(({ decidedBy }) => decidedBy === "pooled");
  return [
    tested("length").length > 0 && "Lengths were compared by two-sample Kolmogorov–Smirnov tests.",
    tested("sex").length > 0 && "Sex ratios were compared by chi-square tests.",
    within.length > 0 &&
      `The case was decided within strata, ${joinWords(within)}, with the marks in their release strata and the examined fish in their recovery strata.`,
    within.length > 0 && isAnyPooled && "The pooled tests decided the other cases.",
    results.some((bias) => bias?.sex?.changes?.misjudged) &&
      "The recaptures' changes of sex, judged by McNemar's exact sign test and by Cohen's κ, showed that sex was misjudged at marking.",
  ].filter((sentence) => sentence !== false);
}
