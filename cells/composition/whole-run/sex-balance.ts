import type { Notes } from "../../../src/common/notes.js";
import { formatPercent } from "../../../src/common/numbers.js";
import { capitalize } from "../../../src/common/words.js";
import { classShare } from "../../../src/methods/composition/class-share.js";
import type { ClassShare } from "../../../src/methods/composition/single-phase.js";
import { fishIn } from "../../../src/tally/fish-set.js";
import { samplesByName } from "../../../src/tally/trait-counts.js";
import { SAMPLE_WORDS, SEX_NAMES } from "../../common/names.js";
import type { ChosenSample } from "../engine/run-sample.js";
import type { Sample } from "../engine/sample.js";
import { countSampled } from "../engine/sample.js";
import type { Sampling } from "./populations.js";

function onlySexIn(sample: Sample | undefined): string | undefined {
  const sex = sample?.fish[0]?.sex;
  return sex && sample.fish.every((fish) => fish.sex === sex) ? sex : undefined;
}

function shareOfSex(sex: string, sample: Sample): ClassShare {
  return classShare(sample, (fish) => fish.sex === sex);
}

/** Gives the sample, unless it is a separate sample of a single sex, such as females measured for their eggs. */
export function sampleForSexRatio(
  sample: ChosenSample | undefined,
  { fish, notes }: Sampling,
): ChosenSample | undefined {
  const sex = onlySexIn(sample);
  const [name] = sample?.from ?? [];
  if (!sample || !sex || !name) return sample;
  const finding = `${capitalize(SAMPLE_WORDS[name])} of known sex are all ${SEX_NAMES[sex]}`;
  if (fish.events && name === "samples") {
    notes.warn("one-sex-sampled", `${finding}, so they give no sex ratio for the run. Add a tally of both sexes.`);
    return undefined;
  }
  const set = samplesByName(fish)[name];
  if (set && countSampled(sample) < fishIn(set))
    notes.warn("blank-sex", `${finding}. If a blank means the other sex, fill it in: it counts as unknown.`);
  return sample;
}

/** What a sample can speak for: the whole run, one sex's share of it, or nothing. */
type Scope = "run" | { readonly sex: string; readonly share: ClassShare } | "nothing";

export function findScope(sample: Sample | undefined, bySex: Sample | undefined): Scope {
  const sex = onlySexIn(sample);
  if (sex === undefined || sex === onlySexIn(bySex)) return "run";
  return bySex ? { sex, share: shareOfSex(sex, bySex) } : "nothing";
}

/** Says so if the fish that were aged or measured are of one sex, or differ from the run in their sex ratio. */
export function noteImbalance(
  sample: ChosenSample | undefined,
  trait: string,
  bySex: ChosenSample | undefined,
  isImbalanced: boolean,
  notes: Notes,
): void {
  if (!sample || !bySex) return;
  const scope = findScope(sample, bySex);
  if (typeof scope === "object")
    notes.info(
      `The ${trait}s are of ${SEX_NAMES[scope.sex]} only, so they are expanded to that sex and not to the whole run.`,
    );
  if (!isImbalanced) return;
  const [inSample, overall] = [sample, bySex].map((fish) => formatPercent(shareOfSex("F", fish).proportion.value));
  const finding = `Females are ${inSample} of the fish of known ${trait} but ${overall} of those of known sex, so the ${trait}s of each sex are weighted to its share of the run.`;
  // The tests of sampling bias cover the two events, but say nothing of a separate sample.
  if (sample.from.includes("samples") === bySex.from.includes("samples")) notes.info(finding);
  else
    notes.warn(
      "sex-ratios-differ",
      `${finding} One of the two samples does not represent the run, and may be biased in other ways.`,
    );
}
