import { AnalysisError } from "../../../src/common/errors.js";
import { at, totalCount } from "../../../src/common/lists.js";
import { formatFixed, formatNumber } from "../../../src/common/numbers.js";
import { optional } from "../../../src/graph/node.js";
import { classMean, classShare } from "../../../src/methods/composition/class-share.js";
import { expandedFish, packSample } from "../../../src/methods/composition/stratified-sample.js";
import { eggsByLength, eggVariance, eggVarianceOverGroups } from "../../../src/methods/escapement/eggs.js";
import { type FecundityLine, fecundityAt, meanFecundity } from "../../../src/methods/escapement/fecundity.js";
import { defineCell } from "../../../src/notebook/cell.js";
import { type Moments, toMoments } from "../../../src/stats/estimate.js";
import { normalEstimate, partEstimate, totalEstimate } from "../../../src/stats/intervals.js";
import { product } from "../../../src/stats/product.js";
import { intervalRule } from "../../common/assumptions.js";
import type { Sample, SampledFish } from "../../composition/engine/sample.js";
import { isFemale, measuredLength } from "../../composition/engine/sample.js";
import { composition } from "../../composition/whole-run/index.js";
import { runEstimate } from "../../run/adopted.js";
import { predictionSettings } from "../../run/prediction/assumption.js";
import { harvestSettings } from "../harvest/assumption.js";
import { fecundityLine } from "./assumption.js";
import type { Eggs } from "./result.js";
import { eggsSection } from "./section.js";
import { eggTotal } from "./value.js";

export const eggs = defineCell({
  name: "eggs",
  title: "Potential egg production",
  needs: "an intercept and a slope under eggs",
  inputs: {
    composition: optional(composition),
    run: optional(runEstimate),
    eggTotal: optional(eggTotal),
    line: fecundityLine,
    harvest: harvestSettings,
    prediction: predictionSettings,
    intervalRule,
  },
  applies: ({ line }) => line !== undefined,
  compute: ({ composition, run, eggTotal, line, harvest, prediction, intervalRule: rule }, notes): Eggs => {
    const sample = composition?.internal.sexLength;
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
    if (composition.internal.isFitted)
      notes.warn(
        "The SE takes the fitted selectivity as exact, and so is too small. With uncertainty: true, it is allowed for.",
      );
    if (run.stage === "entering" && harvest?.some(({ value }) => value > 0))
      notes.warn(
        "These are the eggs of the females that entered, before the harvest, and so more than were laid. For those, multiply the female spawners by their mean fecundity.",
      );
    if (prediction && !run.isGiven)
      notes.warn("These eggs leave out the fish that are predicted for the days after tagging.");
    if (!line.regression)
      notes.info("The SE leaves out the error of the fecundity line itself. To add it, give eggs.regression.");

    const meanLength = classMean(sample, isFemale, measuredLength);
    const byGroup = femalesByGroup(composition.internal.sex, sample, meanLength);
    const total = byGroup
      ? product({ value: eggTotal, variance: eggVarianceOverGroups(byGroup, meanLength.value, line) }, run.commonError)
      : { value: eggTotal, variance: eggVariance(toMoments(females), meanLength, line) };
    const byLength = eggsByLength(measured, toMoments(females), line, composition.internal.bin).map((row) => ({
      ...row,
      females: totalEstimate(row.females, rule),
      eggs: totalEstimate(row.eggs, rule),
    }));
    const classErrors = byLength.map((row) => row.eggs.se);
    return {
      total: partEstimate(total, run.isSkewInherited ? run.total : undefined, rule),
      females,
      n: totalCount(measured),
      meanLength: normalEstimate(meanLength, rule.confidence),
      meanFecundity: normalEstimate(meanFecundity(line, meanLength), rule.confidence),
      byLength,
      independentClassesSe: classErrors.every((se) => se !== null) ? Math.hypot(...classErrors) : null,
    };
  },
  section: (result, { composition, line, intervalRule }) =>
    composition && line ? eggsSection(result, line, composition.internal.bin, intervalRule.confidence) : [],
  controls: () => fecundityLine.controls.map((control) => ({ ...control, advanced: control.form.kind === "yaml" })),
});

/** Gives each group's females and their mean length, where both samples are divided into the groups. */
function femalesByGroup(sexed: Sample | undefined, measured: Sample, overallLength: Moments) {
  if (!sexed || sexed.groups.length === 1 || sexed.groups.length !== measured.groups.length) return undefined;
  return sexed.groups.map((group, index) => {
    const lengths = packSample([at(measured.groups, index)]);
    return {
      females: classShare(packSample([group]), isFemale).abundance,
      meanLength: lengths.fish.some(isFemale) ? classMean(lengths, isFemale, measuredLength) : overallLength,
    };
  });
}

function checkLine(line: FecundityLine, females: readonly SampledFish[]): void {
  const barren = females.map(measuredLength).find((length) => fecundityAt(line, length) <= 0);
  if (barren === undefined) return;
  throw new AnalysisError(
    `The fecundity line gives ${formatFixed(fecundityAt(line, barren), 0)} eggs for a female of ${formatNumber(barren)} mm. ` +
      "Check that eggs.intercept and eggs.slope are for lengths in mm, and that her length and sex are right.",
  );
}
