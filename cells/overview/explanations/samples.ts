import { at, sumOf } from "../../../src/common/lists.js";
import { formatCount } from "../../../src/common/numbers.js";
import { joinWords } from "../../../src/common/words.js";
import { SAMPLE_WORDS } from "../../common/names.js";
import type { ChosenSample } from "../../composition/engine/run-sample.js";
import { countSampled, type Sample, type SampledFish } from "../../composition/engine/sample.js";
import type { Basis } from "../../composition/whole-run/basis.js";
import { runEstimate } from "../../run/adopted.js";
import { SIZE_PATHS } from "./periods.js";
import type { Subject } from "./subject.js";
import { added, tex, withNumbers } from "./tex.js";
import type { Input } from "./working.js";

/** A sample as a formula needs it, and the sentences that say how its fish are weighted. */
export interface DescribedSample {
  readonly sample: Sample;
  readonly method: string;
  readonly isStratified: boolean;
  /** Whether any fish counts for more or less than one. */
  readonly isWeighted: boolean;
}

function describeKey({ key }: Partial<ChosenSample>): string {
  const traits = [key?.bySex && "sex", key?.byAge && "age", key?.lengths && "length"].filter(
    (trait) => typeof trait === "string",
  );
  return `A key weights them to match ${traits.length > 0 ? `the ${joinWords(traits)} of ` : ""}the larger sample that they came from.`;
}

/** `basis` is that of the same kind of row in the whole run, which tells whether a selectivity weights the fish. */
export function describeSample(sample: Sample | ChosenSample, basis: Basis | null): DescribedSample {
  const origin = "from" in sample ? joinWords(sample.from.map((name) => SAMPLE_WORDS[name])) : "the harvested fish";
  const isCorrected = basis !== null && basis.effective < basis.n * (1 - 1e-9);
  const isUneven = sample.weights.some((weight) => weight !== sample.weights[0]);
  const parts = sample.groups.flat();
  const units = [
    parts.some(({ strata }) => strata.length > 1) && "stratum",
    sample.groups.length > 1 && "group",
  ].filter((unit) => unit !== false);
  const sentences = [
    `The sample is ${formatCount(countSampled(sample))} of ${origin}${sample.strata.length > 1 ? "" : ", pooled"}.`,
    isCorrected && isUneven && "Each fish is weighted by one over its selectivity.",
    (sample.key || (isUneven && !isCorrected)) && describeKey("from" in sample ? sample : {}),
    units.length > 0 && `The sample of each ${joinWords(units)} is weighted by its number of fish.`,
    sample.strata.some(({ sampleWeight }) => sampleWeight !== 1) &&
      "Samples that describe the same fish are averaged by their sizes, with the weights w.",
  ];
  return {
    sample,
    method: sentences.filter(Boolean).join(" "),
    isStratified: sample.strata.length > 1,
    isWeighted: sample.weights.some((weight) => weight !== 1),
  };
}

/** Tallies a value over the fish of one stratum, each by its weight. */
export function tally({ fish, strata }: Sample, stratum: number, value: (fish: SampledFish) => number): number {
  const { start, end } = at(strata, stratum);
  return sumOf(fish.slice(start, end), (each) => each.count * each.weight * value(each));
}

/** Writes each stratum's mean of a value, times the stratum's fish, and sums them. A stratum with none is left out. */
export function writeExpansion(sample: Sample, value: (fish: SampledFish) => number): string {
  const terms = sample.strata.flatMap(({ sampleWeight }, h) => {
    const inClass = tally(sample, h, value);
    const weight = sampleWeight === 1 ? "" : withNumbers`${sampleWeight} \times `;
    return inClass === 0
      ? []
      : withNumbers`${weight}${at(sample.sizes, h)} \times \frac{${inClass}}{${tally(sample, h, () => 1)}}`;
  });
  return added(terms) || "0";
}

export function expansionSymbols({ strata }: Sample, numerator: string): string {
  return tex`\sum_h ${strata.some(({ sampleWeight }) => sampleWeight !== 1) ? "w_h " : ""}\hat N_h \frac{${numerator}_h}{n_h}`;
}

/** Names each stratum of a sample by its group and by its label in the run, or else by its position. */
function nameStrata({ read }: Subject, sample: Sample | ChosenSample): string[] {
  const run = read(runEstimate);
  return sample.groups.flat().flatMap(({ sizes }, part) => {
    const origin = "origins" in sample ? sample.origins[part] : undefined;
    const group = run?.groups[origin?.group ?? -1];
    const { labels = [] } = (group ?? run)?.divisions.find(({ name }) => name === origin?.division)?.strata ?? {};
    const isWhole = !origin?.portions && !origin?.kept && labels.length === sizes.length;
    return sizes.map(
      (_, h) => `Fish${group ? ` of the group ${group.name}` : ""}, ${isWhole ? labels[h] : `stratum ${h + 1}`}`,
    );
  });
}

/** Lists the numbers of fish to which the strata are expanded, for those that have fish of the class. */
export function sizeInputs(subject: Subject, sample: Sample, inClass: (fish: SampledFish) => number): Input[] {
  const paths = subject.path.startsWith("harvest.")
    ? ["harvest.each.*.total"]
    : [...SIZE_PATHS, "periods.strata.*.total"];
  const names = nameStrata(subject, sample);
  return sample.sizes.flatMap((value, h) => {
    const symbol = tex`\hat N_{${h + 1}}`;
    return tally(sample, h, inClass) === 0
      ? []
      : (subject.findInput(value, paths, symbol) ?? { symbol, name: at(names, h), value });
  });
}

export function describeSamplingError({ sample, isStratified }: DescribedSample): string {
  const sources = [
    "the sampling of the fish",
    sample.key && "the larger sample behind the key",
    isStratified && "any variances and covariances of the strata's sizes",
    sample.reweighting && "the error of the fitted selectivity",
  ].filter((source) => typeof source === "string");
  const isCounted = sample.strata.some(({ unsampledShare }) => unsampledShare < 1);
  return `The SE allows for ${joinWords(sources)}.${isCounted ? " It takes the finite population correction." : ""}`;
}
