import { at } from "../../../src/common/lists.js";
import { expandToRun, meansByStratum, measureClass } from "../../../src/methods/composition/stratified-sample.js";
import type { LengthAtAge } from "../../composition/engine/length-at-age.js";
import type { ChosenSample } from "../../composition/engine/run-sample.js";
import type { SampledFish } from "../../composition/engine/sample.js";
import type { Basis } from "../../composition/whole-run/basis.js";
import { ageClassIn } from "../../composition/whole-run/describe.js";
import { composition } from "../../composition/whole-run/index.js";
import { describeSample, describeSamplingError, expansionSymbols, tally, writeExpansion } from "./samples.js";
import type { Explainer, Explainers, Subject } from "./subject.js";
import { ratio, tex, withNumbers } from "./tex.js";
import { NORMAL, type Working } from "./working.js";

function explainMean(sample: ChosenSample, basis: Basis | null, isInClass: (fish: SampledFish) => boolean): Working {
  const described = describeSample(sample, basis);
  const length = (fish: SampledFish): number => (isInClass(fish) ? (fish.length ?? 0) : 0);
  const errors = { error: describeSamplingError(described), interval: NORMAL };
  const weighted = described.isWeighted ? ", each counted by its weight" : "";
  if (described.isStratified) {
    const fish = at(expandToRun(sample, meansByStratum(sample, measureClass(sample, isInClass))), 0);
    return {
      method: `${described.method} In stratum h, n fish were measured, and the lengths of those of this class sum to L${weighted}.`,
      formula: {
        symbol: tex`\bar L`,
        symbols: tex`\frac{1}{\hat N_c} ${expansionSymbols(sample, "L")}`,
        numbers: withNumbers`\frac{1}{${fish}} \times \bigl(${writeExpansion(sample, length)}\bigr)`,
      },
      inputs: [{ symbol: tex`\hat N_c`, name: "Fish of this class, as the measured fish expand", value: fish }],
      ...errors,
    };
  }
  const [lengths, fish] = [tally(sample, 0, length), tally(sample, 0, (each) => Number(isInClass(each)))];
  return {
    method: described.method,
    formula: ratio(tex`\bar L`, [tex`\sum L`, "x"], lengths, fish),
    inputs: [{ symbol: "x", name: `Measured fish of this class${weighted}`, value: fish }],
    ...errors,
  };
}

/** Explains the mean length of one sex, or of all the fish, over all ages. */
export function explainLengthOfSex({ read }: Subject, sex: string | null): Working | undefined {
  const plan = read(composition)?.internal;
  const kind = sex === null ? "length" : "sexLength";
  const sample = plan?.forMeans[kind];
  return plan && sample && explainMean(sample, plan.basis[kind], (fish) => sex === null || fish.sex === sex);
}

const REPORTED: Working = {
  method:
    "This mean was entered as a printed summary, or is pooled from such summaries by their numbers of fish. It follows no assumption.",
  interval: NORMAL,
};

const explainLengthAtAge: Explainer = ({ read, positions: [position = 0] }) => {
  const result = read(composition);
  const row: LengthAtAge | undefined = result?.lengthAtAge[position];
  if (!result || !row) return undefined;
  const { internal: plan } = result;
  if (row.reported || !plan.ageLength) return REPORTED;
  const isInClass = (fish: SampledFish): boolean =>
    (row.sex === null || fish.sex === row.sex) && (row.age === null || ageClassIn(plan)(fish).age === row.age);
  return explainMean(plan.ageLength, plan.basis.length, isInClass);
};

export const MEAN_LENGTH: Explainers = {
  "composition.meanLength": (subject) => explainLengthOfSex(subject, null),
  "composition.lengthBySex.*.mean": (subject) => {
    const row = subject.read(composition)?.lengthBySex[subject.positions[0] ?? 0];
    return row && explainLengthOfSex(subject, row.sex);
  },
  "composition.lengthAtAge.*.mean": explainLengthAtAge,
};
