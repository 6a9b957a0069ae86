import type { StratifiedCounts } from "../../../../src/methods/two-events/counts.js";
import { stratifiedTotal } from "../../../../src/methods/two-events/darroch/estimate.js";
import { fitDarroch } from "../../../../src/methods/two-events/darroch/fit.js";
import { probabilityClasses } from "../../../../src/methods/two-events/darroch/likelihood.js";
import type { DarrochModel } from "../../../../src/methods/two-events/darroch/solution.js";
import { type Block, table } from "../../../../src/report/blocks.js";
import { fixed, NO_NUMBER, pValue, withSe } from "../../../../src/report/format.js";
import type { KnownEstimate, Test } from "../../../../src/stats/estimate.js";
import type { IntervalRule } from "../../../../src/stats/intervals.js";

export interface ComparedModel {
  readonly name: string;
  /** Distinct marking probabilities. */
  readonly probabilities: number;
  readonly total: KnownEstimate;
  readonly fit: Test | null;
  readonly deviance: number;
  readonly aic: number;
}

/** The notebook's model between the two extremes of `share`. A transposed fit is left out, as its AIC is on another footing. */
export function compareModels(counts: StratifiedCounts, model: DarrochModel, rule: IntervalRule): ComparedModel[] {
  const rows = counts.released.length;
  const choices = [
    { name: "Each its own", share: [] },
    { name: "As shared here", share: model.share },
    { name: "One for all", share: [counts.released.map((_, i) => i)] },
  ].map((choice) => ({ ...choice, probabilities: Math.max(...probabilityClasses(rows, choice.share)) + 1 }));
  return choices
    .filter(({ probabilities }, index) => index !== 1 || (probabilities > 1 && probabilities < rows))
    .filter(({ probabilities }) => rows > 1 && probabilities <= counts.unmarked.length)
    .flatMap(({ name, share, probabilities }) => {
      const judgement = fitDarroch(counts, { ...model, method: "likelihood", share });
      if (!judgement.admissible || !judgement.solution.likelihood) return [];
      const { fit, deviance, aic } = judgement.solution.likelihood;
      return {
        name,
        probabilities,
        total: stratifiedTotal(counts, judgement.solution.total, rule),
        fit,
        deviance,
        aic,
      };
    });
}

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
