import { type Block, table } from "../../../../src/report/blocks.js";
import { fixed, NO_NUMBER, pValue, withSe } from "../../../../src/report/format.js";
import type { ComparedModel } from "./result.js";

export function modelBlocks(models: readonly ComparedModel[]): Block[] {
  if (models.length < 2) return [];
  return [
    table({
      caption: "Models of the same matrix that differ in which release strata share a marking probability.",
      columns: ["Probabilities", "Number", "Fish", "SE", "Deviance", "P of fit", "AIC"].map((label) => ({ label })),
      rows: models.map(({ name, probabilities, total, fit, deviance, aic }) => [
        name,
        fixed(probabilities),
        ...withSe(total),
        fixed(deviance, 2),
        fit ? pValue(fit.p) : NO_NUMBER,
        fixed(aic, 2),
      ]),
      footnote: "The least AIC is the best supported; a difference under 2 says little.",
    }),
  ];
}
