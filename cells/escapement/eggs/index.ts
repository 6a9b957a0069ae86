import { AnalysisError } from "../../../src/common/errors.js";
import { formatFixed, formatNumber, tidyNumber } from "../../../src/common/numbers.js";
import { optional } from "../../../src/graph/node.js";
import { classMean } from "../../../src/methods/composition/class-share.js";
import { countOwnFish, expandedFish } from "../../../src/methods/composition/stratified-sample.js";
import { type FecundityLine, fecundityAt, meanFecundity } from "../../../src/methods/escapement/fecundity.js";
import { defineCell } from "../../../src/notebook/cell.js";
import { toMoments } from "../../../src/stats/estimate.js";
import { normalEstimate, partEstimate } from "../../../src/stats/intervals.js";
import { withFitError } from "../../composition/engine/fit-error.js";
import type { ChosenSample } from "../../composition/engine/run-sample.js";
import type { SampledFish } from "../../composition/engine/sample.js";
import { isFemale, measuredLength } from "../../composition/engine/sample.js";
import { composition } from "../../composition/whole-run/index.js";
import { runShareOptions } from "../../composition/whole-run/share-options.js";
import { runEstimate } from "../../run/adopted.js";
import { fecundityLine } from "./assumption.js";
import { tabulateEggs } from "./by-length.js";
import type { Eggs } from "./result.js";
import { eggsSection } from "./section.js";
import { spawningFemales } from "./spawning-females.js";
import { eggsSpawned, eggTotal } from "./value.js";
import { varianceOfEggs, varianceOfSpawned } from "./variance.js";

export const eggs = defineCell({
  name: "eggs",
  title: "Potential egg production",
  needs: "an intercept and a slope under eggs",
  inputs: {
    composition: optional(composition),
    run: optional(runEstimate),
    eggTotal: optional(eggTotal),
    line: fecundityLine,
    spawning: optional(spawningFemales),
    eggsSpawned: optional(eggsSpawned),
    options: runShareOptions,
  },
  applies: ({ line }) => line !== undefined,
  compute: ({ composition, run, eggTotal, line, spawning, eggsSpawned, options: { rule, fit } }, notes): Eggs => {
    const sample = composition?.internal.forMeans.sexLength;
    const measured = sample ? expandedFish(sample).filter(isFemale) : [];
    if (!composition || !sample || !line || measured.length === 0) {
      throw new AnalysisError(
        "Eggs need females of known length, and there are none. Add a table with both sex and length, under data.samples if need be.",
      );
    }
    const females = composition.bySex.find(({ sex }) => sex === "F")?.abundance;
    if (!females || !run || eggTotal === undefined)
      throw new AnalysisError(
        "Eggs need the number of females, which takes an estimate of abundance and a tally of both sexes. Add those tables, or remove eggs.",
      );
    checkLine(line, measured);
    if (composition.internal.isFitted && fit?.omission) notes.warn(fit.omission);
    if (!line.regression)
      notes.info("The SE leaves out the error of the fecundity line itself. To add it, give eggs.regression.");

    const meanLength = classMean(withFitError(sample, fit), isFemale, measuredLength);
    const variance = varianceOfEggs(composition.internal.sex as ChosenSample, sample, line, run.commonError, fit);
    const total = partEstimate({ value: eggTotal, variance }, run.isSkewInherited ? run.total : undefined, rule);
    const spawned =
      spawning && eggsSpawned !== undefined
        ? partEstimate(
            {
              value: eggsSpawned,
              variance: varianceOfSpawned(spawning, toMoments(females), meanLength, variance, line),
            },
            spawning.females,
            rule,
          )
        : total;
    const byLength = tabulateEggs(composition, eggTotal, line, rule);
    const classErrors = byLength.map((row) => row.eggs.se);
    return {
      total,
      females,
      spawned,
      spawningFemales: spawning?.females ?? females,
      n: tidyNumber(countOwnFish(measured.filter(({ isImputed }) => !isImputed))),
      meanLength: normalEstimate(meanLength, rule.confidence),
      meanFecundity: normalEstimate(meanFecundity(line, meanLength), rule.confidence),
      byLength,
      independentClassesSe: classErrors.every((se) => se !== null) ? Math.hypot(...classErrors) : null,
    };
  },
  section: (result, { composition, line, options }) =>
    composition && line ? eggsSection(result, line, composition.internal.keys.bin, options.rule.confidence) : [],
  controls: () => fecundityLine.controls.map((control) => ({ ...control, advanced: control.form.kind === "yaml" })),
});

function checkLine(line: FecundityLine, females: readonly SampledFish[]): void {
  const barren = females.map(measuredLength).find((length) => fecundityAt(line, length) <= 0);
  if (barren === undefined) return;
  throw new AnalysisError(
    `The fecundity line gives ${formatFixed(fecundityAt(line, barren), 0)} eggs for a female of ${formatNumber(barren)} mm. ` +
      "Check that eggs.intercept and eggs.slope are for lengths in mm, and that her length and sex are right.",
  );
}
