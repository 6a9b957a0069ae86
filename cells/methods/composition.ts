import { at, unique } from "../../src/common/lists.js";
import { formatCount } from "../../src/common/numbers.js";
import { capitalize, joinWords } from "../../src/common/words.js";
import { TRAITS } from "../../src/methods/selectivity/selection.js";
import { SAMPLE_WORDS } from "../common/names.js";
import type { Passage } from "../common/passage.js";
import type { PeriodComposition } from "../composition/by-period/result.js";
import { describeClasses } from "../composition/whole-run/notes.js";
import type { CompositionPlan } from "../composition/whole-run/plan.js";
import type { MethodsInputs } from "./inputs.js";

const tex = String.raw;

/** Describes the samples, and only the weighting that was really applied to them. */
export function compositionPassages({ composition, byPeriod, selectivity, intervalRule }: MethodsInputs): Passage[] {
  const basis = composition && Object.values(composition.basis).find(Boolean);
  if (!basis) return [];
  const { weightedBy, isFitted, keys, sexAge, sexLength, sex, age, length } = composition.internal;
  const { rules = [], selection, reference } = selectivity?.internal ?? {};
  const isCorrected = selection !== undefined || rules.some(({ value }) => value !== 1);
  const sources = TRAITS.flatMap((trait) => {
    const { n, from } = composition.basis[trait] ?? {};
    return n && from ? [`${trait} from ${formatCount(n)} of ${joinWords(from.map((name) => SAMPLE_WORDS[name]))}`] : [];
  });
  const weightedTraits = TRAITS.filter((trait) =>
    composition.internal[trait]?.groups.flat().some(({ strata }) => strata.length > 1),
  );
  const scope =
    weightedTraits.length === 0 || weightedTraits.length === sources.length
      ? ""
      : ` The strata weighted only ${joinWords(weightedTraits)}.`;
  const byKey = (["sex", "age"] as const).filter((trait) => keys.byLength[trait]);
  const keyClasses = keys.byLength.age ?? keys.byLength.sex;
  const bySex = [
    ...(sexAge?.key && !keys.byLength.age ? ["aged"] : []),
    ...(sexLength?.key && !keys.byLength.sex ? ["measured"] : []),
  ];
  const hasCorrection = [sex, age, length].some((sample) =>
    sample?.strata.some(({ unsampledShare }) => unsampledShare < 1),
  );
  const isWeighted = isCorrected || weightedBy.length + byKey.length + bySex.length > 0;
  const sentences = [
    `The composition of the run was estimated thus: ${sources.join("; ")}.`,
    isCorrected &&
      `Each fish was weighted by the inverse of its gear's selectivity, which was ${isFitted ? `fitted against the reference gear, ${reference} (Hamazaki 2018). The error of that fit was added to the variances by the delta method` : "assumed, and is taken as exact in these variances"}.`,
    weightedBy.length > 0 &&
      `The samples were weighted by the abundance of each ${joinWords(weightedBy)}, whose errors are allowed for.${scope}`,
    ...listReasonsForWeighting(composition.internal),
    keyClasses &&
      `${capitalize(joinWords(byKey))} ${byKey.length > 1 ? "were" : "was"} estimated within ${describeClasses(keyClasses)}, and weighted by each class's share of the fish measured, with the variance of a two-phase sample (Cochran 1977).`,
    bySex.length > 0 &&
      `The fish that were ${joinWords(bySex)} were weighted to the sex ratio of all the fish of known sex (Cochran 1977).`,
    hasCorrection && "The variances have the finite population correction.",
    intervalRule.interval === "auto" && "Proportions have score intervals (Wilson 1927).",
    `${isWeighted ? "Before any weighting, a" : "A"} proportion p from n fish, and its product with abundance (Goodman 1960), have the variances:`,
  ];
  const equations = [
    tex`\operatorname{var}(\hat p) = ${hasCorrection ? tex`\left(1 - \frac{n}{N}\right) ` : ""}\frac{\hat p (1 - \hat p)}{n - 1}`,
    tex`\operatorname{var}(\hat N \hat p) = \hat N^2 \operatorname{var}(\hat p) + \hat p^2 \operatorname{var}(\hat N) - \operatorname{var}(\hat p) \operatorname{var}(\hat N)`,
  ];
  return [
    { text: sentences.filter(Boolean).join(" "), equations },
    ...(byPeriod ? [{ text: describePeriodSamples(byPeriod) }] : []),
  ];
}

function listReasonsForWeighting({ sex, age, length, groups }: CompositionPlan): string[] {
  const origins = [sex, age, length].flatMap((sample) => sample?.origins ?? []);
  return unique(
    origins.flatMap(({ reason, group }) => {
      if (!reason) return [];
      return group === null
        ? reason
        : `In the group ${at(groups, group).name}, ${reason.replace(/^./, (letter) => letter.toLowerCase())}`;
    }),
  );
}

function describePeriodSamples({ season, from, internal: { sharing, predictedDays } }: PeriodComposition): string {
  const sample = `${formatCount(season.n)} of ${SAMPLE_WORDS[from]} in all`;
  return [
    sharing !== "undivided" &&
      `For the periods, each stratum was described by its own dated sample, from ${sample}, and weighted by its size.`,
    sharing === "matched" &&
      "Those samples were then weighted so that the periods sum, class by class, to the whole run.",
    predictedDays === "sampled" && `The predicted days were described by ${SAMPLE_WORDS[from]} of those days.`,
    predictedDays === "borrowed" &&
      "The fish of the predicted days were taken to be like those of the days before them.",
    sharing === "undivided" &&
      predictedDays === null &&
      "The season is one period, and has the composition of the whole run.",
  ]
    .filter(Boolean)
    .join(" ");
}
