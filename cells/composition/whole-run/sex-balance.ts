import { unique } from "../../../src/common/lists.js";
import { formatPercent } from "../../../src/common/numbers.js";
import { capitalize } from "../../../src/common/words.js";
import { type ClassShare, classShare } from "../../../src/methods/composition/class-share.js";
import { fishIn } from "../../../src/tally/role.js";
import { samplesOf } from "../../../src/tally/trait-counts.js";
import { SAMPLE_WORDS, SEX_NAMES } from "../../common/names.js";
import { type Sample, type Sampling, sampledFish, sizeOfSample } from "./sample.js";

function onlySexIn(sample: Sample | undefined): string | undefined {
  const [sex, other] = unique(sample ? sampledFish(sample).map((fish) => fish.sex) : []);
  return other === undefined && sex ? sex : undefined;
}

function shareOf(sex: string, { parts }: Sample): ClassShare {
  return classShare(parts, (fish) => fish.sex === sex);
}

/** The sample, unless it is a separate one of a single sex, such as females measured for their eggs. */
export function soundSexSample(sample: Sample | undefined, { fish, notes }: Sampling): Sample | undefined {
  const sex = onlySexIn(sample);
  const [name] = sample?.from ?? [];
  if (!sample || !sex || !name) return sample;
  const found = `${capitalize(SAMPLE_WORDS[name])} of known sex are all ${SEX_NAMES[sex]}`;
  if (fish.events && name === "samples") {
    notes.warn(`${found}, so they give no sex ratio for the run. Add a tally of both sexes.`);
    return undefined;
  }
  const role = samplesOf(fish)[name];
  if (role && sizeOfSample(sample) < fishIn(role))
    notes.warn(`${found}. If a blank means the other sex, fill it in: it counts as unknown.`);
  return sample;
}

/** What a sample can speak for: the whole run, one sex's share of it, or nothing. */
export type Scope = "run" | { readonly sex: string; readonly share: ClassShare } | "nothing";

export function scopeOf(sample: Sample | undefined, bySex: Sample | undefined): Scope {
  const sex = onlySexIn(sample);
  if (sex === undefined || sex === onlySexIn(bySex)) return "run";
  return bySex ? { sex, share: shareOf(sex, bySex) } : "nothing";
}

const GREATEST_CHANCE_DEVIATION = 3;

/** Says where the fish aged or measured have not the sex ratio of the run. */
export function noteImbalance(
  sample: Sample | undefined,
  trait: string,
  bySex: Sample | undefined,
  { notes }: Sampling,
): void {
  if (!sample || !bySex) return;
  const scope = scopeOf(sample, bySex);
  if (typeof scope === "object") {
    notes.info(
      `The ${trait}s are of ${SEX_NAMES[scope.sex]} only, so they are expanded to that sex and not to the whole run.`,
    );
    return;
  }
  const [here, overall] = [shareOf("F", sample).proportion, shareOf("F", bySex).proportion];
  const chance = Math.sqrt((here.variance ?? 0) + (overall.variance ?? 0));
  if (Math.abs(here.value - overall.value) <= GREATEST_CHANCE_DEVIATION * chance + 1e-9) return;
  notes.warn(
    `Females are ${formatPercent(here.value)} of the fish of known ${trait} but ${formatPercent(overall.value)} of those of known sex, ` +
      `so the two compositions disagree by more than chance. One of the samples does not represent the run.`,
  );
}
