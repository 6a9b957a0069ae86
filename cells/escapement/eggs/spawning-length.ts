import { extent } from "d3";
import { totalCount } from "../../../src/common/lists.js";
import { classMean } from "../../../src/methods/composition/class-share.js";
import type { Moments } from "../../../src/stats/estimate.js";
import { weightedMean } from "../../../src/stats/weighted-mean.js";
import type { ChosenSample } from "../../composition/engine/run-sample.js";
import type { Sample, SampledFish } from "../../composition/engine/sample.js";
import { isFemale, measuredLength } from "../../composition/engine/sample.js";
import type { Composition } from "../../composition/whole-run/result.js";
import type { ClassTotals } from "../spawners/classes.js";
import type { Escapement } from "./spawning-count.js";
import { countSeasonFemales, femalesIn } from "./spawning-count.js";

/**
 * Finds how the harvest and the predicted days move the females' mean length. The harvested females are taken out at
 * their own lengths if they were measured, or else at the run's lengths for their ages, or else at their period's.
 */
export function measureSpawningFemales(
  escapement: Escapement,
  spawning: number,
): { lengthShift: number; lengthVariance: number | null } {
  const { composition, byPeriod, periodSamples, harvest, fisheries, spawners } = escapement;
  const sample = composition.internal.forMeans.sexLength as ChosenSample;
  const ofRun = classMean(sample, isFemale, measuredLength);
  const ofSeason = (periodSamples?.predictedDays && meanFemaleLength(periodSamples.season.sexLength)) || ofRun;
  const entered = countSeasonFemales(escapement).value;
  const taken = entered - spawning;
  const moved = (length: number, lengthVariance = ofRun.variance) => {
    const [shortest = length, longest = length] = extent(
      [...sample.fish, ...(periodSamples?.season.sexLength?.fish ?? [])].filter(isFemale),
      measuredLength,
    );
    // Where few females are left, the errors of the two samples could put their mean beyond any that was seen.
    return { lengthShift: Math.min(longest, Math.max(shortest, length)) - ofRun.value, lengthVariance };
  };
  if (!spawners || !fisheries || taken <= 0 || spawning <= 0) return moved(ofSeason.value);
  const without = (takenLength: number): number => (entered * ofSeason.value - taken * takenLength) / spawning;

  const measured = meanFemaleLength(harvest?.internal.season);
  if (measured) {
    const variance =
      ofRun.variance && (entered ** 2 * ofRun.variance + taken ** 2 * (measured.variance ?? 0)) / spawning ** 2;
    return moved(without(measured.value), variance);
  }
  const [left, before] = [spawners.season, fisheries.season.run].map((table) => meanByAges(table, composition));
  if (left !== undefined && before !== undefined) return moved(ofSeason.value + left - before);

  const fished = fisheries.periods.map(({ harvest: { total } }, period) => ({
    count: total.value * (femalesIn(byPeriod?.each[period])?.proportion.value ?? 1),
    weight: 1,
    length: (meanFemaleLength(periodSamples?.each[period]?.sexLength) ?? ofSeason).value,
  }));
  return moved(totalCount(fished) > 0 ? without(weightedMean(fished, ({ length }) => length).value) : ofSeason.value);
}

/** The result is undefined unless two or more females were measured. */
function meanFemaleLength(sample: Sample | undefined): Moments | undefined {
  const isMeasured = (fish: SampledFish): boolean => isFemale(fish) && fish.length !== null;
  if (!sample || totalCount(sample.fish.filter(isMeasured)) < 2) return undefined;
  return classMean(sample, isMeasured, ({ length }) => length ?? 0);
}

/** Gives the females' mean length from their numbers at each age, if the run has lengths at those ages. */
function meanByAges({ bySexAge }: Pick<ClassTotals, "bySexAge">, { lengthAtAge }: Composition): number | undefined {
  const ages = bySexAge.flatMap(({ sex, age, abundance }) => {
    const length = sex === "F" && lengthAtAge.find((row) => row.sex === sex && row.age === age)?.mean.value;
    return length ? [{ count: abundance?.value ?? 0, weight: 1, length }] : [];
  });
  return totalCount(ages) > 0 ? weightedMean(ages, ({ length }) => length).value : undefined;
}
