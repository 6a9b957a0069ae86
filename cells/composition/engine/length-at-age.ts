import { extent, max, min } from "d3";
import { sumOf, totalCount, unique } from "../../../src/common/lists.js";
import { tidyNumber } from "../../../src/common/numbers.js";
import { compareNaturally } from "../../../src/common/words.js";
import { defineNode } from "../../../src/graph/node.js";
import { classMean } from "../../../src/methods/composition/class-share.js";
import { files } from "../../../src/notebook/report.js";
import { type LengthSummary, readLengthSummaries } from "../../../src/read/length-summaries.js";
import type { KnownEstimate } from "../../../src/stats/estimate.js";
import { normalEstimate } from "../../../src/stats/intervals.js";
import { pooledMean } from "../../../src/stats/pooled-mean.js";
import { convertedSources } from "../../data/tables/length-lines.js";
import { sources } from "../../data/tables/sources.js";
import type { Sample, SampledFish } from "./sample.js";
import { measuredLength } from "./sample.js";

export const reportedLengths = defineNode({
  name: "reported lengths",
  inputs: { sources, converted: convertedSources, files },
  applies: ({ sources }) => sources?.lengthAtAge !== undefined,
  compute: ({ converted, files }, notes) => readLengthSummaries(converted.sources.lengthAtAge ?? [], files, notes),
});

/** A null sex or age stands for all together. */
export interface LengthAtAge {
  readonly sex: string | null;
  readonly age: string | null;
  readonly n: number;
  readonly mean: KnownEstimate;
  readonly min: number | null;
  readonly max: number | null;
  /** Whether the row comes from printed summaries, which `include` and weighting do not touch. */
  readonly reported: boolean;
}

type Summary = Omit<LengthAtAge, "sex" | "age">;

/** Makes a row for each sex by age and then over all ages, and then the same rows for all fish. */
function tabulate<Item extends { sex: string | null; age: string | null }>(
  items: readonly Item[],
  summarise: (items: Item[], sex: string | null, age: string | null) => Summary,
): LengthAtAge[] {
  const valuesAndAll = (list: readonly Item[], key: "sex" | "age") => [
    ...unique(list.map((item) => item[key]))
      .filter((value) => value !== null)
      .sort(compareNaturally),
    null,
  ];
  if (items.length === 0) return [];
  return valuesAndAll(items, "sex").flatMap((sex) => {
    const ofSex = items.filter((item) => sex === null || item.sex === sex);
    return valuesAndAll(ofSex, "age").map((age) => ({
      sex,
      age,
      ...summarise(
        ofSex.filter((item) => age === null || item.age === age),
        sex,
        age,
      ),
    }));
  });
}

export function measuredLengths(
  sample: Sample,
  confidence: number,
  ageOfFish: (fish: SampledFish) => string | null,
): LengthAtAge[] {
  const labelled = sample.fish.map((fish) => ({ sex: fish.sex, age: ageOfFish(fish), fish }));
  return tabulate(labelled, (members, sex, age) => {
    const fish = members.map((member) => member.fish);
    const isInClass = (tally: SampledFish): boolean =>
      (sex === null || tally.sex === sex) && (age === null || ageOfFish(tally) === age);
    const isOfOneSex = members.length < labelled.length;
    const observed = fish.filter(({ isBorrowed, isImputed }) => !isBorrowed && !(isImputed && isOfOneSex));
    const [shortest = null, longest = null] = extent(observed, ({ length }) => length);
    const mean = normalEstimate(classMean(sample, isInClass, measuredLength), confidence);
    return { n: tidyNumber(totalCount(observed)), mean, min: shortest, max: longest, reported: false };
  });
}

export function reportedLengthAtAge(summaries: readonly LengthSummary[], confidence: number): LengthAtAge[] {
  return tabulate(summaries, (rows) => {
    const extreme = (end: "min" | "max") =>
      rows.some((row) => row[end] === null) ? null : ((end === "min" ? min : max)(rows, (row) => row[end]) ?? null);
    const mean = normalEstimate(pooledMean(rows), confidence);
    return { n: sumOf(rows, ({ n }) => n), mean, min: extreme("min"), max: extreme("max"), reported: true };
  });
}
