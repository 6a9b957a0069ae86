import { joinWords } from "../../../src/common/words.js";
import type { Method } from "../../../src/methods/selectivity/fit.js";
import { type Block, prose } from "../../../src/report/blocks.js";
import type { SelectivitySettings } from "./assumption.js";
import { ageEffectFigure, curveFigure, lengthAtAgeFigure, lengthEffectFigure } from "./figures.js";
import type { FitKeys } from "./fit-keys.js";
import type { Selectivity } from "./result.js";
import { parameterTable, rangeTable, ruleTable } from "./tables.js";

const FIT_DESCRIPTIONS: Record<Method, string> = {
  ageSex: "for each age and sex, by maximum likelihood",
  length: "as a Pearson curve of length, by maximum likelihood",
  age: "for each age, by least absolute residuals",
};

export function describeFit(
  { gear, reference, ages, likelihood }: FitKeys,
  method: Method,
  years: readonly (number | null)[],
): string {
  const datedYears = years.filter((year) => year !== null);
  const source =
    method === "age" ? "Bromaghin 1996" : likelihood === "reference" ? "Hamazaki 2018" : "Millar and Holst 1997";
  const pooled = [
    ages?.min && `Younger fish count as age ${ages.min}.`,
    ages?.max && `Older fish count as age ${ages.max}.`,
  ];
  return [
    `The selectivity of "${gear}" is fitted ${FIT_DESCRIPTIONS[method]} (${source}), against "${reference}"${datedYears.length > 0 ? ` in ${joinWords(datedYears.map(String))}` : ""}.`,
    "The reference is taken to sample the run evenly, and the selectivity to be the same in every year.",
    ...(method === "length" ? [] : pooled),
  ]
    .filter(Boolean)
    .join(" ");
}

export function selectivitySection(result: Selectivity, settings: SelectivitySettings, confidence: number): Block[] {
  const { method, years, effect, range } = result;
  const { rules, selection, byLength, parameters, lengths } = result.internal;
  const classes = parameters.filter(({ fish }) => fish);
  const shape = parameters.filter(({ fish }) => !fish);
  const captionEnding = years.length > 1 ? ", averaged over the years fitted" : "";
  const blocks: Block[] = [];

  if (method) {
    blocks.push(
      prose`${describeFit(settings, method, years)} Each fish of that gear is weighted by one over its selectivity in the
        composition, and so in the eggs; abundance does not change. Their standard errors include the error of the fit.`,
    );
  } else if (!selection && rules.every(({ value }) => value === 1)) {
    blocks.push(prose`No selectivity of the gear is assumed here, so no fish is reweighted for it.`);
  } else {
    blocks.push(
      prose`Some fish are taken to be sampled more readily than others. Each is weighted by one over its selectivity
        in the composition, and so in the eggs; abundance does not change. The selectivities are assumed, and their own
        uncertainty is in no standard error.`,
    );
  }
  const ageFigure = effect.byAge.length > 0 ? [ageEffectFigure(effect.byAge, captionEnding)] : [];
  if (classes.length > 0) blocks.push(...ageFigure, parameterTable(classes, confidence));
  if (byLength) {
    const fitted = Object.fromEntries(shape.map(({ name, fitted }) => [name, fitted.value]));
    const isMoved = shape.some(({ moved }) => moved !== undefined);
    blocks.push(
      byLength === selection
        ? prose`${method ? "" : "Selectivity by length follows a Pearson curve (Hamazaki 2018). "}A fish that was not measured takes the mean weight of those like it.`
        : prose`A Pearson curve of length is set beside that fit. It corrects only lengths that no table gives with their ages.`,
      curveFigure(byLength.curve, isMoved ? { ...byLength.curve, ...fitted } : undefined, lengths),
    );
  }
  if (effect.byLength.length > 0) blocks.push(lengthEffectFigure(effect.byLength, settings.bin, captionEnding));
  if (classes.length === 0) blocks.push(...ageFigure);
  if (effect.lengthAtAge.length > 0) blocks.push(lengthAtAgeFigure(effect.lengthAtAge));
  if (shape.length > 0) blocks.push(parameterTable(shape, confidence));
  if (rules.length > 0) blocks.push(ruleTable(rules));
  if (rules.length > 0 && selection)
    blocks.push(prose`These classes multiply the selectivity above, and are not in its figures.`);
  if (range && (range.classes.length > 0 || range.length)) blocks.push(rangeTable(range));
  return blocks;
}
