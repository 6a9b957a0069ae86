import { AnalysisError } from "../../../src/common/errors.js";
import { tidyNumber } from "../../../src/common/numbers.js";
import { optional } from "../../../src/graph/node.js";
import { classMean } from "../../../src/methods/composition/class-share.js";
import { countOwnFish, expandedFish } from "../../../src/methods/composition/stratified-sample.js";
import { lineMoments, meanFecundity } from "../../../src/methods/escapement/fecundity.js";
import { defineCell } from "../../../src/notebook/cell.js";
import { isSingle } from "../../../src/report/forms.js";
import { toMoments } from "../../../src/stats/estimate.js";
import { normalEstimate, partEstimate, studentEstimate } from "../../../src/stats/intervals.js";
import { withFitError } from "../../composition/engine/fit-error.js";
import type { ChosenSample } from "../../composition/engine/run-sample.js";
import { isFemale, measuredLength } from "../../composition/engine/sample.js";
import { composition } from "../../composition/whole-run/index.js";
import { runShareOptions } from "../../composition/whole-run/share-options.js";
import { runEstimate } from "../../run/adopted.js";
import { fecundityLine } from "./assumption.js";
import { tabulateEggs } from "./by-length.js";
import { checkLine } from "./check-line.js";
import { adoptedLine, fecunditySample } from "./line.js";
import { sampleBlocks } from "./line-section.js";
import type { Eggs } from "./result.js";
import { eggsSection } from "./section.js";
import { spawningFemales } from "./spawning-females.js";
import { eggsSpawned, eggTotal } from "./value.js";
import { varianceOfEggs, varianceOfSpawned } from "./variance.js";

export const eggs = defineCell({
  name: "eggs",
  title: "Potential egg production",
  needs: "an intercept and a slope under eggs, or a sample of females under data.fecundity",
  inputs: {
    composition: optional(composition),
    run: optional(runEstimate),
    eggTotal: optional(eggTotal),
    line: adoptedLine,
    typed: fecundityLine,
    fecundity: optional(fecunditySample),
    spawning: optional(spawningFemales),
    eggsSpawned: optional(eggsSpawned),
    options: runShareOptions,
  },
  compute: ({ composition, run, eggTotal, line, fecundity, spawning, eggsSpawned, options }, notes): Eggs => {
    const { rule, fit } = options;
    const sample = composition?.internal.forMeans.sexLength;
    const measured = sample ? expandedFish(sample).filter(isFemale) : [];
    if (!composition || !sample || measured.length === 0) {
      throw new AnalysisError(
        "Eggs need females of known length, and there are none. Add a table with both sex and length, under data.samples if need be.",
      );
    }
    const females = composition.bySex.find(({ sex }) => sex === "F")?.abundance;
    if (!females || !run || eggTotal === undefined)
      throw new AnalysisError(
        "Eggs need the number of females, which takes an estimate of abundance and a tally of both sexes. Add those tables, or remove eggs.",
      );
    checkLine(line, fecundity, measured, notes);
    if (composition.internal.isFitted && fit?.omission) notes.warn("unsized-shares", fit.omission);
    if (!line.regression)
      notes.info(
        "The SE leaves out the error of the fecundity line itself. To add it, fit the line to a sample of females, or give its regression.",
      );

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
    const { intercept, slope } = lineMoments(line);
    const n = line.regression?.n ?? null;
    return {
      total,
      females,
      spawned,
      spawningFemales: spawning?.females ?? females,
      n: tidyNumber(countOwnFish(measured.filter(({ isImputed }) => !isImputed))),
      meanLength: normalEstimate(meanLength, rule.confidence),
      meanFecundity: normalEstimate(meanFecundity(line, meanLength), rule.confidence),
      line: {
        intercept: studentEstimate(intercept, rule.confidence, (n ?? 0) - 2),
        slope: studentEstimate(slope, rule.confidence, (n ?? 0) - 2),
        n,
        isFitted: fecundity !== undefined,
      },
      byLength,
      independentClassesSe: classErrors.every((se) => se !== null) ? Math.hypot(...classErrors) : null,
    };
  },
  section: (result, { composition, line, fecundity, options: { rule } }) =>
    composition
      ? eggsSection(
          result,
          fecundity ? sampleBlocks(result, line, fecundity, rule.confidence) : [],
          composition.internal.keys.bin,
          rule.confidence,
        )
      : [],
  controls: ({ typed }) =>
    !typed ? [] : fecundityLine.controls.map((control) => ({ ...control, advanced: !isSingle(control.form) })),
});
