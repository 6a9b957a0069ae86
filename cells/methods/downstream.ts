import { formatCount, formatNumber } from "../../src/common/numbers.js";
import { countOf, joinWords } from "../../src/common/words.js";
import type { Passage } from "../common/passage.js";
import { describeUnaged } from "../data/tables/left-out.js";
import { describeCounted } from "../escapement/aerial/wording.js";
import { writeLine } from "../escapement/eggs/line-section.js";
import { compositionPassages } from "./composition.js";
import type { MethodsInputs } from "./inputs.js";

const tex = String.raw;

/** The methods of every section that follows from the estimate of abundance, or does without one. */
export function downstreamPassages(inputs: MethodsInputs): Passage[] {
  const { prediction, periods, spawners, eggs, aerial } = inputs;
  const { bootstrapSettings, uncertaintySettings, planningSettings } = inputs;
  const passages: (Passage | false | null | undefined)[] = [
    inputs.data?.unaged && {
      text: `${describeUnaged(inputs.data.unaged)}${inputs.matrix ? " A recapture was kept or left out in both events, as it was judged at release." : ""} The few that length would misjudge are in no SE.`,
    },
    prediction && {
      text: `Fish that passed after tagging ended were predicted from catch and effort, by ${prediction.curve.kind === "exponential" ? "an" : "a"} ${prediction.curve.kind} curve of daily abundance ${prediction.reported ? "that is taken as reported" : "fitted to the strata"} (Conrad 1988).`,
    },
    periods &&
      periods.each.length > 1 && {
        text: `The periods ${joinWords(periods.each.map(({ name }) => name))} are sums of strata, with their covariances. ${periods.internal.timing.meaning}`,
      },
    ...compositionPassages(inputs),
    spawners && {
      text: "Spawners are the run less the harvest, class by class, and no class goes below zero. The two variances add.",
    },
    eggs && {
      text: `Potential egg production is the number of females times their mean fecundity, which follows from their mean length L in mm. Its variance is that of a product (Goodman 1960), and ${eggs.line.n === null ? "leaves out" : "includes"} the error of the fecundity line.${eggs.line.isFitted ? ` That line was fitted by least squares to the eggs and lengths of ${countOf(eggs.line.n ?? 0, "female")}.` : ""}${eggs.spawned.value === eggs.total.value ? "" : " The eggs spawned are found likewise, from the number and mean length of the females that the whole season's run had left after any harvest."}`,
      equations: [tex`\hat E = \hat N_F \, (${writeLine(eggs.line).replaceAll("−", "-")} \, \bar L)`],
    },
    aerial && {
      text: `A year's expansion factor is its abundance over its survey count.${aerial.basis ? ` For ${aerial.year} that abundance is ${describeCounted(aerial.basis, inputs.aerialSettings)}.` : ""} The mean of the k = ${aerial.years.filter(({ inMean }) => inMean).length} yearly factors predicts a year that has only a count. With s² their variance and v their mean squared SE, its variance for a new year is the limit of a bootstrap (Weller, Reed and Freeman 2007):`,
      equations: [tex`s^2 + \frac{s^2 + v(k-1)/k}{k} + \frac{v}{k}`],
    },
    bootstrapSettings &&
      inputs.matrix && {
        text: `The capture histories were resampled with replacement to judge the bias and spread of each estimator (Efron and Gong 1983). Draws that gave no estimate were counted and left out. The seed was ${inputs.seed}.`,
      },
    uncertaintySettings && {
      text: `Every source of error was drawn ${formatCount(uncertaintySettings.draws)} times and carried through to the last results. The seed was ${inputs.seed}.`,
    },
    planningSettings && {
      text: `Sample sizes were planned for a run of ${formatNumber(planningSettings.fish)}: for abundance by the normal approximation (Robson and Regier 1964), and for ages by the worst case of the multinomial law (Thompson 1987).`,
    },
  ];
  return passages.filter((passage) => typeof passage === "object" && passage !== null);
}
