import { effectiveSize } from "../../../src/stats/weighted-mean.js";
import type { SampleName } from "../../../src/tally/fish-set.js";
import type { ChosenSample, TraitSamples } from "../engine/run-sample.js";
import { countSampled, ownFish } from "../engine/sample.js";

export interface Basis {
  readonly n: number;
  /** The size of an evenly weighted sample that would be as good. */
  readonly effective: number;
  readonly from: readonly SampleName[];
}

export type Bases = Readonly<Record<"sex" | "age" | "sexAge" | "length" | "sexLength", Basis | null>>;

/** Says which fish are behind each kind of row, before any key weights them. */
export function describeBases({ sex, age, sexAge, length, sexLength }: TraitSamples): Bases {
  const describe = (sample: ChosenSample | undefined): Basis | null =>
    sample ? { n: countSampled(sample), effective: effectiveSize(ownFish(sample)), from: sample.from } : null;
  return {
    sex: describe(sex),
    age: describe(age),
    sexAge: describe(sexAge),
    length: describe(length),
    sexLength: describe(sexLength),
  };
}
