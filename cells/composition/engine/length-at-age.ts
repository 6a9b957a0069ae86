import { max, min } from "d3";
import { at, fillFrom, pick, sumOf, unique } from "../../../src/common/lists.js";
import { memoiseByPair } from "../../../src/common/memoise.js";
import { tidyNumber } from "../../../src/common/numbers.js";
import { compareNaturally } from "../../../src/common/words.js";
import { defineNode } from "../../../src/graph/node.js";
import { classMeans } from "../../../src/methods/composition/class-share.js";
import type { Measure } from "../../../src/methods/composition/stratified-sample.js";
import { files } from "../../../src/notebook/report.js";
import { type LengthSummary, readLengthSummaries } from "../../../src/read/length-summaries.js";
import type { KnownEstimate } from "../../../src/stats/estimate.js";
import { normalEstimate } from "../../../src/stats/intervals.js";
import { pooledMean } from "../../../src/stats/pooled-mean.js";
import { convertedSources } from "../../data/tables/length-lines.js";
import { sources } from "../../data/tables/sources.js";
import { classifyFish } from "./classes.js";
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
  const kinds = classifyFish(sample, (fish) => ({ sex: fish.sex, age: ageOfFish(fish) }));
  const values = fillFrom(new Float64Array(sample.fish.length), sample.fish, measuredLength);
  // The rows that divide the fish in one way, such as by age alone, are all worked out in one pass.
  const summariesByKind = memoiseByPair((bySex: boolean, byAge: boolean): Summary[] => {
    const names = kinds.keys.map(({ sex, age }) => `${bySex && sex} ${byAge && age}`);
    const rowNames = unique(names);
    const rowOfKind = names.map((name) => rowNames.indexOf(name));
    const classes = kinds.classes.map((kind) => rowOfKind[kind] ?? -1);
    return pick(summariseLengths(sample, { classes, classCount: rowNames.length, values }, confidence), rowOfKind);
  });
  return tabulate(kinds.keys, (members, sex, age) =>
    at(summariesByKind(sex !== null, age !== null), kinds.keys.indexOf(at(members, 0))),
  );
}

function summariseLengths(sample: Sample, lengths: Measure, confidence: number): Summary[] {
  const observed = Array.from({ length: lengths.classCount }, () => ({ n: 0, least: Infinity, most: -Infinity }));
  sample.fish.forEach((fish, index) => {
    // A fish of imputed sex was observed only as one of all the fish.
    if (fish.isBorrowed || (fish.isImputed && lengths.classCount > 1)) return;
    const row = at(observed, lengths.classes[index] ?? -1);
    row.n += fish.count;
    row.least = Math.min(row.least, fish.length ?? Infinity);
    row.most = Math.max(row.most, fish.length ?? -Infinity);
  });
  return classMeans(sample, lengths).map((mean, position) => {
    const { n, least, most } = at(observed, position);
    const [min, max] = least <= most ? [least, most] : [null, null];
    return { n: tidyNumber(n), mean: normalEstimate(mean, confidence), min, max, reported: false };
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
