import { at, columnSums, sum, sumOf } from "../../../src/common/lists.js";
import { defineRandom, oneStream } from "../../../src/graph/draws.js";
import { defineNode, optional } from "../../../src/graph/node.js";
import { meanOverRun, measureClass } from "../../../src/methods/composition/stratified-sample.js";
import { potentialEggs } from "../../../src/methods/escapement/eggs.js";
import { lineSampler } from "../../../src/methods/escapement/fecundity.js";
import type { ChosenSample } from "../../composition/engine/run-sample.js";
import { sizesForSample } from "../../composition/engine/run-sample.js";
import { isFemale, measuredLength } from "../../composition/engine/sample.js";
import { defineStratumMeans } from "../../composition/engine/stratum-means.js";
import { RUN_FISH } from "../../composition/whole-run/choose-sample.js";
import { compositionPlan } from "../../composition/whole-run/plan.js";
import { sampleSizes } from "../../composition/whole-run/sample-sizes.js";
import { sexTotals } from "../../composition/whole-run/sex-totals.js";
import { periodSizes } from "../../run/periods/period-sizes.js";
import { runSizes } from "../../run/run-sizes.js";
import { spawnerPlan } from "../spawners/plan.js";
import { spawnersByClass } from "../spawners/value.js";
import { adoptedLine, wantsEggs } from "./line.js";
import { spawningFemales } from "./spawning-females.js";

const measuredFemales = defineNode({
  name: "sample of measured females",
  inputs: { plan: compositionPlan, wantsEggs },
  applies: ({ plan }) => !plan || plan.forMeans.sexLength?.fish.some(isFemale) === true,
  compute: ({ plan }) => {
    const sample = plan.forMeans.sexLength as ChosenSample;
    const measures = [measureClass(sample, isFemale), measureClass(sample, isFemale, measuredLength)];
    return { sample, samples: [{ sample, origin: RUN_FISH, measures }] };
  },
});

export const measuredFish = defineStratumMeans("the measured fish", measuredFemales);

/** The fecundity line as it is given, or as a draw of its own error has it. */
export const drawnLine = defineRandom({
  name: "fecundity line",
  inputs: { line: adoptedLine },
  observed: ({ line }) => line,
  randomise({ line }) {
    const fit = line.regression;
    return fit && oneStream("fecundity", (random) => lineSampler(line, fit, random));
  },
});

const femaleLength = defineNode({
  name: "mean length of the females",
  inputs: { plan: measuredFemales, means: measuredFish.means, sampleSizes },
  compute: ({ plan: { sample }, means, sampleSizes }): number => {
    const [females = [], lengths = []] = at(means, 0);
    return meanOverRun(sample, females, lengths, sizesForSample(sample, sampleSizes));
  },
});

/** The run's potential eggs, in a report or in a draw. */
export const eggTotal = defineNode({
  name: "number of eggs",
  inputs: { sexTotals, femaleLength, line: drawnLine },
  compute: ({ sexTotals, femaleLength, line }): number => potentialEggs(sexTotals.F ?? 0, femaleLength, line),
});

/** The eggs of the females that were left to spawn, in a report or in a draw. */
export const eggsSpawned = defineNode({
  name: "number of eggs spawned",
  inputs: {
    plan: spawningFemales,
    fisheries: optional(spawnerPlan),
    byClass: optional(spawnersByClass),
    periodSizes: optional(periodSizes),
    runSizes,
    sexTotals,
    femaleLength,
    line: drawnLine,
  },
  compute: ({ plan, fisheries, byClass, periodSizes, runSizes, sexTotals, femaleLength, line }): number => {
    const spawners = byClass && columnSums(byClass);
    const changeInShare = (sexTotals.F ?? 0) / runSizes.total / plan.shareOfRun;
    const females =
      plan.isBySex && spawners
        ? sumOf(spawners, (fish, position) => (fisheries?.classes[position]?.sex === "F" ? fish : 0))
        : (spawners ? sum(spawners) : (periodSizes ?? runSizes).total) * plan.share * changeInShare;
    return potentialEggs(females, femaleLength + plan.lengthShift, line);
  },
});
