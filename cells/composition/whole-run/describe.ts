import { memoise } from "../../../src/common/memoise.js";
import { defineNode } from "../../../src/graph/node.js";
import { hasTotalAge, totalAge } from "../../../src/methods/composition/ages.js";
import { lengthClass } from "../../../src/methods/selectivity/selection.js";
import type { LengthSummary } from "../../../src/read/length-summaries.js";
import type { ClassKey } from "../engine/classes.js";
import { ageClass, sexClass, totalAgeClass } from "../engine/classes.js";
import { withFitError } from "../engine/fit-error.js";
import type { LengthAtAge } from "../engine/length-at-age.js";
import { measuredLengths, reportedLengthAtAge } from "../engine/length-at-age.js";
import type { ChosenSample } from "../engine/run-sample.js";
import type { Sample, SampledFish } from "../engine/sample.js";
import type { ShareOptions } from "../engine/shares.js";
import { sharesByClass } from "../engine/shares.js";
import { lacksTotalAges } from "./notes.js";
import type { CompositionPlan, SexAgeSamples } from "./plan.js";
import { compositionPlan } from "./plan.js";
import type { Aged, Composition, GroupComposition } from "./result.js";
import { findScope } from "./sex-balance.js";
import { runShareOptions } from "./share-options.js";

/** The run by sex and age, which is all of the composition that the answer needs during a drag. */
export const runClasses = defineNode({
  name: "run by sex and age",
  inputs: { plan: compositionPlan, options: runShareOptions },
  compute: ({ plan, options }) => describeSexAndAge(plan, plan.year, options),
});

type SexAndAge = Omit<GroupComposition, "name">;

/** Makes the other tables of the composition from the samples that the plan chose. */
export function describeRun(
  plan: CompositionPlan,
  sexAndAge: SexAndAge,
  options: ShareOptions,
  reportedLengths: readonly LengthSummary[],
): Omit<Composition, "internal"> {
  const { sex, age, sexAge, length, sexLength, ageLength, forMeans, year } = plan;
  const { confidence } = options.rule;
  const { ofRun, ofEachSex } = tabulators(plan, options);
  const totalAgeRow = ageRow(totalAgeClass, year);
  const lengthRow = (fish: SampledFish) => ({ length: lengthClass(fish.length, plan.keys.bin) });
  const meanLengths = (sample: ChosenSample | undefined): LengthAtAge[] =>
    sample ? measuredLengths(withFitError(sample, options.fit), confidence, () => null) : [];
  const lengthBySex = [
    ...meanLengths(forMeans.sexLength).filter((row) => row.sex !== null),
    ...meanLengths(findScope(forMeans.length, sex) === "run" ? forMeans.length : undefined).filter(
      (row) => row.sex === null,
    ),
  ];
  const sexesAged = ofRun(sexAge, sexClass);
  return {
    ...sexAndAge,
    byTotalAge: lacksTotalAges(age) ? [] : ofRun(age, totalAgeRow),
    bySexTotalAge: lacksTotalAges(sexAge) ? [] : ofEachSex(sexAge, totalAgeRow),
    bySexAmongAged: sexAge?.key
      ? sexesAged.map((row) => ({ ...row, ...sexAndAge.bySex.find((other) => other.sex === row.sex), n: row.n }))
      : sexesAged,
    byLength: ofRun(length, lengthRow),
    bySexLength: ofEachSex(sexLength, lengthRow),
    lengthAtAge: ageLength
      ? measuredLengths(withFitError(ageLength, options.fit), confidence, (fish) => ageClassIn(plan)(fish).age)
      : reportedLengthAtAge(reportedLengths, confidence),
    lengthBySex,
    meanLength: lengthBySex.find((row) => row.sex === null)?.mean ?? null,
    basis: plan.basis,
    byGroup: plan.groups.map((group) => ({ name: group.name, ...describeSexAndAge(group, year, options) })),
  };
}

/** Gives the function that names a fish's age class in these samples. */
export function ageClassIn({ hasMixedAges }: SexAgeSamples): typeof ageClass {
  return hasMixedAges ? totalAgeClass : ageClass;
}

function describeSexAndAge(samples: SexAgeSamples, year: number | null, options: ShareOptions): SexAndAge {
  const { ofRun, ofEachSex } = tabulators(samples, options);
  const row = ageRow(ageClassIn(samples), year);
  return {
    bySex: sharesByClass(samples.sex, sexClass, options, [{ sex: "F" }, { sex: "M" }]),
    byAge: ofRun(samples.age, row),
    bySexAge: ofEachSex(samples.sexAge, row),
  };
}

function ageRow(classOfFish: typeof ageClass, year: number | null): (fish: SampledFish) => Aged {
  const broodYearOf = memoise((age: string) => (year === null || !hasTotalAge(age) ? null : year - totalAge(age)));
  return (fish) => ({ age: classOfFish(fish).age, broodYear: broodYearOf(fish.age ?? "") });
}

/** A sample of one sex says nothing of the whole run, and is expanded only to that sex's share of it. */
function tabulators({ sex: sexed }: SexAgeSamples, options: ShareOptions) {
  return {
    ofRun: <Key extends ClassKey>(sample: Sample | undefined, classOfFish: (fish: SampledFish) => Key) =>
      findScope(sample, sexed) === "run" ? sharesByClass(sample, classOfFish, options) : [],
    ofEachSex<Key extends ClassKey>(sample: Sample | undefined, classOfFish: (fish: SampledFish) => Key) {
      const scope = findScope(sample, sexed);
      if (scope === "nothing") return [];
      const within = scope === "run" ? undefined : scope.share;
      return sharesByClass(sample, (fish) => Object.assign(sexClass(fish), classOfFish(fish)), { ...options, within });
    },
  };
}
