import { groups } from "d3";
import { AnalysisError } from "../../../src/common/errors.js";
import { at, sumOf, totalCount } from "../../../src/common/lists.js";
import { formatFixed, formatNumber } from "../../../src/common/numbers.js";
import { optional } from "../../../src/graph/node.js";
import { classMean, classShare, expandedFish } from "../../../src/methods/composition/class-share.js";
import { type FecundityLine, fecundityAt, meanFecundity } from "../../../src/methods/escapement/fecundity.js";
import { lengthClass } from "../../../src/methods/selectivity/selection.js";
import { defineCell } from "../../../src/notebook/cell.js";
import { type Moments, toMoments } from "../../../src/stats/estimate.js";
import { type IntervalRule, normalEstimate, partEstimate, totalEstimate } from "../../../src/stats/intervals.js";
import { product } from "../../../src/stats/product.js";
import { weightedMean } from "../../../src/stats/weighted-mean.js";
import { intervalRule } from "../../common/assumptions.js";
import { composition } from "../../composition/whole-run/index.js";
import type { Sample, SampledFish } from "../../composition/whole-run/sample.js";
import { predictionSettings as predicted } from "../../run/prediction/assumption.js";
import { harvestSettings } from "../harvest/assumption.js";
import { fecundityLine } from "./assumption.js";
import type { EggClass, Eggs } from "./result.js";
import { eggsSection } from "./section.js";

const lengthOf = ({ length }: SampledFish): number => length ?? Number.NaN;

const isFemale = ({ sex }: SampledFish): boolean => sex === "F";

export const eggs = defineCell({
  name: "eggs",
  title: "Potential egg production",
  needs: "an intercept and a slope under eggs",
  inputs: { composition: optional(composition), line: fecundityLine, taken: harvestSettings, predicted, intervalRule },
  applies: ({ line }) => line !== undefined,
  compute: ({ composition, line, taken, predicted, intervalRule: rule }, notes): Eggs => {
    const measured = expandedFish(composition?.internal.measured?.parts ?? []).filter(isFemale);
    if (!composition || !line || measured.length === 0) {
      throw new AnalysisError(
        "Eggs need females of known length, and there are none. Add a table with both sex and length, under data.samples if need be.",
      );
    }
    const females = composition.bySex.find(({ sex }) => sex === "F")?.abundance;
    if (!females)
      throw new AnalysisError(
        "Eggs need the number of females, which takes an estimate of abundance and a tally of both sexes. Add those tables, or remove eggs.",
      );
    checkLine(line, measured);
    if (composition.internal.isFitted)
      notes.warn(
        "The SE takes the fitted selectivity as exact, and so is too small. With uncertainty: true, it is allowed for.",
      );
    if (taken?.some(({ value }) => value > 0))
      notes.warn(
        "These are the eggs of the females that entered, before the harvest, and so more than were laid. For those, multiply the female spawners by their mean fecundity.",
      );
    if (predicted) notes.warn("These eggs leave out the fish that are predicted for the days after tagging.");
    if (!line.regression)
      notes.info("The SE leaves out the error of the fecundity line itself. To add it, give eggs.regression.");

    const { sexed, measured: sample, commonError } = composition.internal;
    const meanLength = classMean(sample?.parts ?? [], isFemale, lengthOf);
    const fecundity = meanFecundity(line, meanLength);
    const byLength = eggsByLength(measured, toMoments(females), line, composition.internal.bin, rule);
    const total = product(toMoments(females), fecundity);
    const isGrouped = sexed && sample && sexed.parts.length > 1 && sexed.parts.length === sample.parts.length;
    return {
      total: partEstimate(
        isGrouped
          ? product({ ...total, variance: varianceOverGroups(sexed, sample, line, meanLength) }, commonError)
          : total,
        composition.internal.skewedAs,
        rule,
      ),
      females,
      n: totalCount(measured),
      meanLength: normalEstimate(meanLength, rule.confidence),
      meanFecundity: normalEstimate(fecundity, rule.confidence),
      byLength,
      independentClassesSe: byLength.some((row) => row.eggs.se === null)
        ? null
        : Math.hypot(...byLength.map((row) => row.eggs.se ?? 0)),
    };
  },
  section: (result, { composition, line, intervalRule }) =>
    composition && line ? eggsSection(result, line, composition.internal.bin, intervalRule.confidence) : [],
  controls: () => fecundityLine.controls.map((control) => ({ ...control, advanced: control.form.kind === "yaml" })),
});

/** More small females would lower the mean fecundity, so the two are independent only within a group. The line is common to all. */
function varianceOverGroups(sexed: Sample, measured: Sample, line: FecundityLine, overall: Moments): number | null {
  const groups = sexed.parts.map((part, index) => {
    const own = at(measured.parts, index);
    const length = expandedFish([own]).some(isFemale) ? classMean([own], isFemale, lengthOf) : overall;
    const females = classShare([part], isFemale).abundance;
    // One female gives no spread of lengths, and her group's few eggs hardly matter.
    return {
      females,
      eggs: product(
        females,
        meanFecundity({ ...line, regression: undefined }, { ...length, variance: length.variance ?? 0 }),
      ),
    };
  });
  if (groups.some(({ eggs }) => eggs.variance === null)) return null;
  const fromLine = meanFecundity(line, { ...overall, variance: 0 }).variance ?? 0;
  return (
    sumOf(groups, ({ eggs }) => eggs.variance ?? 0) + fromLine * sumOf(groups, ({ females }) => females.value) ** 2
  );
}

function checkLine(line: FecundityLine, females: readonly SampledFish[]): void {
  const barren = females.map(lengthOf).find((length) => fecundityAt(line, length) <= 0);
  if (barren === undefined) return;
  throw new AnalysisError(
    `The fecundity line gives ${formatFixed(fecundityAt(line, barren), 0)} eggs for a female of ${formatNumber(barren)} mm. ` +
      "Check that eggs.intercept and eggs.slope are for lengths in mm, and that her length and sex are right.",
  );
}

function eggsByLength(
  measured: readonly SampledFish[],
  females: Moments,
  line: FecundityLine,
  bin: number,
  rule: IntervalRule,
): EggClass[] {
  return groups(measured, (fish) => lengthClass(fish.length, bin))
    .sort(([a], [b]) => a - b)
    .map(([length, members]) => {
      const inClass = product(
        females,
        weightedMean(measured, (fish) => (lengthClass(fish.length, bin) === length ? 1 : 0)),
      );
      // One female gives no spread of lengths, and within a class that spread hardly matters.
      const { value, variance } = weightedMean(members, lengthOf);
      const fecundity = meanFecundity(line, { value, variance: variance ?? 0 });
      const n = totalCount(members);
      return {
        length,
        n,
        females: totalEstimate(inClass, rule),
        eggs: totalEstimate(product(inClass, fecundity), rule),
      };
    });
}
