import { at } from "../../../src/common/lists.js";
import { defineRandom, oneStream } from "../../../src/graph/draws.js";
import { defineNode } from "../../../src/graph/node.js";
import { meanOverRun, measureClass } from "../../../src/methods/composition/stratified-sample.js";
import { potentialEggs } from "../../../src/methods/escapement/eggs.js";
import type { FecundityLine } from "../../../src/methods/escapement/fecundity.js";
import { lineSampler } from "../../../src/methods/escapement/fecundity.js";
import { isFemale, measuredLength } from "../../composition/engine/sample.js";
import { defineStratumMeans } from "../../composition/engine/stratum-means.js";
import type { ChosenSample } from "../../composition/whole-run/choose-sample.js";
import { RUN_FISH, sizesForSample } from "../../composition/whole-run/choose-sample.js";
import { compositionPlan } from "../../composition/whole-run/plan.js";
import { sexTotals } from "../../composition/whole-run/sex-totals.js";
import { runSizes } from "../../run/run-sizes.js";
import { fecundityLine } from "./assumption.js";

const measuredFemales = defineNode({
  name: "sample of measured females",
  inputs: { plan: compositionPlan, line: fecundityLine },
  applies: ({ plan, line }) => line !== undefined && (!plan || plan.sexLength?.fish.some(isFemale) === true),
  compute: ({ plan }) => {
    const sample = plan.sexLength as ChosenSample;
    const measures = [measureClass(sample, isFemale), measureClass(sample, isFemale, measuredLength)];
    return { sample, samples: [{ sample, origin: RUN_FISH, measures }] };
  },
});

export const measuredFish = defineStratumMeans("the measured fish", measuredFemales);

/** The fecundity line as it is given, or as a draw of its own error has it. */
export const drawnLine = defineRandom({
  name: "fecundity line",
  inputs: { line: fecundityLine },
  applies: ({ line }) => line !== undefined,
  observed: ({ line }) => line as FecundityLine,
  randomise({ line }) {
    const fit = line?.regression;
    return fit && oneStream("fecundity", (random) => lineSampler(line, fit, random));
  },
});

/** The run's potential eggs, in a report or in a draw. */
export const eggTotal = defineNode({
  name: "number of eggs",
  inputs: { sexTotals, plan: measuredFemales, means: measuredFish.means, runSizes, line: drawnLine },
  compute: ({ sexTotals, plan: { sample }, means, runSizes, line }): number => {
    const [females = [], lengths = []] = at(means, 0);
    const meanLength = meanOverRun(sample, females, lengths, sizesForSample(sample, runSizes));
    return potentialEggs(sexTotals.F ?? 0, meanLength, line);
  },
});
