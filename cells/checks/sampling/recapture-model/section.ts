import { capitalize } from "../../../../src/common/words.js";
import type { ModelName } from "../../../../src/methods/checks/recapture-model.js";
import { type Block, type Entry, prose, table } from "../../../../src/report/blocks.js";
import { pEntry } from "../../../../src/report/common-tables.js";
import { fixed, NO_NUMBER } from "../../../../src/report/format.js";
import type { RecaptureModels } from "./result.js";

export const EFFECT_LABELS: Record<ModelName, string> = {
  intercept: "neither",
  sex: "sex",
  length: "length",
  mainEffects: "sex and length",
  full: "sex, length and their interaction",
};

const MODEL_LABELS: Record<ModelName, string> = {
  intercept: "intercept",
  sex: "sex",
  length: "length",
  mainEffects: "main effects",
  full: "full",
};

const TERMS = ["intercept", "length", "sex", "interaction"] as const;

export function recaptureModelSection({ fates, strata, verdict }: RecaptureModels, alpha: number): Block[] {
  if (strata.every(({ steps }) => steps.length === 0)) return [prose`${verdict}`];
  const affected = strata.filter(({ chosen, coefficients }) => chosen !== "intercept" && coefficients.length > 0);
  return [
    prose`The fate of each stratum's marks is regressed on their sex and length, by multinomial logistic regression. A simpler model is
      tried only while the fuller one explains more (Underwood and others 2000).`,
    table({
      caption: "Likelihood-ratio tests of recapture on sex and length.",
      columns: [
        { label: "Released" },
        { label: "Model against", words: true },
        { label: "G²" },
        { label: "df" },
        { label: "P" },
        { label: "Chosen", words: true },
      ],
      rows: strata.flatMap(({ name, steps, chosen, status, sparse }): Entry[][] =>
        chosen === null
          ? [[name, "No test", NO_NUMBER, NO_NUMBER, NO_NUMBER, ""]]
          : steps.map(({ fuller, simple, test }, step) => [
              step === 0 ? `${name}${sparse || status === "separated" ? " †" : ""}` : "",
              `${capitalize(MODEL_LABELS[fuller])} against ${MODEL_LABELS[simple]}`,
              fixed(test.statistic, 2),
              fixed(test.df),
              pEntry(test, alpha),
              step === steps.length - 1 ? capitalize(MODEL_LABELS[chosen]) : "",
            ]),
      ),
      footnote:
        "A star marks a test that is rejected, and a dagger a stratum with few fish of some fate, or with separation.",
    }),
    ...(affected.length > 0
      ? [
          table({
            caption: "The chosen models, as log odds against never being recaptured.",
            columns: [
              { label: "Released" },
              { label: "Fate", words: true },
              ...TERMS.map((term) => ({ label: capitalize(term) })),
            ],
            rows: affected.flatMap(({ name, coefficients }) =>
              coefficients.map((row, k) => [
                k === 0 ? name : "",
                fates[row.fate] ?? "",
                ...TERMS.map((term) => fixed(row[term], term === "intercept" || term === "sex" ? 2 : 4)),
              ]),
            ),
            footnote: "Length is in mm. Sex is 1 for females and −1 for males.",
          }),
        ]
      : []),
    prose`${verdict}`,
  ];
}
